import { shorten } from '../../../lab/format.ts';
import type { Finding } from '../../finding.ts';
import { type Operator, withoutColumnIds } from '../operator.ts';

export interface PlanFinding extends Finding {
  /** The operators that it is about, by their places in the tree's rows. */
  rows: number[];
}

export type Found = Finding & { operators: Operator[] };

export const LONGEST_QUOTE = 220;

/** One line of evidence. */
export function quote(operator: Operator, text = operator.args): string {
  return shorten(
    `Line ${operator.line}: ${operator.name} ${withoutColumnIds(text.slice(0, 2 * LONGEST_QUOTE))}`.trim(),
    LONGEST_QUOTE,
  );
}
