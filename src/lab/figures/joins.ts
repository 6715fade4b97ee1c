import type { JoinReport, JoinSideReport } from '../../engine/report.ts';
import type { Measure } from './definition.ts';
import { type FigureDefinition, total } from './definition.ts';

/** What a side of a join sends between tasks, at the lab's scale. */
export function bytesSent({ bytesMoved, copies }: JoinSideReport, scale: number): number {
  return bytesMoved * copies * scale;
}

function overJoins(amount: (join: JoinReport) => number): Measure {
  return total(({ joins }) => joins, amount);
}

export const joinFigures = {
  bytesMoved: {
    label: 'Bytes moved to join',
    unit: 'bytes',
    kind: 'modelled',
    formula:
      '(shuffled row bytes + broadcast row bytes × workers that run the join) × lab.scale, before compression',
    better: 'lower',
    measure: total(
      ({ joins, scale }) =>
        joins.flatMap(({ left, right }) => [bytesSent(left, scale), bytesSent(right, scale)]),
      (bytes) => bytes,
    ),
  },
  candidatePairs: {
    label: 'Candidate pairs',
    unit: 'count',
    kind: 'counted',
    better: 'lower',
    measure: overJoins((join) => join.candidatePairs),
  },
  copiedRows: {
    label: 'Rows copied to bins',
    unit: 'count',
    kind: 'counted',
    better: 'lower',
    measure: overJoins((join) => join.range?.copiedRows ?? 0),
  },
  joinWork: {
    label: 'Work: pairs + entries',
    unit: 'count',
    kind: 'counted',
    better: 'lower',
    // A join without bins takes each row in once, so bins that are written by hand count the same way.
    measure: overJoins(
      ({ candidatePairs, range, left, right }) =>
        candidatePairs + (range?.left.binEntries ?? left.rows) + (range?.right.binEntries ?? right.rows),
    ),
  },
  intermediateRows: {
    label: 'Rows out of joins',
    unit: 'count',
    kind: 'counted',
    better: 'lower',
    measure: overJoins((join) => join.outputRows),
  },
  joinMs: {
    label: 'Join time',
    unit: 'ms',
    kind: 'timed',
    better: 'lower',
    measure: overJoins((join) => join.elapsedMs),
  },
} satisfies Record<string, FigureDefinition>;
