import { SqlError } from '../../plan/errors.ts';

export const MEMORY_LIMIT = '1GB';

/** Raised by our own SQL and functions, as `[CLASS] text`. The class is empty where Spark has none. */
const RAISED = /^[\w ]*Error: \[([A-Z_.\d]*)\] (.*)$/s;

const OUT_OF_MEMORY = /^Out of Memory Error|^[\w ]*Error: (std::bad_alloc|Allocation failure)/;

/** DuckDB's own run-time errors. The first match counts. */
const KNOWN: { pattern: RegExp; errorClass?: string; message: string }[] = [
  {
    pattern: OUT_OF_MEMORY,
    message: `The query needs more than the lab's ${MEMORY_LIMIT} of memory. Use fewer rows or columns, or check the join conditions.`,
  },
  {
    pattern: /^Invalid Input Error: More than one row returned by a subquery/,
    errorClass: 'SCALAR_SUBQUERY_TOO_MANY_ROWS',
    message: 'A subquery used as a value returned more than one row.',
  },
  {
    pattern: /^(Out of Range|Conversion) Error: .*DECIMAL/,
    errorClass: 'NUMERIC_VALUE_OUT_OF_RANGE',
    message: 'A value has too many digits for its DECIMAL type. Use a larger precision, or try_cast.',
  },
  {
    pattern: /^Out of Range Error: Overflow in (addition|subtraction|multiplication) of INT(8|16) /,
    errorClass: 'BINARY_ARITHMETIC_OVERFLOW',
    message: 'The result is too large for its type. Cast the operands to INT first.',
  },
  {
    pattern: /^Out of Range Error: Overflow|^Conversion Error: Type INT128 /,
    errorClass: 'ARITHMETIC_OVERFLOW',
    message: 'The result is too large for its type. Cast the operands to BIGINT or DECIMAL first.',
  },
  {
    pattern: /^Conversion Error: Type \w+ with value .* can't be cast/,
    errorClass: 'CAST_OVERFLOW',
    message: 'A value is too large for the type it is cast to. Use try_cast to get NULL instead.',
  },
  {
    pattern: /^Conversion Error: Could not convert string/,
    errorClass: 'CAST_INVALID_INPUT',
    message: 'A string is malformed for the type it is cast to. Use try_cast to get NULL instead.',
  },
  {
    pattern: /^Out of Range Error: Date out of range/,
    message: 'The lab does not support dates more than five million years away, where Spark’s wrap around.',
  },
  {
    pattern: /^(Out of Range|Conversion|Invalid Input) Error: .*(date|time)/i,
    errorClass: 'DATETIME_OVERFLOW',
    message: 'A date or timestamp is out of range.',
  },
  {
    pattern:
      /^Invalid Input Error: (invalid|missing|bad|pattern too large|no argument for rep|unexpected \))/,
    message: 'The lab does not support this regular expression. Write it with plain classes and groups.',
  },
  {
    pattern: /^\w+ Error: Max expression depth/,
    message: 'The query is too long or too deeply nested for the lab. Split it into steps.',
  },
];

/** While it prepares a query, DuckDB words its errors as JSON. */
function textOf(error: unknown): string {
  const text = error instanceof Error ? error.message : String(error);
  if (!text.startsWith('{"exception_type"')) return text;
  const { exception_type: type, exception_message: message } = JSON.parse(text);
  return `${type} Error: ${message}`;
}

/** WebAssembly never gives memory back, and after a trap its heap cannot be trusted. */
export type Health = 'sound' | 'bloated' | 'crashed';

export function healthAfter(error: unknown): Health {
  const text = textOf(error);
  const trapped = error instanceof WebAssembly.RuntimeError || error instanceof RangeError;
  if (trapped || /^(FATAL|INTERNAL) Error/.test(text)) return 'crashed';
  return OUT_OF_MEMORY.test(text) ? 'bloated' : 'sound';
}

/** A SqlError where the learner's data is the cause. Anything else is a fault in the SQL that we wrote. */
export function translateError(error: unknown, sql: string): Error {
  if (error instanceof SqlError) return error;
  const text = textOf(error);
  const raised = RAISED.exec(text);
  if (raised) return new SqlError(raised[2] ?? '', { errorClass: raised[1] || undefined });
  const known = KNOWN.find(({ pattern }) => pattern.test(text));
  if (known) return new SqlError(known.message, { errorClass: known.errorClass });
  return new Error(`${text}\nin: ${sql}`, { cause: error });
}
