import type { JSX } from 'preact';
import type { JoinReport, RangeJoinReport } from '../../engine/report.ts';
import { formatNumber, plural } from '../../lab/format.ts';
import { layOutBins, type PlacedBin, positionText, type Track } from './bins-layout.ts';
import { Axis } from './shared/Axis.tsx';
import { Bars } from './shared/Bars.tsx';
import { Checklist } from './shared/Checklist.tsx';
import { Legend } from './shared/Legend.tsx';
import { usePicker } from './shared/picker.ts';
import { extentStyle, percent } from './shared/scale.ts';
import { Why } from './shared/Why.tsx';
import type { ViewProps } from './view.ts';

/** With more bins than this, their counts would collide on a phone. */
const MAX_LABELS = 24;
/** With more rows than this, marks shrink. */
const MAX_LARGE_MARKS = 28;

interface Binned {
  join: JoinReport;
  range: RangeJoinReport;
}

function TrackRows({ track, picked }: { track: Track; picked?: number }): JSX.Element {
  const { label, points, lanes, rows } = track;
  return (
    <div
      class="bins-track"
      data-dense={rows.length > MAX_LARGE_MARKS || undefined}
      style={{ '--lanes': lanes }}
    >
      <span>{label}</span>
      {rows.map(({ from, cut, to, lane, bins: [first, last] }, index) => (
        <i
          key={index}
          class={points ? 'bins-point' : 'bins-interval'}
          data-apart={(picked !== undefined && (picked < first || picked > last)) || undefined}
          style={{ '--lane': lane, left: percent(from), width: points ? undefined : percent(to - from) }}
        >
          {last > first && to > from && (
            <i class="bins-copy" style={{ left: percent((100 * (cut - from)) / (to - from)) }} />
          )}
        </i>
      ))}
    </div>
  );
}

function describeBin({ bin, left, right, pairs }: PlacedBin, { join, range }: Binned): string {
  const [from, to] = [bin, bin + 1].map((edge) => positionText(edge * range.binSize, range.unit));
  const rows = `${plural(left, 'row')} of ${join.left.label} and ${formatNumber(right)} of ${join.right.label}`;
  const keyed = pairs < left * right ? ' with equal keys' : '';
  return `The bin from ${from} up to ${to} holds ${rows}: ${plural(pairs, 'pair')}${keyed} to compare.`;
}

function NumberLine(binned: Binned): JSX.Element {
  const layout = layOutBins(binned.join, binned.range);
  const picker = usePicker(layout?.bins.length ?? 0);
  if (!layout) return <p class="view-empty">There are no rows to draw.</p>;
  const { ticks, edges, bins, tracks, whole } = layout;
  const picked = bins[picker.picked ?? -1];
  const most = Math.max(1, ...bins.map(({ pairs }) => pairs));
  const few = bins.length <= MAX_LABELS;
  return (
    <>
      <div>
        <div class="bins" data-few={few || undefined}>
          {tracks.map((track, index) => (
            <TrackRows key={index} track={track} picked={picked?.bin} />
          ))}
          <svg viewBox="0 0 100 1" preserveAspectRatio="none" aria-hidden="true">
            <path d={edges?.map((at) => `M${at.toFixed(2)} 0v1`).join('')} />
          </svg>
          <div class="bins-track bins-pairs">
            <span>candidate pairs</span>
            {!edges && <p>The bins are too narrow to draw.</p>}
          </div>
          {bins.map((bin, index) => (
            <button
              key={bin.bin}
              {...picker.mark(index)}
              class="bins-bin"
              style={extentStyle([bin.from, bin.to])}
              aria-label={few ? describeBin(bin, binned) : plural(bin.pairs, 'pair')}
            >
              {few && formatNumber(bin.pairs)}
              <i style={{ '--share': (bin.pairs / most).toFixed(2) }} />
            </button>
          ))}
        </div>
        <Axis ticks={ticks} side="bottom" />
      </div>
      <Legend
        entries={[
          { mark: <i class="bins-interval" />, label: 'An interval, in its first bin' },
          { mark: <i class="bins-copy" />, label: 'Its copies in later bins' },
          binned.range.points !== null && { mark: <i class="bins-point" />, label: 'A point' },
          !whole && { mark: null, label: 'Only the start of the line is drawn' },
        ]}
      />
      {bins.length > 0 && (
        <Why prompt="Select a bin to see which rows meet in it." picker={picker} noun="bin">
          {picked && describeBin(picked, binned)}
        </Why>
      )}
    </>
  );
}

function binsText({ binsUsed, binSize, unit }: RangeJoinReport): string {
  const size = unit ? plural(binSize, unit.slice(0, -1)) : String(binSize);
  return `${plural(binsUsed, 'bin')} in use, each ${size} wide`;
}

function JoinBins({ join }: { join: JoinReport }): JSX.Element {
  const { left, right, range } = join;
  const amounts = [
    { label: 'All pairs', value: left.rows * right.rows, colour: 'skipped' },
    { label: 'Candidate pairs', value: join.candidatePairs, colour: 'read' },
    { label: 'Result rows', value: join.outputRows, colour: 'matched' },
  ];
  return (
    <figure class="view">
      <figcaption class="view-head">
        <code>
          {left.label} ({formatNumber(left.rows)}) × {right.label} ({formatNumber(right.rows)})
        </code>{' '}
        <span>{range ? binsText(range) : `No bins: ${join.strategy}`}</span>
      </figcaption>
      {range ? <NumberLine join={join} range={range} /> : <Checklist checks={join.rangeChecks} />}
      <Bars bars={amounts.map((amount) => ({ ...amount, text: formatNumber(amount.value) }))} />
    </figure>
  );
}

/** A range join's rows on a number line that is cut into bins, or why the join has none. */
export function BinsView({ statements }: ViewProps<'bins'>): JSX.Element {
  const joins = statements.flatMap((statement) => statement.joins);
  if (joins.length === 0) return <p class="view-empty">This statement ran no join.</p>;
  return (
    <div class="view-parts">
      {joins.map((join, index) => (
        <JoinBins key={index} join={join} />
      ))}
    </div>
  );
}
