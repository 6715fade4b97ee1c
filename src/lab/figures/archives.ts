import type { AgedFile } from '../../engine/archive/report.ts';
import { sum } from '../../plan/numbers.ts';
import type { Unit } from '../format.ts';
import type { FigureDefinition, Measure } from './definition.ts';

/** A file counts once, however many statements meet it. */
function archiveFigure(
  label: string,
  better: FigureDefinition['better'],
  counts: (file: AgedFile) => boolean,
  unit: Unit = 'count',
): FigureDefinition {
  const measure: Measure = (statements) => {
    const files = statements.flatMap(({ archives = [] }) => archives.flatMap((archive) => archive.files));
    if (files.length === 0) return null;
    const sizes = new Map(files.filter(counts).map(({ path, bytes }) => [path, bytes]));
    return unit === 'bytes' ? sum([...sizes.values()]) : sizes.size;
  };
  return { label, unit, better, kind: 'counted', measure };
}

function mustRestore({ archived, needed }: AgedFile): boolean {
  return archived && needed;
}

export const archiveFigures = {
  filesArchived: archiveFigure('Files in the archive', 'neither', (file) => file.archived),
  filesPresumedArchived: archiveFigure('Files presumed archived', 'neither', (file) => file.presumed),
  filesToRestore: archiveFigure('Files to restore', 'lower', mustRestore),
  bytesToRestore: archiveFigure('Bytes to restore', 'lower', mustRestore, 'bytes'),
};
