/** How much of a run a page gets. More would be slow to send and to draw, and nobody would read it. */
import type { StatementReport } from '../engine/report.ts';
import { type LabRun, SHOWN_ROWS } from './run.ts';
import type { Lab } from './schema.ts';

const SHOWN_VALUES = 5000;
const SHOWN_CHARACTERS = 200_000;
const LONGEST_VALUE = 10_000;

function shownValue(value: string | null): string | null {
  if (value === null || value.length <= LONGEST_VALUE) return value;
  return `${value.slice(0, LONGEST_VALUE)}… and ${(value.length - LONGEST_VALUE).toLocaleString('en-US')} more characters`;
}

/** The first row is always kept. */
function shownRows({ rows }: StatementReport): StatementReport['rows'] {
  const shown: StatementReport['rows'] = [];
  let [values, characters] = [0, 0];
  for (const row of rows.slice(0, SHOWN_ROWS)) {
    if (values >= SHOWN_VALUES || characters >= SHOWN_CHARACTERS) break;
    const cut = row.map(shownValue);
    shown.push(cut);
    values += cut.length;
    characters += cut.join('').length;
  }
  return shown;
}

export function forPage({ script, workload }: LabRun): LabRun {
  const cut = (report: StatementReport): StatementReport => ({ ...report, rows: shownRows(report) });
  return { script: script.map(cut), workload: workload?.map(cut) ?? null };
}

/** A trend takes many writes, so its page gets each statement as it ends, and draws point by point. */
export function drawsAsItRuns({ views }: Lab): boolean {
  return views.some(({ type }) => type === 'trend');
}
