/** What the micro-batch loop asks of a source, and the options that sources take. */
import type { SourceOffset } from '../../delta/stream-source.ts';
import { didYouMean, SqlError, unsupported } from '../../plan/errors.ts';
import { sameName } from '../../plan/names.ts';
import type { Plan } from '../../plan/operators.ts';
import { parseBytes } from '../../settings/values.ts';
import type { Property } from '../../sql/ast.ts';

/** Where a stream has got to. It is kept under the flow's name. */
export interface Checkpoint {
  queryId: string;
  source: string;
  /** Null once that table has been dropped. */
  sourceId: string | null;
  nextBatch: number;
  offset: SourceOffset;
  /** Set when `nextBatch` was planned but never marked as done: how many items it took. */
  unfinished?: number;
}

/** The items (files or messages) that the stream has yet to read. They go by position, counting from 0. */
export interface StreamSource {
  /** When each item reaches the source. */
  arrivals: number[];
  /** Where a batch that starts at `from` ends, when the items before `arrived` are there. */
  admit(from: number, arrived: number): number;
  rows(from: number, to: number): Plan;
  paths(from: number, to: number): string[];
  offsetAt(position: number): SourceOffset;
}

function illegal({ key, value }: Property, wanted: string): SqlError {
  return new SqlError(`The option ${key.text} must be ${wanted}, not '${value}'.`, {
    errorClass: 'DELTA_ILLEGAL_OPTION',
    span: key.span,
  });
}

/** The options in `STREAM t WITH (…)`, whose names ignore letter case. */
export class SourceOptions<Key extends string> {
  readonly #given: Map<string, Property>;

  constructor(given: Property[], known: readonly Key[], kind: string) {
    this.#given = new Map(given.map((option) => [option.key.text.toLowerCase(), option]));
    for (const { key } of given) {
      if (known.some((name) => sameName(name, key.text))) continue;
      const advice = `It has ${known.join(', ')}.${didYouMean(key.text, known)}`;
      throw unsupported(`the option \`${key.text}\` for ${kind}`, advice, key.span);
    }
  }

  /** In lower case. */
  text(key: Key, pattern: RegExp, wanted: string): string | undefined {
    const option = this.#given.get(key.toLowerCase());
    if (option && !pattern.test(option.value)) throw illegal(option, wanted);
    return option?.value.toLowerCase();
  }

  flag(key: Key): boolean {
    return this.text(key, /^(true|false)$/i, 'true or false') === 'true';
  }

  count(key: Key): number | undefined {
    const text = this.text(key, /^0*[1-9]\d*$/, 'a whole number above 0');
    return text === undefined ? undefined : Number(text);
  }

  bytes(key: Key): number | undefined {
    const text = this.text(key, /^0*[1-9]\d*(b|[kmgtp]b?)?$/i, "a size such as '10g'");
    return text === undefined ? undefined : parseBytes(text);
  }
}
