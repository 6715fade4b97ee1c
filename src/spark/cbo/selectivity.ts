/** The share of rows that one comparison keeps, if a column's values are spread evenly (FilterEstimation). */
import type { Literal } from '../../plan/expression.ts';
import { type ColumnEstimate, numberText, shareOf, toNumber } from './row-estimate.ts';

export interface Selectivity {
  share: number;
  why: string;
  /** The compared columns, as they are in the rows that pass. */
  narrowed?: ColumnEstimate[];
}

type Range = NonNullable<ColumnEstimate['range']>;
type Inequality = '<' | '<=' | '>' | '>=';

const NONE: Selectivity = { share: 0, why: 'it lies outside the recorded minimum and maximum' };
const ALL: Selectivity = { share: 1, why: 'it holds from the recorded minimum to the maximum' };

/** For `=` and IN. */
export function oneOfValues(column: ColumnEstimate, literals: Literal[]): Selectivity | undefined {
  const { distinct, range } = column;
  if (distinct === undefined) return undefined;
  const listed = literals.filter(({ value }) => value !== null);
  const isText = literals.some(({ type }) => type.kind === 'string');
  const inRange = listed
    .map(({ value, type }) => toNumber(value, type))
    .filter((value) => range && value >= range.min && value <= range.max);
  const count = Math.min(
    distinct,
    new Set<unknown>(isText ? literals.map(({ value }) => value) : inRange).size,
  );
  if (count === 0) return NONE;
  const sorted = inRange.toSorted((a, b) => a - b);
  const left = range && { min: sorted[0] ?? range.min, max: sorted.at(-1) ?? range.max };
  return {
    share: count / distinct,
    why: `${numberText(count)} of ${numberText(distinct)} distinct values, all taken to be equally common`,
    narrowed: [{ ...column, distinct: count, nulls: 0, range: left }],
  };
}

/** Whether `left op right` holds for no pair of values, or for all. */
function overlap(op: Inequality, left: Range, right: Range): { never: boolean; always: boolean } {
  const [low, high] = op.startsWith('<') ? [left, right] : [right, left];
  return op.endsWith('=')
    ? { never: low.min > high.max, always: low.max <= high.min }
    : { never: low.min >= high.max, always: low.max < high.min };
}

export function againstValue(column: ColumnEstimate, op: Inequality, value: number): Selectivity | undefined {
  const { distinct, range } = column;
  if (!range || !distinct) return undefined;
  const { never, always } = overlap(op, range, { min: value, max: value });
  if (never || always) return never ? NONE : ALL;
  const below = op.startsWith('<');
  const [near, far] = below ? [range.min, range.max] : [range.max, range.min];
  const atAnEnd = value === near ? 1 / distinct : 1 - 1 / distinct;
  const share = value === near || value === far ? atAnEnd : (value - near) / (far - near);
  // NaN and the infinities leave no length to measure.
  if (!Number.isFinite(share)) return undefined;
  const left = below ? { min: range.min, max: value } : { min: value, max: range.max };
  return {
    share,
    why: 'that much of the way between the minimum and the maximum',
    narrowed: [{ ...column, distinct: shareOf(distinct, share), nulls: 0, range: left }],
  };
}

export function againstColumn(
  left: ColumnEstimate,
  op: Inequality | '=' | '<=>',
  right: ColumnEstimate,
): Selectivity | undefined {
  const [a, b] = [left.range, right.range];
  if (!a || !b || left.distinct === undefined || right.distinct === undefined) return undefined;
  const noNulls = left.nulls + right.nulls === 0;
  const isEquality = op === '=' || op === '<=>';
  const { never, always } = isEquality
    ? {
        never: (a.max < b.min || b.max < a.min) && (op === '=' || noNulls),
        always: a.min === b.min && a.max === b.max && left.distinct === right.distinct,
      }
    : overlap(op, a, b);
  if (never || (always && noNulls)) return never ? NONE : ALL;
  const [min, max] = [Math.max(a.min, b.min), Math.min(a.max, b.max)];
  const narrow = (column: ColumnEstimate, own: Range, isLower: boolean): ColumnEstimate => ({
    ...column,
    distinct: shareOf(column.distinct ?? 0, 1 / 3),
    range: { min: isEquality || !isLower ? min : own.min, max: isEquality || isLower ? max : own.max },
  });
  return {
    share: 1 / 3,
    why: 'the fixed guess for two columns that overlap',
    narrowed: [narrow(left, a, op.startsWith('<')), narrow(right, b, !op.startsWith('<'))],
  };
}

export function nullCheck(column: ColumnEstimate, isNull: boolean, rows: number): Selectivity {
  const nullShare = rows === 0 ? 0 : Math.min(1, column.nulls / rows);
  return {
    share: isNull ? nullShare : 1 - nullShare,
    why: `${numberText(column.nulls)} NULLs were counted`,
    narrowed: [isNull ? { ...column, distinct: 0, range: undefined } : { ...column, nulls: 0 }],
  };
}
