import type { ScanReport } from '../../engine/report.ts';
import type { Unit } from '../format.ts';
import { bytesUsed, emptyTasks } from '../scan-bytes.ts';
import { type FigureDefinition, overScans } from './definition.ts';

function scanFigure(
  label: string,
  better: FigureDefinition['better'],
  amount: (scan: ScanReport) => number,
  unit: Unit = 'count',
): FigureDefinition {
  return { label, unit, better, kind: 'counted', perTable: true, measure: overScans(amount) };
}

export const scanFigures = {
  filesRead: scanFigure('Files read', 'lower', (scan) => scan.filesRead),
  tableScans: scanFigure('Table scans', 'lower', () => 1),
  filesSkipped: scanFigure('Files skipped', 'higher', (scan) => scan.filesTotal - scan.filesRead),
  filesTotal: scanFigure('Files in all', 'neither', (scan) => scan.filesTotal),
  bytesRead: scanFigure('Bytes read', 'lower', (scan) => scan.bytesRead, 'bytes'),
  bytesUsed: {
    ...scanFigure('Bytes used', 'neither', bytesUsed, 'bytes'),
    kind: 'modelled',
    formula: 'The bytes read from each row group, times the share of its rows that match.',
  } satisfies FigureDefinition,
  rowGroupsRead: scanFigure('Row groups read', 'lower', (scan) => scan.rowGroupsRead),
  scanTasks: scanFigure('Scan tasks', 'neither', (scan) => scan.tasks),
  emptyScanTasks: scanFigure('Tasks with no rows', 'lower', emptyTasks),
  rowsRead: scanFigure('Rows read', 'lower', (scan) => scan.rowsRead),
  rowsMatched: scanFigure('Rows matched', 'neither', (scan) => scan.rowsMatched),
};
