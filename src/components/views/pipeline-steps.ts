/** A script as the steps of a pipeline, and what can be said of each. */
import { commitsOf, type ScanReport, type StatementReport, type WriteReport } from '../../engine/report.ts';
import { formatBytes, formatNumber, plural } from '../../lab/format.ts';
import { sumBy } from '../../plan/numbers.ts';

export interface Step {
  /** The table that it writes, or what stands for one. */
  name: string;
  action: string;
  /** Tells steps apart, and finds the same step in another run. */
  key: string;
  statements: StatementReport[];
}

function worked({ stages, reads }: StatementReport): boolean {
  return stages.length > 0 || reads.storage.requests > 0;
}

/** Each statement that does work is a step, but queries in a row are one. */
export function stepsOf(statements: StatementReport[]): Step[] {
  const steps: Step[] = [];
  for (const statement of statements.filter(worked)) {
    const { kind, write, scans } = statement;
    const last = steps.at(-1);
    if (kind === 'query' && last?.name === 'Readers') {
      last.statements.push(statement);
      continue;
    }
    const name = kind === 'query' ? 'Readers' : (write?.table ?? scans[0]?.table ?? 'No table');
    const action = kind === 'query' ? 'SELECT' : (kind ?? '').replaceAll('-', ' ').toUpperCase();
    const repeats = steps.filter((step) => step.name === name && step.action === action).length;
    steps.push({ name, action, key: `${name} ${action} ${repeats}`, statements: [statement] });
  }
  return steps;
}

function scanLine({ table, filesRead, filesTotal, rowsRead, rowsMatched }: ScanReport): string {
  const kept = rowsMatched < rowsRead ? `, of which its filters keep ${formatNumber(rowsMatched)}` : '';
  return `\`${table}\`: ${formatNumber(filesRead)} of ${plural(filesTotal, 'file')}, ${plural(rowsRead, 'row')}${kept}.`;
}

function writeLine({ added, removed, vectors, auto }: WriteReport, scale: number): string {
  const copied = sumBy(added, ({ rowsCopied = 0 }) => rowsCopied);
  const rows = sumBy(added, (file) => file.rows ?? 0);
  const size = (sumBy(added, ({ bytes }) => bytes) * scale) / added.length;
  const parts = [
    added.length > 0 &&
      `${plural(added.length, 'file')} of about ${formatBytes(size)}${added.length > 1 ? ' each' : ''}`,
    added.length > 0 && `${plural(rows, 'row')} in all`,
    copied > 0 && `${formatNumber(copied)} of them copied unchanged`,
    removed.length > 0 && `${plural(removed.length, 'file')} removed`,
    vectors && `rows marked in ${plural(vectors.marked.length, 'file')}`,
  ];
  return `${auto ? 'Auto compaction: ' : ''}${parts.filter(Boolean).join('; ') || 'No file'}.`;
}

/** What the Spark UI and the table's history would tell you. It names no cause. */
export function evidenceOf({ statements }: Step): [topic: string, lines: string[]][] {
  const topics: [string, (statement: StatementReport) => string[]][] = [
    ['Scans', ({ scans }) => scans.map(scanLine)],
    [
      'Joins',
      ({ joins }) =>
        joins.map(
          ({ strategy, left, right }) =>
            `${strategy} of ${plural(left.rows, 'row')} with ${formatNumber(right.rows)}.`,
        ),
    ],
    ['Writes', (statement) => commitsOf(statement).map((write) => writeLine(write, statement.scale))],
  ];
  return topics
    .map(([topic, linesOf]): [string, string[]] => [topic, statements.flatMap(linesOf)])
    .filter(([, lines]) => lines.length > 0);
}
