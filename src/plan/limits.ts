/** What one browser tab can be asked to do. Input past a limit is refused before the work starts. */
import { type Span, SqlError } from './errors.ts';

export const LIMITS = {
  rangeRows: 100_000_000,
  partitions: 10_000,
  /** Mappers × reducers of one shuffle. */
  shuffleBlocks: 4_000_000,
  rowsWritten: 2_000_000,
  filesWritten: 10_000,
  /** In one run of a stream. */
  batches: 150,
  filesStreamed: 5_000,
  topicRows: 500_000,
  binEntries: 10_000_000,
  /** A minute or more of work. */
  joinPairs: 20_000_000_000,
  resultRows: 1_000_000,
  columns: 10_000,
  /** After aliases are written out. */
  operations: 100_000,
  /** These two keep JavaScript's heap from filling, which would close the tab. */
  valuesScanned: 40_000_000,
  megabytesFetched: 400,
  /** After CTEs and views are expanded. */
  relations: 200,
};

export function refuseOver(
  count: number,
  limit: number,
  what: string,
  span?: Span,
  advice = 'Try it with fewer.',
): void {
  if (count <= limit) return;
  const asked = Number.isFinite(count) ? count.toLocaleString('en-US') : 'endless';
  throw new SqlError(
    `This needs ${asked} ${what}, and the lab's limit is ${limit.toLocaleString('en-US')}. ${advice}`,
    { span },
  );
}
