import type { JSX } from 'preact';
import { formatBytes, plural } from '../../lab/format.ts';
import { sumBy } from '../../plan/numbers.ts';
import { countOf, departedFrom, type FileState, type Step, stateOnDisk } from './cache-steps.ts';
import { usePicked, usePicker } from './shared/picker.ts';
import { percent } from './shared/scale.ts';
import { Why } from './shared/Why.tsx';

export const MAX_CACHE_FILES = 200;
const MAX_WORKERS = 8;

const STORIES: Record<FileState, string> = {
  hit: 'A hit: its worker held every byte that was needed, so nothing was fetched.',
  miss: 'Some or all of the bytes that were needed came from object storage.',
  skipped: 'Skipped, so it needed neither storage nor the cache.',
  added: 'This statement wrote it. It is cached when it is first read.',
  removed: 'This statement took it out of the table.',
  held: 'This statement did not read it.',
  dead: 'It is no longer part of the table, so no query of the current version asks for it.',
};

function explain(step: Step, path: string): string {
  const { touched, disks, report } = step;
  const places = disks.flatMap((disk, worker) => {
    const at = disk?.findIndex((entry) => entry.path === path) ?? -1;
    const entry = disk?.[at];
    if (!entry) return [];
    const queue = at === 0 ? 'and would evict it first' : `and would evict ${plural(at, 'file')} before it`;
    return `Worker ${worker + 1} holds ${formatBytes(entry.bytes * report.scale)} of it, ${queue}.`;
  });
  const left = report.diskCache?.departures.findLast((each) => each.path === path);
  const why = {
    evicted: 'evicted it to make room: it was the least recently used',
    'worker lost': 'held it, and is gone',
    stale: 'dropped it, since storage no longer has it',
  };
  const isDead = disks.flat().some((entry) => entry?.path === path && !entry.live);
  return [
    STORIES[touched.get(path) ?? (isDead ? 'dead' : 'held')],
    ...(left ? [`Worker ${left.worker + 1} ${why[left.reason]}.`] : []),
    ...places,
  ].join(' ');
}

interface DiskProps {
  step: Step;
  worker: number;
  picked: string | undefined;
  pick: (path: string) => void;
}

function Disk({ step, worker, picked, pick }: DiskProps): JSX.Element {
  const entries = step.disks[worker];
  const { scale, diskCache } = step.report;
  const capacity = diskCache?.capacity ?? 0;
  const departed = departedFrom(step, worker).length;
  const drawn = entries?.slice(-MAX_CACHE_FILES) ?? [];
  const picker = usePicker(drawn.length, { onPick: (index) => pick(drawn[index]?.path ?? '') });

  return (
    <div class="cache-row" data-lost={entries ? undefined : ''}>
      <b>Worker {worker + 1}</b>
      <div class="cache-disk">
        {!entries && <span>Lost, with {plural(departed, 'file')}</span>}
        {drawn.map((entry, index) => (
          <button
            key={entry.path}
            {...picker.mark(index)}
            aria-pressed={entry.path === picked}
            class="cache-file"
            data-state={stateOnDisk(step, entry)}
            style={{ width: percent((100 * entry.bytes) / capacity) }}
            aria-label={`File ${step.paths.indexOf(entry.path) + 1} on worker ${worker + 1}`}
          >
            <span>{step.paths.indexOf(entry.path) + 1}</span>
          </button>
        ))}
      </div>
      {entries && (
        <small>
          {formatBytes(sumBy(entries, ({ bytes }) => bytes) * scale)} of {formatBytes(capacity * scale)}
          {departed > 0 && <em>{departed} evicted</em>}
        </small>
      )}
    </div>
  );
}

/** Object storage, the workers' disks and Spark's memory, as one statement left them. */
export function CacheCluster({ step, slots }: { step: Step; slots: number }): JSX.Element {
  const { reads, scale, diskCache, cachedTables } = step.report;
  const paths = step.paths.slice(0, MAX_CACHE_FILES);
  const [picked, picker] = usePicked(paths);
  const stateOf = (path: string): FileState => {
    const state = step.touched.get(path);
    return state === 'miss' || state === 'added' || state === 'removed' ? state : 'skipped';
  };
  return (
    <>
      <div class="cache-cluster">
        <p class="cache-sql">
          After <code>{step.report.sql}</code>
        </p>
        <div class="cache-row">
          <b>Object storage</b>
          <div class="cache-strip" style={{ '--slots': slots }}>
            {paths.map((path, index) => (
              <button
                key={path}
                {...picker.mark(index)}
                class="cache-file"
                data-state={stateOf(path)}
                aria-label={`File ${index + 1} in object storage`}
              >
                <span>{index + 1}</span>
              </button>
            ))}
          </div>
        </div>
        <div class="cache-row">
          <p class="cache-flow" data-active={reads.storage.requests > 0}>
            {reads.storage.requests > 0
              ? `${formatBytes(reads.storage.bytes * scale)} fetched in ${plural(reads.storage.requests, 'request')}`
              : `Nothing fetched${countOf(step, 'hit') > 0 ? ': every read was local' : ''}`}
          </p>
        </div>
        {step.disks.slice(0, MAX_WORKERS).map((_, worker) => (
          <Disk
            key={worker}
            step={step}
            worker={worker}
            picked={picked}
            pick={(path) => picker.pick(paths.indexOf(path))}
          />
        ))}
        <div class="cache-row">
          <p class="cache-ends">
            {diskCache?.enabled ? '← Least recently used, and next to be evicted.' : 'The disk cache is off.'}
            {step.disks.length > MAX_WORKERS && ` ${MAX_WORKERS} of ${step.disks.length} workers are drawn.`}
          </p>
        </div>
        {cachedTables.map(({ name, rows }) => (
          <div key={name} class="cache-row">
            <b>Spark’s cache</b>
            <p class="cache-memory" data-empty={rows === null}>
              {name}: {rows === null ? 'empty until its next use' : `${plural(rows, 'row')}, every column`}
            </p>
          </div>
        ))}
      </div>
      <Why
        prompt="Select a statement to see the disks after it, or a file to see what became of it."
        picker={picker}
      >
        {picked && (
          <p>
            <strong>File {paths.indexOf(picked) + 1}.</strong> {explain(step, picked)}
          </p>
        )}
      </Why>
    </>
  );
}
