/** Output for people. */
import { commitsOf, type Notice, type StatementReport } from '../engine/report.ts';
import { formatBytes, formatNumber, plural } from '../lab/format.ts';
import type { Verdict } from '../lab/grader/grader.ts';
import { headline } from '../lab/headline.ts';
import { printable, printableLine } from './printable.ts';

export interface Source {
  name: string;
  sql: string;
}

const SHOWN_ROWS = 50;
const EXCERPT_WIDTH = 100;

export function alignColumns(rows: string[][]): string[] {
  const widths = (rows[0] ?? []).map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column] ?? 0))
      .join('  ')
      .trimEnd(),
  );
}

function rowLines({ kind, columns, rows, rowCount }: StatementReport): string[] {
  if (columns.length === 0) return [];
  if (kind === 'explain') return rows.flatMap(([plan]) => plan?.split('\n').map(printableLine) ?? []);
  const cells = [columns, ...rows.slice(0, SHOWN_ROWS)].map((row) =>
    row.map((value) => printableLine(value ?? 'NULL')),
  );
  const [header = '', ...body] = alignColumns(cells);
  const rule = '-'.repeat(Math.max(header.length, ...body.map((line) => line.length)));
  const cut = rowCount > SHOWN_ROWS ? `; the first ${SHOWN_ROWS} are shown, and --json prints all` : '';
  return [header, rule, ...body, `(${plural(rowCount, 'row')}${cut})`];
}

function workLines(statement: StatementReport): string[] {
  const { scans, joins, metrics } = statement;
  return [
    ...scans.map(
      (scan) =>
        `Scan ${scan.table}: ${formatNumber(scan.filesRead)} of ${plural(scan.filesTotal, 'file')} read, ${plural(scan.rowsRead, 'row')}, ${formatBytes(scan.bytesRead)}`,
    ),
    ...joins.map((join) => `${join.strategy}: ${plural(join.candidatePairs, 'candidate pair')}`),
    ...commitsOf(statement).map(
      (write) =>
        `${write.table} is at version ${write.version}: ${plural(write.added.length, 'file')} added, ${write.removed.length} removed${write.vectors ? `, ${write.vectors.marked.length} marked in deletion vectors` : ''}`,
    ),
    ...alignColumns(
      Object.entries(metrics)
        .filter(([, value]) => value !== 0)
        .map(([name, value]) => [`  ${name}`, formatNumber(value)]),
    ),
  ];
}

function noticeText(level: string, notice: Notice, source: Source): string {
  const line = (source.sql.split('\n')[notice.line - 1] ?? '').replace(/\p{Cc}/gu, ' ');
  const from = Math.max(0, notice.column - 1 - EXCERPT_WIDTH / 2);
  const excerpt = line.slice(from, from + EXCERPT_WIDTH);
  const end = Math.min(
    from + excerpt.length + 1,
    notice.endLine === notice.line ? notice.endColumn : Infinity,
  );
  const carets = ' '.repeat(notice.column - 1 - from) + '^'.repeat(Math.max(1, end - notice.column));
  const gutter = ' '.repeat(String(notice.line).length);
  return `${source.name}:${notice.line}:${notice.column}: ${level}: ${printable(notice.message)}
  ${notice.line} | ${excerpt}
  ${gutter} | ${carets}`;
}

export function printRun(statements: StatementReport[], source: Source): void {
  for (const statement of statements) {
    const result = statement.error ? [] : [...rowLines(statement), ...workLines(statement)];
    console.log([`> ${printableLine(headline(statement.sql, 96))}`, ...result].join('\n'));
    for (const warning of statement.warnings) console.error(noticeText('warning', warning, source));
    if (statement.error) console.error(noticeText('error', statement.error, source));
    console.log();
  }
}

export function printVerdict({ solved, checks }: Verdict): void {
  console.log(solved ? 'Solved.' : 'Not solved yet.');
  for (const { passed, label, detail } of checks)
    console.log(`  ${passed ? 'pass' : 'FAIL'}  ${label}. ${printable(detail)}`);
}
