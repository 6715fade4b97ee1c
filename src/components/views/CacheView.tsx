import type { JSX } from 'preact';
import { formatSeconds } from '../../lab/format.ts';
import { CacheCluster, MAX_CACHE_FILES } from './CacheCluster.tsx';
import { countOf, type FileState, type Step, stateOnDisk, stepsOf } from './cache-steps.ts';
import { entriesFor, Legend } from './shared/Legend.tsx';
import { usePicker } from './shared/picker.ts';
import { percent } from './shared/scale.ts';
import type { ViewProps } from './view.ts';

const LABELS: Record<FileState, string> = {
  miss: 'Fetched from storage',
  hit: 'Hit: read from disk',
  held: 'Cached, not read',
  skipped: 'Not fetched',
  added: 'Written',
  removed: 'Removed',
  dead: 'Cached, but out of the table',
};

function secondsOf({ report: { reads } }: Step): number {
  return reads.storage.seconds + reads.disk.seconds;
}

/** What a statement that met no file did. */
function remark({ report, disks }: Step): string {
  const { cachedTables, diskCache } = report;
  if (cachedTables.some(({ use }) => use === 'read')) return 'read from memory';
  const departed = new Set(diskCache?.departures.map(({ path }) => path)).size;
  if (departed > 0) return `${departed} of the cached files ${disks.includes(null) ? 'lost' : 'dropped'}`;
  return 'no file read';
}

function Strip({ step, paths }: { step: Step; paths: string[] }): JSX.Element {
  if (step.touched.size === 0) return <span class="cache-remark">{remark(step)}</span>;
  return (
    <span
      class="cache-strip"
      style={{ '--slots': paths.length }}
      role="img"
      aria-label={`${countOf(step, 'hit')} from disk, ${countOf(step, 'miss')} fetched,`}
    >
      {paths.map((path) => (
        <i key={path} class="cache-file" data-state={step.touched.get(path)} />
      ))}
    </span>
  );
}

/** Statement by statement: where each file came from, the modelled time, and what the caches then hold. */
export function CacheView({ statements }: ViewProps<'cache'>): JSX.Element {
  const steps = stepsOf(statements);
  const { picked, pick } = usePicker(steps.length);
  const current = picked ?? steps.length - 1;
  const picker = usePicker(steps.length, { current, onPick: pick });
  const shown = steps[current];
  const paths = steps.at(-1)?.paths.slice(0, MAX_CACHE_FILES) ?? [];
  if (!shown) return <p class="view-empty">No table was read.</p>;

  const longest = Math.max(...steps.map(secondsOf)) || 1;
  const states = new Set(
    steps.flatMap((step) => [
      ...step.touched.values(),
      ...step.disks.flatMap((disk) => disk?.map((entry) => stateOnDisk(step, entry)) ?? []),
    ]),
  ).add('skipped');
  return (
    <figure class="view cache">
      <div class="cache-steps">
        <figcaption class="cache-row cache-heads">
          <span>Statement</span>
          <span>Where each file came from</span>
          <span>Read time, modelled</span>
        </figcaption>
        {steps.map((step, index) => {
          const time = formatSeconds(Math.round(secondsOf(step) * 100) / 100);
          return (
            <button key={index} {...picker.item(index)} class="cache-row">
              <code>{step.label}</code>
              <Strip step={step} paths={paths} />
              <span class="cache-time">
                <span>
                  {(['disk', 'storage'] as const).map((medium) => (
                    <i
                      key={medium}
                      data-medium={medium}
                      style={{ width: percent((100 * step.report.reads[medium].seconds) / longest) }}
                    />
                  ))}
                </span>
                {time}
              </span>
            </button>
          );
        })}
      </div>
      <Legend entries={entriesFor(LABELS, states, (state) => <i class="cache-file" data-state={state} />)} />
      <CacheCluster step={shown} slots={paths.length} />
    </figure>
  );
}
