/** The rows of a join, if every key of the side with fewer keys is on the other side too (JoinEstimation). */
import type { Attribute } from '../../plan/expression.ts';
import { sum } from '../../plan/numbers.ts';
import type { Join, Side } from '../../plan/operators.ts';
import { otherSide, preserves, SIDES } from '../../plan/tree.ts';
import { splitCondition } from '../join-keys.ts';
import {
  bounded,
  type ColumnEstimate,
  numberText,
  type RowEstimate,
  ratioUp,
  shrink,
} from './row-estimate.ts';

type Inputs = Record<Side, RowEstimate>;

interface Matches {
  rows: number;
  step: string;
  /** What is left of the two key columns. */
  keys: [number, ColumnEstimate][];
}

function matchesOn(leftKey: Attribute, rightKey: Attribute, { left, right }: Inputs): Matches[] {
  const [a, b] = [left.columns.get(leftKey.id), right.columns.get(rightKey.id)];
  if (a?.distinct === undefined || b?.distinct === undefined) return [];
  const range = a.range &&
    b.range && { min: Math.max(a.range.min, b.range.min), max: Math.min(a.range.max, b.range.max) };
  const distinct = Math.min(a.distinct, b.distinct);
  if (distinct === 0 || (range && range.min > range.max))
    return [{ rows: 0, keys: [], step: `The recorded values of \`${leftKey.name}\` do not overlap.` }];
  const most = Math.max(a.distinct, b.distinct);
  const rows = ratioUp(left.rows, right.rows, most);
  const averageLength =
    a.averageLength && b.averageLength && Math.floor((a.averageLength + b.averageLength) / 2);
  const working = `${numberText(left.rows)} × ${numberText(right.rows)} rows ÷ ${numberText(most)}`;
  return [
    {
      rows,
      keys: [leftKey, rightKey].map(({ id }) => [id, { distinct, nulls: 0, range, averageLength }]),
      step: `${working} distinct values of \`${leftKey.name}\` is ${numberText(rows)}.`,
    },
  ];
}

/** The most selective key decides. A key that is computed, even by a cast, has no statistics. */
function innerMatches(join: Join, inputs: Inputs): Matches {
  const perKey = splitCondition(join).keys.flatMap(({ left, right, nullSafe }) =>
    left.kind === 'attribute' && right.kind === 'attribute' && !nullSafe
      ? matchesOn(left, right, inputs)
      : [],
  );
  const [fewest] = perKey.toSorted((a, b) => a.rows - b.rows);
  if (fewest) return { ...fewest, keys: perKey.flatMap(({ keys }) => keys) };
  const product = `${numberText(inputs.left.rows)} × ${numberText(inputs.right.rows)}`;
  return {
    rows: bounded(inputs.left.rows * inputs.right.rows),
    keys: [],
    step: `No key has column statistics on both sides, so every pair is taken to match: ${product}.`,
  };
}

export function joinRows(join: Join, inputs: Inputs): RowEstimate {
  const inner = innerMatches(join, inputs);
  const preserved = SIDES.filter((side) => preserves(join.type, side));
  const unmatched = preserved.map((side) => Math.max(0, inputs[side].rows - inner.rows));
  const rows = bounded(sum([inner.rows, ...unmatched]));
  const keys = new Map(inner.keys);
  const columnAfter = (side: Side, id: number, column: ColumnEstimate): ColumnEstimate => {
    if (inner.rows === 0 && !preserved.includes(side))
      return { distinct: 0, nulls: inputs[otherSide(side)].rows };
    if (preserved.includes(side) || inner.rows === inputs.left.rows * inputs.right.rows) return column;
    return keys.get(id) ?? shrink(column, inputs[side].rows, rows);
  };
  const columns = SIDES.flatMap((side) =>
    [...inputs[side].columns].map(([id, column]) => [id, columnAfter(side, id, column)] as const),
  );
  const outer = rows > inner.rows ? ['An outer join gives at least the rows that it preserves.'] : [];
  return { rows, columns: new Map(rows === 0 ? [] : columns), steps: [inner.step, ...outer] };
}
