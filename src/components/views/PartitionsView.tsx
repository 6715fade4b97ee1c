import type { JSX } from 'preact';
import type { ShuffleReport, StatementReport } from '../../engine/report.ts';
import { formatBytes, plural } from '../../lab/format.ts';
import { maxOf, sumBy } from '../../plan/numbers.ts';
import { chooseShuffles, column, guideFor, isPiece, ribbons, stack } from './partitions-layout.ts';
import { Legend } from './shared/Legend.tsx';
import { type Box, Boxes, Canvas, PathPlot, Swatch } from './shared/PathPlot.tsx';
import { usePicker } from './shared/picker.ts';
import { Summary } from './shared/Summary.tsx';
import { percent } from './shared/scale.ts';
import { Facts, Why } from './shared/Why.tsx';
import type { ViewProps } from './view.ts';

const READS: Record<ShuffleReport['read'], string> = {
  plain: 'one for each partition',
  coalesced: 'coalesced',
  skewed: 'skewed partitions split',
  'coalesced and skewed': 'split and coalesced',
  local: 'local, by mapper',
  'bin-packed': 'packed into bins by an optimized write',
  unread: 'nothing reads them',
};

function rangeText(noun: string, [from, to]: [number, number]): string {
  return to - from === 1 ? `${noun} ${from}` : `${noun}s ${from} to ${to - 1}`;
}

function StackedBars({ series, cut }: { series: Box[][]; cut: (index: number) => boolean }): JSX.Element {
  const [own = [], ...others] = series;
  return (
    <>
      <Boxes ink="shuffle" boxes={own.filter((box, index) => box.height > 0 && !cut(index))} />
      <Boxes ink="outlier" boxes={own.filter((_, index) => cut(index))} />
      <Boxes ink="other-side" boxes={others.flat().filter(({ height }) => height > 0)} />
    </>
  );
}

const MOST_MAPPERS_NUMBERED = 20;

/** A bracket over the tasks of each mapper, in a local read. */
function Mappers({ tasks }: Pick<ShuffleReport, 'tasks'>): JSX.Element {
  const groups = [...Map.groupBy(tasks, ({ mappers }) => mappers[0])];
  return (
    <>
      Regrouped by the mapper that wrote the rows
      <div class="partitions-mappers">
        {groups.map(([mapper, own]) => (
          <span key={mapper} style={{ flex: own.length }}>
            {groups.length <= MOST_MAPPERS_NUMBERED && mapper}
          </span>
        ))}
      </div>
    </>
  );
}

interface Props {
  statement: StatementReport;
  main: ShuffleReport;
  sides: ShuffleReport[];
}

function Flow({ statement, main, sides }: Props): JSX.Element {
  const { partitions, tasks } = main;
  const size = (bytes: number): string => formatBytes(bytes * statement.scale);
  const guide = guideFor(statement, main);
  const sizes = (part: 'partitions' | 'tasks'): number[] =>
    main[part].map((_, index) => sumBy(sides, (side) => side[part][index]?.bytes ?? 0));
  const largest = (part: 'partitions' | 'tasks'): number => maxOf(sizes(part));
  const guideBytes = (guide?.bytes ?? 0) / statement.scale;
  const top = Math.max(largest('partitions'), largest('tasks'), guideBytes, 1);
  const heightOf = (bytes: number): number => (100 * bytes) / top;

  // Partitions are numbered first, and then tasks.
  const picker = usePicker(partitions.length + tasks.length);
  const picked = picker.picked ?? -1;
  const pickedTask = tasks[picked - partitions.length];
  const readers = tasks.flatMap((task, index) =>
    task === pickedTask || (picked >= task.reducers[0] && picked < task.reducers[1]) ? [index] : [],
  );
  const overGuide = (index: number): boolean =>
    guide?.kind === 'skew' && (partitions[index]?.bytes ?? 0) > guideBytes;
  const isOutlier = (index: number): boolean => {
    const task = tasks[index];
    return isPiece(main, task) || (!!task && overGuide(task.reducers[0]));
  };

  const row = (part: 'partitions' | 'tasks', first: number, cut: (index: number) => boolean): JSX.Element => {
    const count = main[part].length;
    const series = sides.map((side) => side[part].map(({ bytes }) => bytes));
    const itemAt = (x: number): number => first + Math.min(count - 1, Math.floor((x * count) / 100));
    const holdsPick = picked >= first && picked < first + count;
    return (
      <div class="partitions-row">
        {guide && <i class="partitions-guide" style={{ bottom: percent(heightOf(guideBytes)) }} />}
        {count > 0 && (
          <PathPlot label={`${count} ${part}. Arrow keys step through them.`} picker={picker} itemAt={itemAt}>
            <StackedBars series={stack(series, heightOf)} cut={cut} />
            {holdsPick && (
              <Boxes ink="picked" boxes={[{ ...column(picked - first, count), y: 0, height: 100 }]} />
            )}
          </PathPlot>
        )}
      </div>
    );
  };
  const facts = sides.flatMap((side): [string, string][] => {
    const part = pickedTask ? side.tasks[picked - partitions.length] : side.partitions[picked];
    return part ? [[side.label, `${size(part.bytes)}, ${plural(part.rows, 'lab row')}`]] : [];
  });

  return (
    <figure class="view">
      <div>
        <p class="view-head">
          <span>
            <b>{plural(partitions.length, 'partition')}</b> written by {plural(main.mappers, 'mapper')}
          </span>
          <span>
            largest <b>{size(largest('partitions'))}</b>
          </span>
        </p>
        {row('partitions', 0, overGuide)}
        <div class="partitions-ribbons">
          {main.read === 'local' ? (
            <Mappers tasks={tasks} />
          ) : (
            <Canvas>
              <path data-ink="shuffle" d={ribbons(main, (index) => !isOutlier(index))} />
              <path data-ink="outlier" d={ribbons(main, isOutlier)} />
              <path data-ink="picked" d={ribbons(main, (index) => readers.includes(index))} />
            </Canvas>
          )}
        </div>
        <div class="partitions-tasks">{row('tasks', partitions.length, isOutlier)}</div>
        <p class="view-head">
          <span>
            <b>{plural(tasks.length, 'task')}</b>: {READS[main.read]}
          </span>
          <span>
            largest <b>{size(largest('tasks'))}</b>
          </span>
        </p>
      </div>
      <Summary>
        The median partition holds{' '}
        {size(sizes('partitions').sort((a, b) => a - b)[partitions.length >> 1] ?? 0)}.
      </Summary>
      <Legend
        entries={[
          { mark: <Swatch ink="shuffle" />, label: main.label },
          sides.length > 1 && {
            mark: <Swatch ink="other-side" />,
            label: sides
              .slice(1)
              .map(({ label }) => (label === main.label ? `${label}, the other side` : label))
              .join(', '),
          },
          tasks.some((_, index) => isOutlier(index)) && { mark: <Swatch ink="outlier" />, label: 'Skewed' },
          !!guide && {
            mark: <i class="partitions-guide" />,
            label: `${guide.kind === 'skew' ? 'Skew threshold' : 'Target size'}, ${formatBytes(guide.bytes)}`,
          },
        ]}
      />
      <Why
        prompt="Select a bar to see what it holds. Both rows have the same scale."
        picker={picker}
        noun="bar"
      >
        {picked >= 0 && (
          <>
            <p>
              {pickedTask
                ? `Task ${picked - partitions.length} reads ${rangeText('partition', pickedTask.reducers)} from ${rangeText('mapper', pickedTask.mappers)}.`
                : `Partition ${picked} of ${main.partitioning.replace(/#\d+L?/g, '')} is read by ${plural(readers.length, 'task')}.`}
            </p>
            <Facts facts={facts} />
          </>
        )}
      </Why>
    </figure>
  );
}

/** A shuffle's partitions as they were written, above the tasks that read them. */
export function PartitionsView({ statements }: ViewProps<'partitions'>): JSX.Element {
  const statement = statements.findLast(({ shuffles }) => shuffles.length > 0);
  const sides = statement ? chooseShuffles(statement) : [];
  if (!statement || !sides[0]) return <p class="view-empty">Nothing was shuffled.</p>;
  return <Flow statement={statement} main={sides[0]} sides={sides} />;
}
