import type { JSX } from 'preact';
import { useContext } from 'preact/hooks';
import type { ColumnInfo, ScanReport } from '../../engine/report.ts';
import { plural } from '../../lab/format.ts';
import { readKnob } from '../../lab/knobs/knob.ts';
import { listStops, positionOf } from '../../lab/knobs/scale.ts';
import { positionAlong, positionsOf, stopNear } from './knob-stops.ts';
import { RangeBars } from './RangeBars.tsx';
import { chooseColumn, layOutRanges } from './ranges-layout.ts';
import { Axis, Grid } from './shared/Axis.tsx';
import { Band, type Grip } from './shared/Band.tsx';
import { EditorSql } from './shared/editor-sql.ts';
import { Legend } from './shared/Legend.tsx';
import { usePicked } from './shared/picker.ts';
import { type Extent, percent } from './shared/scale.ts';
import { ScanHead, ScannedFileDetail, scansOf, UnusedFilters } from './shared/scans.tsx';
import { Why } from './shared/Why.tsx';
import type { ViewProps } from './view.ts';

const MAX_ROW_PIXELS = 22;

type PlotProps = ViewProps<'ranges'> & { scan: ScanReport; column: ColumnInfo };

function RangePlot({ scan, column, options, lab, statements, setKnob }: PlotProps): JSX.Element {
  const sql = useContext(EditorSql);
  const knob = lab.knobs.find(({ id }) => id === options.knob);
  const interval = scan.filters.find((filter) => filter.interval?.column === column.name)?.interval;
  const value = knob && 'stops' in knob && interval ? readKnob(knob, sql) : null;
  const stops = knob && 'stops' in knob && value !== null ? listStops(knob.stops) : [];

  const { scale, domain, bars, band, keys } = layOutRanges(
    scan,
    column,
    options.order,
    positionsOf([stops[0], stops.at(-1)]),
  );
  const [picked, picker] = usePicked(bars);

  // While the editor is ahead of the results, the band follows the knob, and so the pointer.
  const ends = positionsOf([value].flat());
  const [from = 0, to = from] = ends.map(scale.at);
  const ahead = ends.length === 2 && !statements.some((statement) => sql.includes(statement.sql));
  const extent: Extent | null = ahead && from <= to ? [from, to] : band;

  // A slider moves the one closed end of `x < 5`, or the whole of `x = 5`.
  const sliderGrip = interval?.from ? (interval.to ? 'both' : 'from') : 'to';
  const grips: Grip[] = ends.length === 2 ? ['both', 'from', 'to'] : ends.map(() => sliderGrip);

  const drag = (dragged: Extent, grip: Grip): void => {
    const [low = 0, high = 0] = dragged.map((share) => positionAlong(domain, share));
    // Rounding each end alone would make the band breathe as it moves.
    const start = stopNear(stops, low);
    const end = stopNear(stops, grip === 'both' ? (positionOf(start) ?? low) + high - low : high);
    if (knob) setKnob(knob.id, knob.type === 'range' ? [start, end] : grip === 'to' ? end : start);
  };

  const swatch = (kind: string): JSX.Element => <i class="range-bar" data-kind={kind} />;
  const keyCount =
    scan.dynamicPruning.find((each) => each.applied && each.column === column.name)?.keyCount ?? 0;
  return (
    <figure class="view">
      <ScanHead scan={scan} column={column.name} />
      <div>
        <div class="ranges" style={{ height: Math.min(options.height, bars.length * MAX_ROW_PIXELS) }}>
          <Grid ticks={scale.ticks} side="bottom" />
          <RangeBars scan={scan} bars={bars} picker={picker} />
          {keys.map((at) => (
            <i key={at} class="range-key" style={{ left: percent(at) }} />
          ))}
          {extent && (
            <Band
              extent={extent}
              onDrag={grips.length > 0 ? drag : undefined}
              grips={grips}
              onTap={(share) => picker.pick(Math.max(0, Math.floor(share * bars.length)))}
            />
          )}
        </div>
        <Axis ticks={scale.ticks} side="bottom" />
      </div>
      <Legend
        entries={[
          { mark: swatch('read'), label: 'File read, from its min to its max' },
          { mark: swatch('skipped'), label: 'File skipped' },
          bars.some((bar) => !bar.extent) && {
            mark: <i class="range-bar" data-kind="read" data-unknown />,
            label: 'No min and max',
          },
          extent !== null && { mark: <i class="band" />, label: 'What the query asks for' },
          keys.length > 0 && {
            mark: <i class="range-key" />,
            label: `${plural(keyCount, 'join key')}${keyCount > 1000 ? ', the lowest 1,000 drawn' : ''}`,
          },
        ]}
      />
      {!lab.views.some(({ type }) => type === 'files') && <UnusedFilters scan={scan} />}
      <Why prompt="Select a bar to see why its file was read or skipped." picker={picker}>
        {picked && <ScannedFileDetail scan={scan} file={picked.file} />}
      </Why>
    </figure>
  );
}

/** A bar for each file, from its least to its greatest value of one column. */
export function RangesView(props: ViewProps<'ranges'>): JSX.Element {
  const { table, column: wanted } = props.options;
  const scans = scansOf(props.statements, table).filter(({ files }) => files.length > 0);
  // One file shows nothing about skipping, so a small dimension table gives way to the fact table.
  const several = scans.filter(({ files }) => files.length > 1);
  if (scans.length === 0)
    return <p class="view-empty">No data file was scanned, so there are no ranges to draw.</p>;
  return (
    <div class="view-parts">
      {(several.length > 0 ? several : scans).map((scan, index) => {
        const column = chooseColumn(scan, wanted);
        return column && <RangePlot key={index} {...props} scan={scan} column={column} />;
      })}
    </div>
  );
}
