/** Whatever a statement threw, as an error for the learner. */
import { SqlError } from '../plan/errors.ts';

const LONGEST_MESSAGE = 1500;

/** As V8, SpiderMonkey and JavaScriptCore put it. */
const OUT_OF_STACK = /call stack|too much recursion/i;
const OUT_OF_MEMORY =
  /invalid (string|(typed )?array) length|allocation (failed|size overflow)|out of memory/i;

export function asSqlError(error: unknown): SqlError {
  if (error instanceof SqlError) return error;
  const text = error instanceof Error ? error.message : String(error);
  const [cause = ''] = text.split('\n', 1);
  if (OUT_OF_STACK.test(cause))
    return new SqlError('This statement is too long or too deeply nested for the lab. Split it into steps.');
  if (OUT_OF_MEMORY.test(cause))
    return new SqlError('The lab has run out of memory. Use fewer rows, or shorter values.');
  return new SqlError(`The lab failed on this statement, through no fault of yours: ${text}`, {
    errorClass: 'INTERNAL_ERROR',
  });
}

/** A message may quote a name or a value of any length. Its cause comes first, and its advice last. */
export function shortMessage(message: string): string {
  if (message.length <= LONGEST_MESSAGE) return message;
  return `${message.slice(0, LONGEST_MESSAGE / 5)}…${message.slice(-LONGEST_MESSAGE / 5)}`;
}
