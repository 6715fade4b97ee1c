/** A range join, by bins: each interval is copied into every bin that it touches, and only rows that share a bin are compared. */

import { SqlError } from '../../plan/errors.ts';
import type { Expr } from '../../plan/expression.ts';
import { LIMITS, refuseOver } from '../../plan/limits.ts';
import type { Join, JoinKey, RangeCondition, Side } from '../../plan/operators.ts';
import { SIDES } from '../../plan/tree.ts';
import type { BinnedSide, RangeJoinReport } from '../report.ts';
import type { Execution } from './execution.ts';
import { conditionSql, KEYWORDS } from './join-sql.ts';

const REPORTED = 200;
const HAS_ENDS = '_start + _end IS NOT NULL';

/** In the bin size's unit. The order of values survives it, which is all that correctness needs. */
function positionSql(expr: Expr, execution: Execution): string {
  const sql = execution.sql(expr);
  if (expr.type.kind === 'date') return `CAST(${sql} - DATE '1970-01-01' AS DOUBLE)`;
  return expr.type.kind === 'timestamp' ? `epoch_us(${sql}) / 1e6` : `CAST(${sql} AS DOUBLE)`;
}

function withEnds(table: string, { start, end }: RangeCondition['left'], execution: Execution): string {
  return `(SELECT *, ${positionSql(start, execution)} AS _start, ${positionSql(end, execution)} AS _end FROM ${table})`;
}

/** Adds each row's first and last bin. An interval that runs backwards can still overlap, so its ends are ordered. */
function withBins(placed: string, binSize: number, arePoints: boolean): string {
  const bin = (position: string): string => `floor(${position} / ${binSize.toExponential()})`;
  const outer = (pick: string): string => `CASE WHEN ${HAS_ENDS} THEN ${bin(`${pick}(_start, _end)`)} END`;
  const [first, last] = arePoints ? [bin('_start'), bin('_end')] : [outer('least'), outer('greatest')];
  return `(SELECT *, ${first} AS _first, ${last} AS _last FROM ${placed})`;
}

export interface BinnedJoin {
  from: string;
  /** Measures the bins. It is kept apart so that the join can be timed without it. */
  describe(): Promise<{ report: RangeJoinReport; candidatePairs: number }>;
}

export async function binRows(
  join: Join,
  range: RangeCondition,
  keys: JoinKey[],
  tables: Record<Side, string>,
  execution: Execution,
): Promise<BinnedJoin> {
  const { workspace } = execution.statement;
  const { binSize, points } = range;
  const binSide = async (
    side: Side,
  ): Promise<{ placed: string; entries: string; binEntries: number; copies: number }> => {
    const placed = withEnds(tables[side], range[side], execution);
    const rows = withBins(placed, binSize, side === points);
    const [[binEntries = 0, binned = 0, farthest = 0] = []] = await workspace.numbers(
      ['sum(_last - _first + 1)', 'count(_first)', 'max(greatest(abs(_first), abs(_last)))'],
      `FROM ${rows}`,
    );
    if (!(farthest <= Number.MAX_SAFE_INTEGER)) {
      throw new SqlError(
        `At a bin size of ${binSize}, some value has no bin: it is infinite, NaN or too far from 0. Use a larger size, or filter it out.`,
      );
    }
    refuseOver(
      binEntries,
      LIMITS.binEntries,
      'copies of intervals',
      undefined,
      'Choose a larger bin size, near the length of a typical interval.',
    );
    const bins = side === points ? '_first::BIGINT' : 'unnest(range(_first::BIGINT, _last::BIGINT + 1))';
    const { table } = await workspace.store(
      `SELECT * EXCLUDE (_start, _end, _last), ${bins} AS _bin FROM ${rows}`,
    );
    return { placed, entries: table, binEntries, copies: binEntries - binned };
  };
  const sides = { left: await binSide('left'), right: await binSide('right') };
  // Two intervals can share many bins. The pair counts only in the first of them.
  const once = points ? '' : ' AND l._bin = greatest(l._first, r._first)';
  const from = `${sides.left.entries} l ${KEYWORDS[join.type]} ${sides.right.entries} r ON l._bin = r._bin AND (${conditionSql(join, execution)})${once}`;

  const sample = async (side: Side): Promise<BinnedSide> => {
    const ends = await workspace.numbers(
      ['_start', '_end'],
      `FROM ${sides[side].placed} WHERE ${HAS_ENDS} ORDER BY _start, _end LIMIT ${REPORTED}`,
    );
    return { binEntries: sides[side].binEntries, sample: ends.map(([start = 0, end = 0]) => [start, end]) };
  };
  const describe: BinnedJoin['describe'] = async () => {
    const perBin = SIDES.map((side) => {
      const keyColumns = keys.map((key, index) => `, ${execution.sql(key[side])} AS k${index}`).join('');
      const usable = keys
        .filter(({ nullSafe }) => !nullSafe)
        .map((key) => ` AND ${execution.sql(key[side])} IS NOT NULL`);
      return `SELECT _bin${keyColumns}, ${side === 'left' ? 'true' : 'NULL'} AS on_left FROM ${sides[side].entries} WHERE _bin IS NOT NULL${usable.join('')}`;
    });
    // Plain counts and doubles, because DuckDB sums integers in 128 bits, which is slow in WebAssembly.
    const cells = `(SELECT _bin, count(on_left)::DOUBLE AS l, (count(*) - count(on_left))::DOUBLE AS r FROM (${perBin.join(' UNION ALL ')}) GROUP BY _bin${keys.map((_, index) => `, k${index}`).join('')})`;
    const { table, rows: binsUsed } = await workspace.store(
      keys.length === 0
        ? `SELECT *, l * r AS pairs FROM ${cells}`
        : `SELECT _bin, sum(l) AS l, sum(r) AS r, sum(l * r) AS pairs FROM ${cells} GROUP BY _bin`,
    );
    const bins = await workspace.numbers(
      ['_bin', 'l', 'r', 'pairs', `(SELECT sum(pairs) FROM ${table})`],
      `FROM ${table} ORDER BY _bin LIMIT ${REPORTED}`,
    );
    const [, , , , candidatePairs = 0] = bins[0] ?? [];
    const report: RangeJoinReport = {
      shape: points ? 'point-in-interval' : 'overlap',
      points,
      binSize,
      unit:
        { date: 'days' as const, timestamp: 'seconds' as const }[range.left.start.type.kind as string] ??
        null,
      left: await sample('left'),
      right: await sample('right'),
      copiedRows: sides.left.copies + sides.right.copies,
      binsUsed,
      bins: bins.map(([bin = 0, left = 0, right = 0, pairs = 0]) => ({ bin, left, right, pairs })),
    };
    return { report, candidatePairs };
  };
  return { from, describe };
}
