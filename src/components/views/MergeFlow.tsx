import type { CSSProperties, JSX } from 'preact';
import type { MergeReport } from '../../engine/report.ts';
import { plural } from '../../lab/format.ts';
import { sumBy } from '../../plan/numbers.ts';
import { type MergeLayout, ribbons, type Span } from './merge-layout.ts';
import { Boxes, Canvas, units } from './shared/PathPlot.tsx';
import { percent } from './shared/scale.ts';

/** Where the lanes start and end, in percent of the width. */
const LANE = { from: 32, to: 68 };
const CROSSINGS = [10, 30, 50, 70, 90]
  .map(units)
  .flatMap((from, _, all) => all.map((to) => `M0 ${from}L${units(100)} ${to}`))
  .join('');

function centredOn({ top, height }: Span): CSSProperties {
  return { top: percent(top + height / 2), height: percent(height) };
}

/** The rows on their way from the old files to the new, through the shuffle or past it. */
export function MergeFlow({ layout, merge }: { layout: MergeLayout; merge?: MergeReport }): JSX.Element {
  const { before, after, source, lanes, rows } = layout;
  const fromFiles = sumBy(before, ({ changed }) => changed);
  const fromSource = { ...source, rows: Math.max(rows.changed, fromFiles) };
  const shuffled = merge?.copiesShuffled
    ? { top: lanes.copied.top, height: lanes.copied.height + lanes.changed.height }
    : lanes.changed;
  return (
    <div class="merge-flow">
      <Canvas>
        {(['changed', 'copied'] as const).map((lane) => {
          const [left = [], right = []] = [before, after].map((files) =>
            files.map((file) => ({ ...file, rows: file[lane] })),
          );
          const inflow = lane === 'changed' ? [...left, fromSource] : left;
          const { top, height } = lanes[lane];
          return (
            height > 0 && (
              <g key={lane} class="merge-lane">
                <path
                  data-ink={lane}
                  d={ribbons(inflow, lanes[lane], 0, LANE.from) + ribbons(right, lanes[lane], 100, LANE.to)}
                />
                <Boxes ink={lane} boxes={[{ x: LANE.from, y: top, width: LANE.to - LANE.from, height }]} />
              </g>
            )
          );
        })}
      </Canvas>
      {rows.copied > 0 && !merge?.copiesShuffled && (
        <p class="merge-station" style={centredOn(lanes.copied)}>
          <span>
            <b>No shuffle</b> {plural(rows.copied, 'row')}
          </span>
        </p>
      )}
      {!!merge?.rowsShuffledToWrite && (
        <p class="merge-station merge-shuffle" style={centredOn(shuffled)}>
          <Canvas>
            <path d={CROSSINGS} />
          </Canvas>
          <span>
            <b>Shuffle</b> {plural(merge.rowsShuffledToWrite, 'row')}
          </span>
        </p>
      )}
    </div>
  );
}
