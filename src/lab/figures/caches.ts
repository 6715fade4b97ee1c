import type { Measure } from './definition.ts';
import { type FigureDefinition, overStatements, total } from './definition.ts';

/** Null while the disk cache is off. */
function lookups(metric: string): Measure {
  return total(
    (statement) => (statement.diskCache?.enabled ? [statement] : []),
    ({ metrics }) => metrics[metric] ?? 0,
  );
}

const hits = lookups('cacheHits');
const misses = lookups('cacheMisses');

export const cacheFigures = {
  cacheHits: { label: 'Hits', unit: 'count', kind: 'counted', better: 'higher', measure: hits },
  cacheMisses: { label: 'Misses', unit: 'count', kind: 'counted', better: 'lower', measure: misses },
  cacheHitRate: {
    label: 'Hit rate',
    unit: 'percent',
    kind: 'counted',
    better: 'higher',
    measure: (statements) => {
      const [found, missed] = [hits(statements) ?? 0, misses(statements) ?? 0];
      return found + missed === 0 ? null : (100 * found) / (found + missed);
    },
  },
  cacheCapacity: {
    label: 'Cache size',
    scaled: true,
    unit: 'bytes',
    kind: 'counted',
    better: 'lower',
    measure: (statements) => {
      const last = statements.at(-1);
      return last?.diskCache ? Math.round(last.diskCache.capacity * last.scale) : null;
    },
  },
  bytesFetched: {
    label: 'Fetched, at scale',
    scaled: true,
    unit: 'bytes',
    kind: 'counted',
    better: 'lower',
    measure: overStatements(({ reads, scale }) => reads.storage.bytes * scale),
  },
  readSeconds: {
    label: 'Read time',
    unit: 'seconds',
    kind: 'modelled',
    formula:
      '(requests × latency + bytes × lab.scale ÷ bandwidth) ÷ tasks that read at once, for object storage (lab.storage.*) plus disk (lab.disk.*). Writing, computing and reading from memory count as free.',
    better: 'lower',
    measure: overStatements(({ reads }) => reads.storage.seconds + reads.disk.seconds),
  },
} satisfies Record<string, FigureDefinition>;
