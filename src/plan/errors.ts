import { distance } from 'fastest-levenshtein';

/** Offsets into the script, in UTF-16 units; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export interface SqlErrorDetails {
  /** Spark's or Delta's name for the same error, such as `DIVIDE_BY_ZERO`. Ours have none. */
  errorClass?: string;
  span?: Span;
}

/** A fault in the learner's input. Anything else that is thrown is a fault of ours. */
export class SqlError extends Error {
  errorClass?: string;
  span?: Span;

  constructor(message: string, details: SqlErrorDetails = {}) {
    super(message);
    this.errorClass = details.errorClass;
    this.span = details.span;
  }
}

/** For valid Spark SQL that the lab cannot answer as Spark would. */
export function unsupported(what: string, advice = '', span?: Span): SqlError {
  return new SqlError(`The lab does not support ${what}. ${advice}`.trim(), { span });
}

/** Follows a refusal of SQL that names a file, a URL or an extension. */
export const NO_FILES =
  'The lab reads no outside file or address, and loads no extension. Use the name of a table.';

/** Gives a place to errors from code that knows none. */
export function at<T>(span: Span, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof SqlError) error.span ??= span;
    throw error;
  }
}

/** The closest candidate, if it is close enough to be a typing slip. */
export function nearest(name: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let bestDistance = Math.max(2, Math.floor(name.length / 3)) + 1;
  for (const candidate of candidates) {
    const edits = distance(name.toLowerCase(), candidate.toLowerCase());
    if (edits < bestDistance) [best, bestDistance] = [candidate, edits];
  }
  return best;
}

/** A sentence to append to a message, with its leading space, or nothing. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const match = nearest(name, candidates);
  return match === undefined ? '' : ` Did you mean \`${match}\`?`;
}

/** A fault in a file or text that someone gave us. Its message is for them, and names the cause. */
export class InputError extends Error {}
