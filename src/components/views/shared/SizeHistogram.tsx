import type { ComponentChildren, JSX } from 'preact';
import { BUCKET_STARTS, healthOf, SIZE_BANDS, sizesByBucket } from '../../../lab/file-sizes.ts';
import { formatBytes, formatNumber, plural } from '../../../lab/format.ts';
import { sum } from '../../../plan/numbers.ts';
import { Axis } from './Axis.tsx';
import { usePicked } from './picker.ts';
import { Summary, tally } from './Summary.tsx';
import { percent } from './scale.ts';
import { Why } from './Why.tsx';
import './size-histogram.css';

export interface SizeRow {
  label: string;
  note?: ComponentChildren;
  /** Of each file, in bytes. */
  sizes: number[];
  /** Drawn faintly, as a run that is over. */
  earlier?: boolean;
}

function edgeAt(size: number): number {
  return (100 * BUCKET_STARTS.indexOf(size)) / BUCKET_STARTS.length;
}

const TICKS = [2 ** 20, 2 ** 22, ...SIZE_BANDS.slice(1).map(({ from }) => from)].map((size) => ({
  at: edgeAt(size),
  label: formatBytes(size),
}));

const BANDS = SIZE_BANDS.map((band, index) => {
  const next = SIZE_BANDS[index + 1];
  return { ...band, width: (next ? edgeAt(next.from) : 100) - edgeAt(band.from) };
});

const HEALTHS = Object.fromEntries(SIZE_BANDS.map(({ health, label }) => [health, label]));

function rangeText(bucket: number): string {
  const [from = 0, to] = BUCKET_STARTS.slice(bucket);
  if (to === undefined) return `${formatBytes(from)} or more`;
  return from === 0 ? `under ${formatBytes(to)}` : `${formatBytes(from)} to ${formatBytes(to)}`;
}

/** How many files there are of each size. All rows share both scales, and the scale of sizes never changes. */
export function SizeHistogram({ rows }: { rows: SizeRow[] }): JSX.Element {
  const bars = rows.flatMap((row) =>
    sizesByBucket(row.sizes).flatMap((sizes, bucket) => (sizes.length > 0 ? { row, bucket, sizes } : [])),
  );
  const tallest = Math.max(1, ...bars.map(({ sizes }) => sizes.length));
  const [picked, picker] = usePicked(bars);
  return (
    <figure class="view">
      <div>
        <div class="sizes" data-rows={rows.length}>
          <div class="sizes-bands">
            {BANDS.map(({ health, label, width }) => (
              <span key={health} data-health={health} style={{ width: percent(width) }}>
                {label}
              </span>
            ))}
          </div>
          {rows.map((row, index) => (
            <div key={index} class="sizes-row" data-earlier={row.earlier}>
              <p class="view-head">
                <b>{row.label}</b>
                <span>{row.note}</span>
              </p>
              <div class="sizes-bars">
                {bars.map(
                  (bar, item) =>
                    bar.row === row && (
                      <button
                        key={bar.bucket}
                        {...picker.mark(item)}
                        data-health={healthOf(BUCKET_STARTS[bar.bucket] ?? 0)}
                        style={{ gridColumn: `${bar.bucket + 1}`, '--share': bar.sizes.length / tallest }}
                        aria-label={`${row.label}: ${plural(bar.sizes.length, 'file')} of ${rangeText(bar.bucket)}`}
                      >
                        {formatNumber(bar.sizes.length)}
                      </button>
                    ),
                )}
              </div>
            </div>
          ))}
        </div>
        <Axis ticks={TICKS} side="bottom" />
      </div>
      <Summary>
        {rows.map(({ label, sizes }) => `${label}, files by size. ${tally(HEALTHS, sizes.map(healthOf))} `)}
      </Summary>
      <Why
        prompt="Each bar counts the files of one size. Select it to see what they hold."
        picker={picker}
        noun="size"
      >
        {picked && (
          <p>
            <b>{plural(picked.sizes.length, 'file')}</b> of {rangeText(picked.bucket)}:{' '}
            {formatBytes(sum(picked.sizes))} in all, or{' '}
            {formatNumber((100 * sum(picked.sizes)) / Math.max(1, sum(picked.row.sizes)))}% of the table’s
            bytes.
          </p>
        )}
      </Why>
    </figure>
  );
}
