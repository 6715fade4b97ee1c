import type { JSX } from 'preact';
import { useContext } from 'preact/hooks';
import type { ColumnInfo, ScannedFile, ScanReport } from '../../engine/report.ts';
import { plural } from '../../lab/format.ts';
import type { Knob } from '../../lab/knobs/schema.ts';
import { sumBy } from '../../plan/numbers.ts';
import { layOutAxis } from './boxes-layout.ts';
import { boxStyle, type Pair, QueryBox } from './QueryBox.tsx';
import { Axis } from './shared/Axis.tsx';
import type { Grip } from './shared/Band.tsx';
import { EditorSql } from './shared/editor-sql.ts';
import { Legend } from './shared/Legend.tsx';
import { usePicked } from './shared/picker.ts';
import { Summary, tally } from './shared/Summary.tsx';
import { type Extent, percent, polylinePoints } from './shared/scale.ts';
import {
  fileTitle,
  MAX_FILES,
  ScanHead,
  ScannedFileDetail,
  scansOf,
  UnusedFilters,
} from './shared/scans.tsx';
import { Why } from './shared/Why.tsx';
import type { ViewProps } from './view.ts';

const WHOLE: Extent = [0, 100];
/** A box that covers more of the plot than this hides the others like it. */
const SPRAWLING_AREA = 0.8;
const KINDS = { read: 'File read', wasted: 'Read, but no row matched', skipped: 'File skipped' };

type Kind = keyof typeof KINDS;
type PlotProps = ViewProps<'boxes'> & { scan: ScanReport; columns: Pair<ColumnInfo> };

function kindOf({ outcome, rowsMatched }: ScannedFile): Kind {
  return outcome !== 'read' ? 'skipped' : rowsMatched === 0 ? 'wasted' : 'read';
}

/** In whole plots. */
function areaOf([[left, right], [bottom, top]]: Pair<Extent>): number {
  return ((right - left) * (top - bottom)) / 100 ** 2;
}

function Path({ boxes }: { boxes: Pair<Extent>[] }): JSX.Element {
  const centres = boxes.map(([x, y]) => ({ x: (x[0] + x[1]) / 2, y: (y[0] + y[1]) / 2 }));
  return (
    <svg class="boxes-path" viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
      <polyline points={polylinePoints(centres)} />
      {/* A line of no length with round ends is a dot that the stretched view box cannot squash. */}
      <path d={centres.map((centre) => `M${polylinePoints([centre])}h0`).join('')} />
    </svg>
  );
}

function BoxPlot({ scan, columns, options, lab, statements, setKnob }: PlotProps): JSX.Element {
  const sql = useContext(EditorSql);
  const knobOf = (axis: 0 | 1): Knob | undefined => lab.knobs.find(({ id }) => id === options.knobs?.[axis]);
  const [x, y] = [layOutAxis(scan, columns[0], knobOf(0), sql), layOutAxis(scan, columns[1], knobOf(1), sql)];
  const files = scan.files.slice(0, MAX_FILES).map((file) => {
    const box: Pair<Extent> = [x.extentOf(file) ?? WHOLE, y.extentOf(file) ?? WHOLE];
    return { file, box, kind: kindOf(file), area: areaOf(box) };
  });
  const [picked, picker] = usePicked(files);

  // While the editor is ahead of the results, the query follows the knobs, and so the pointer.
  const ahead = !statements.some((statement) => sql.includes(statement.sql));
  const [across, up] = [x, y].map(({ handle, asked }) => (ahead && handle ? handle.extent : asked));
  const query: Pair<Extent> = [across ?? WHOLE, up ?? WHOLE];
  const showsQuery = Boolean(across ?? up) && query.every(([from, to]) => from <= to);
  const drag = (start: Pair<Extent>, grips: Pair<Grip>, by: Pair<number>): void => {
    if (x.handle) setKnob(x.handle.id, x.handle.dragged(start[0], grips[0], by[0]));
    if (y.handle) setKnob(y.handle.id, y.handle.dragged(start[1], grips[1], by[1]));
  };

  // Fills add up where boxes overlap, so a deep pile gets a thinner wash.
  const readDepth = sumBy(files, ({ kind, area }) => (kind === 'skipped' ? 0 : area));
  const skippedDepth = sumBy(files, ({ kind, area }) => (kind === 'skipped' ? area : 0));
  const sprawling = files.filter(({ area }) => area > SPRAWLING_AREA).length;
  return (
    <figure class="view">
      <ScanHead scan={scan} />
      <div class="boxes-frame">
        <code class="axis-name boxes-name-y">{columns[1].name}</code>
        <div
          class="boxes"
          style={{
            height: options.height,
            '--wash': percent(Math.min(22, 2.5 + 30 / readDepth)),
            '--skipped-wash': percent(Math.min(7, 10 / skippedDepth)),
          }}
        >
          <Axis ticks={y.ticks} side="left" />
          {files.map(({ file, box, kind, area }, index) => (
            <button
              key={index}
              {...picker.mark(index)}
              class="box"
              data-kind={kind}
              // Small boxes lie on top, or a large one would hide them from the pointer.
              style={{ ...boxStyle(box), '--layer': Math.round(100 * (1 - area)) }}
              aria-label={fileTitle(scan, file, index)}
            />
          ))}
          {options.path && <Path boxes={files.map(({ box }) => box)} />}
          {showsQuery && (
            <QueryBox
              box={query}
              onDrag={(x.handle ?? y.handle) && drag}
              onTap={(beneath) => beneath.find((each): each is HTMLElement => each.matches('.box'))?.click()}
            />
          )}
        </div>
        <Axis ticks={x.ticks} side="bottom" />
        <code class="axis-name">{columns[0].name}</code>
      </div>
      <Summary>
        A file’s box covers on average{' '}
        {Math.round((100 * sumBy(files, ({ area }) => area)) / (files.length || 1))}% of the plot.{' '}
        {tally(
          KINDS,
          files.map(({ kind }) => kind),
        )}
      </Summary>
      <Legend
        entries={[
          ...Object.entries(KINDS).map(([kind, label]) => ({
            mark: <i class="box" data-kind={kind} />,
            label,
          })),
          showsQuery && { mark: <i class="query-box" />, label: 'What the query asks for' },
          options.path && { mark: <i class="boxes-line" />, label: 'Order of files' },
        ]}
      />
      {sprawling > 1 && (
        <p class="view-note">
          {plural(sprawling, 'file')} span nearly all of both columns, so their boxes lie on top of each
          other.
        </p>
      )}
      <UnusedFilters scan={scan} />
      <Why prompt="Select a box to see why its file was read or skipped." picker={picker}>
        {picked && <ScannedFileDetail scan={scan} file={picked.file} />}
      </Why>
    </figure>
  );
}

/** A box for each file, from its least to its greatest values of two columns. */
export function BoxesView(props: ViewProps<'boxes'>): JSX.Element {
  const { table, x, y } = props.options;
  const plots = scansOf(props.statements, table).flatMap((scan, index) => {
    const [across, up] = [x, y].map((name) => scan.columns.find((each) => each.name.toLowerCase() === name));
    return across && up ? [<BoxPlot key={index} {...props} scan={scan} columns={[across, up]} />] : [];
  });
  if (plots.length > 0) return <div class="view-parts">{plots}</div>;
  return (
    <p class="view-empty">
      No table with <code>{x}</code> and <code>{y}</code> was read.
    </p>
  );
}
