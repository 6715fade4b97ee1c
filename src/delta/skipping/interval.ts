/** The stretch of one column that a filter accepts, for drawing beside the files' ranges. */
import { compareValues } from '../../plan/compare.ts';
import type { Attribute, Expr } from '../../plan/expression.ts';
import type { Value } from '../../plan/types.ts';
import { LAST_CHARACTER } from '../truncate.ts';
import { type Condition, conditionFor } from './condition.ts';

/** An end that is undefined is open. */
interface AcceptedInterval {
  column: Attribute;
  from: Value | undefined;
  to: Value | undefined;
}

/**
 * Every matching row lies within the interval. Undefined if the filter bounds no bare column, and for OR,
 * since files in the gap between its sides are skipped.
 */
export function acceptedInterval(filter: Expr): AcceptedInterval | undefined {
  const condition = conditionFor(filter, () => undefined);
  return condition.kind === 'unusable' ? undefined : intervalOf(condition);
}

function intervalOf(condition: Condition): AcceptedInterval | undefined {
  switch (condition.kind) {
    case '=':
      return { column: condition.column, from: condition.value, to: condition.value };
    case '<':
    case '<=':
      return { column: condition.column, from: undefined, to: condition.value };
    case '>':
    case '>=':
      return { column: condition.column, from: condition.value, to: undefined };
    case 'in':
      return { column: condition.column, from: condition.least, to: condition.greatest };
    case 'startswith':
      return { column: condition.column, from: condition.prefix, to: condition.prefix + LAST_CHARACTER };
    case 'and':
      return overlap(condition.parts.map(intervalOf));
    default:
      return undefined;
  }
}

/** On the first bounded column. */
function overlap(intervals: (AcceptedInterval | undefined)[]): AcceptedInterval | undefined {
  const column = intervals.find((interval) => interval)?.column;
  if (!column) return undefined;
  const ends = (side: 'from' | 'to'): Value[] =>
    intervals
      .map((interval) => (interval?.column.id === column.id ? interval[side] : undefined))
      .filter((end) => end !== undefined)
      .sort(compareValues);
  return { column, from: ends('from').at(-1), to: ends('to')[0] };
}
