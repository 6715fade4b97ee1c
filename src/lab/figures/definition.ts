import type { ScanReport, StatementReport } from '../../engine/report.ts';
import { sumBy } from '../../plan/numbers.ts';
import type { Unit } from '../format.ts';

/** Null when the statements did nothing that the figure is about. */
export type Measure = (statements: StatementReport[]) => number | null;

export type FigureDefinition = {
  label: string;
  unit: Unit;
  better: 'lower' | 'higher' | 'neither';
  /** Whether a lab may limit it to one table. */
  perTable?: true;
  /** A counted size that is multiplied by `lab.scale`. */
  scaled?: boolean;
  measure: Measure;
} & ({ kind: 'counted' | 'timed' } | { kind: 'modelled'; formula: string });

/** Sums a number over the scans, joins or other parts of some statements; null when there are none. */
export function total<Part>(
  parts: (statement: StatementReport) => Part[],
  amount: (part: Part) => number,
): Measure {
  return (statements) => {
    const all = statements.flatMap(parts);
    return all.length === 0 ? null : sumBy(all, amount);
  };
}

export function overStatements(amount: (statement: StatementReport) => number): Measure {
  return total((statement) => [statement], amount);
}

/** Over the statements that wrote to a table. */
export function overWriters(amount: (statement: StatementReport) => number): Measure {
  return total((statement) => (statement.write ? [statement] : []), amount);
}

export function overScans(amount: (scan: ScanReport) => number): Measure {
  return total(({ scans }) => scans, amount);
}
