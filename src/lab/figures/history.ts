import type { HistoryReport } from '../../engine/history/report.ts';
import type { StatementReport } from '../../engine/report.ts';
import { sumBy } from '../../plan/numbers.ts';
import type { FigureDefinition } from './definition.ts';

/** The newest report of a table's past among these statements. */
export function lastHistory(statements: StatementReport[]): HistoryReport | undefined {
  return statements.findLast(({ history }) => history)?.history;
}

function figure(
  label: string,
  unit: 'count' | 'bytes',
  better: FigureDefinition['better'],
  amounts: (history: HistoryReport) => (number | boolean)[],
): FigureDefinition {
  const measure = (statements: StatementReport[]): number | null => {
    const history = lastHistory(statements);
    return history ? sumBy(amounts(history), Number) : null;
  };
  return { label, unit, better, kind: 'counted', measure };
}

export const historyFigures = {
  bytesStored: figure('Bytes in storage', 'bytes', 'lower', ({ files }) =>
    files.map(({ bytes }) => bytes ?? 0),
  ),
  bytesLive: figure('Bytes in the table', 'bytes', 'neither', ({ files }) =>
    files.map(({ bytes, state }) => state === 'live' && (bytes ?? 0)),
  ),
  filesStored: figure('Files in storage', 'count', 'lower', ({ files }) =>
    files.map(({ state }) => state !== 'deleted'),
  ),
  filesLive: figure('Files in the table', 'count', 'neither', ({ files }) =>
    files.map(({ state }) => state === 'live'),
  ),
  logFilesRead: figure('Log files read', 'count', 'lower', ({ log }) =>
    log.map(({ bytesRead }) => bytesRead > 0),
  ),
  logBytesRead: figure('Log bytes read', 'bytes', 'lower', ({ log }) =>
    log.map(({ bytesRead }) => bytesRead),
  ),
  checkpointRows: figure('Rows in checkpoints', 'count', 'lower', ({ log }) =>
    log.map(({ kind, actions }) => kind === 'checkpoint' && actions),
  ),
} satisfies Record<string, FigureDefinition>;
