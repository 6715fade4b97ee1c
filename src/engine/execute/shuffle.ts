/** Writes a shuffle: sends each row to its reducer by Spark's rules, and measures every block. */
import { call, type Expr } from '../../plan/expression.ts';
import { LIMITS, refuseOver } from '../../plan/limits.ts';
import type { Shuffle } from '../../plan/operators.ts';
import { rangeBounds } from '../../plan/range-bounds.ts';
import { output, uniqueAttributes } from '../../plan/tree.ts';
import { INT } from '../../plan/types.ts';
import { roundRobinStart } from '../../spark/round-robin.ts';
import { sortKeySql } from '../../sql/duckdb/index.ts';
import type { Execution } from './execution.ts';
import { columnNames, lookup, type Relation, type TaskInput } from './relation.ts';
import { bufferFields, LENGTH_PREFIX_BYTES, rowBytes, rowBytesSql } from './row-size.ts';

export interface Block extends TaskInput {
  mapper: number;
  reducer: number;
}

export interface WrittenShuffle {
  /** Has the child's columns, `_order`, `_mapper` and `_reducer`. */
  from: string;
  /** How many rows `from` has, if they were stored. */
  rows?: number;
  reducers: number;
  /** The blocks that hold rows. */
  blocks: Block[];
}

/** A binary search, as nested CASEs, for how many bounds lie below `_rank`. */
function boundsBelowSql(bounds: number[], low = 0, high = bounds.length): string {
  if (low === high) return String(low);
  const middle = (low + high) >> 1;
  return `CASE WHEN _rank <= ${bounds[middle]} THEN ${boundsBelowSql(bounds, low, middle)} ELSE ${boundsBelowSql(bounds, middle + 1, high)} END`;
}

async function assignReducers(
  { partitioning }: Shuffle,
  input: Relation,
  execution: Execution,
): Promise<{ from: string; reducer: string; reducers: number }> {
  const { workspace } = execution.statement;
  const from = `(${input.sql})`;
  const reducers = partitioning.count;
  switch (partitioning.kind) {
    case 'single':
      return { from, reducer: '0', reducers };
    case 'hash':
      return {
        from: `(SELECT *, ${execution.sql(call('hash', partitioning.keys, INT))} AS _hash FROM ${from})`,
        reducer: `(_hash % ${reducers} + ${reducers}) % ${reducers}`,
        reducers,
      };
    case 'round-robin': {
      // Spark first sorts each task's rows by a hash, so that a retry deals them the same way.
      const position = 'row_number() OVER (PARTITION BY _task ORDER BY hash(_order))';
      return {
        from,
        reducer: `(${lookup(
          input.tasks.map((_, task) => roundRobinStart(task, reducers)),
          '_task',
        )} + ${position}) % ${reducers}`,
        reducers,
      };
    }
    case 'range': {
      const order = partitioning.keys
        .filter(({ expr }) => expr.kind !== 'literal')
        .map((key) => sortKeySql(key, execution.sqlContext));
      const { table } = await workspace.store(
        `SELECT *, rank() OVER (${order.length > 0 ? `ORDER BY ${order.join(', ')}` : ''}) AS _rank FROM ${from}`,
      );
      const [ranks = []] = await workspace.query(`SELECT CAST(_rank AS INTEGER) FROM ${table} ORDER BY 1`, [
        INT,
      ]);
      const bounds = rangeBounds(ranks as number[], reducers, (a, b) => a - b);
      return { from: table, reducer: boundsBelowSql(bounds), reducers: bounds.length + 1 };
    }
  }
}

/** After a partial aggregate, a mapper sends one row for each of its groups. */
function sentRows({ child }: Shuffle, from: string, execution: Execution): { from: string; bytes: string } {
  const asField = (expr: Expr): { sql: string; type: Expr['type'] } => ({
    sql: execution.sql(expr),
    type: expr.type,
  });
  if (child.kind !== 'partial-aggregate')
    return { from, bytes: rowBytesSql(uniqueAttributes(output(child)).map(asField)) };
  const keys = child.keys.map(asField);
  const groups = `(SELECT DISTINCT _mapper, _reducer, ${keys.map(({ sql }, index) => `${sql} AS k${index}`).join(', ')} FROM ${from})`;
  return {
    from: groups,
    bytes: rowBytesSql([
      ...keys.map(({ type }, index) => ({ sql: `k${index}`, type })),
      ...child.aggregates.flatMap(bufferFields),
    ]),
  };
}

export async function writeShuffle(
  shuffle: Shuffle,
  input: Relation,
  execution: Execution,
): Promise<WrittenShuffle> {
  const { workspace } = execution.statement;
  const { child } = shuffle;
  refuseOver(
    input.tasks.length * shuffle.partitioning.count,
    LIMITS.shuffleBlocks,
    'shuffle blocks (mappers × reducers)',
  );
  const { from, reducer, reducers } = await assignReducers(shuffle, input, execution);
  const sql = `SELECT ${[...columnNames(output(child)), '_order', '_task AS _mapper', `CAST(${reducer} AS INTEGER) AS _reducer`].join(', ')} FROM ${from}`;
  if (child.kind === 'partial-aggregate' && child.keys.length === 0) {
    // Each mapper sends exactly one row, so the input can stream into the final aggregate.
    const bytes = rowBytes(child.aggregates.flatMap(bufferFields), [], 0);
    return {
      from: `(${sql})`,
      reducers,
      blocks: input.tasks.map((_, mapper) => ({
        mapper,
        reducer: 0,
        rows: 1,
        bytes: bytes + LENGTH_PREFIX_BYTES,
      })),
    };
  }
  const { table, rows } = await workspace.store(sql);
  const sent = sentRows(shuffle, table, execution);
  const counts = await workspace.numbers(
    ['_mapper', '_reducer', 'count(*)', `sum(${sent.bytes} + ${LENGTH_PREFIX_BYTES})`],
    `FROM ${sent.from} GROUP BY _mapper, _reducer`,
  );
  return {
    from: table,
    rows,
    reducers,
    blocks: counts.map(([mapper = 0, reducer = 0, rows = 0, bytes = 0]) => ({
      mapper,
      reducer,
      rows,
      bytes,
    })),
  };
}
