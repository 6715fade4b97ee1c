import type { JSX } from 'preact';
import type { StageReport, StatementReport } from '../../engine/report.ts';
import { formatBytes, formatSeconds, plural } from '../../lab/format.ts';
import { maxOf } from '../../plan/numbers.ts';
import { Axis, Grid } from './shared/Axis.tsx';
import { Legend } from './shared/Legend.tsx';
import { type Box, Boxes, Canvas, PathPlot, Swatch } from './shared/PathPlot.tsx';
import { usePicked } from './shared/picker.ts';
import { Summary } from './shared/Summary.tsx';
import { linearScale } from './shared/scale.ts';
import { Why } from './shared/Why.tsx';
import type { ViewProps } from './view.ts';

const STRAGGLER_TIMES_MEDIAN = 2.5;
const KINDS = { scan: 'Reads files', shuffle: 'Reads a shuffle', broadcast: 'Builds a broadcast' };

type Task = StageReport['tasks'][number] & { stage: StageReport; kind: keyof typeof KINDS };

function tasksOf({ stages, shuffles }: StatementReport): Task[] {
  return stages.flatMap((stage) => {
    const source = shuffles.some((shuffle) => stage.after.includes(shuffle.stage)) ? 'shuffle' : 'scan';
    const kind = stage.output === 'broadcast' ? 'broadcast' : source;
    return stage.tasks.map((task): Task => ({ ...task, stage, kind }));
  });
}

function taskWithMost(tasks: Task[], amount: (task: Task) => number): Task | undefined {
  return tasks.toSorted((a, b) => amount(b) - amount(a))[0];
}

function duration({ start, end }: Task): number {
  return end - start;
}

function endOf(tasks: Task[]): number {
  return taskWithMost(tasks, ({ end }) => end)?.end ?? 0;
}

/** The longest task, if it stands out from the others of its stage. */
function stragglerOf(tasks: Task[]): Task | undefined {
  const longest = taskWithMost(tasks, duration);
  const peers = tasks.filter(({ stage }) => stage === longest?.stage).map(duration);
  const median = peers.toSorted((a, b) => a - b)[peers.length >> 1] ?? 0;
  return longest && duration(longest) > STRAGGLER_TIMES_MEDIAN * median ? longest : undefined;
}

function Timeline({
  statement,
  before,
}: {
  statement: StatementReport;
  before?: StatementReport;
}): JSX.Element {
  const tasks = tasksOf(statement);
  const tasksBefore = before ? tasksOf(before) : [];
  const unchanged = tasksBefore.length === tasks.length && endOf(tasksBefore) === endOf(tasks);
  const earlier = unchanged ? [] : tasksBefore;
  const [picked, picker] = usePicked(tasks);
  const straggler = stragglerOf(tasks);
  const slots = 1 + (taskWithMost([...tasks, ...earlier], ({ slot }) => slot)?.slot ?? 0);
  const { at, ticks } = linearScale(0, Math.max(endOf(tasks), endOf(earlier)), { format: formatSeconds });

  const box = ({ start, end, slot }: Task): Box => {
    const width = at(end) - at(start);
    return {
      x: at(start),
      width: width - Math.min(0.25, width / 4),
      y: (100 * slot + 8) / slots,
      height: 84 / slots,
    };
  };
  const itemAt = (x: number, y: number): number => {
    const distance = (task: Task): number =>
      100 * Math.abs(task.slot - Math.floor((y * slots) / 100)) +
      Math.max(0, at(task.start) - x, x - at(task.end));
    const nearest = taskWithMost(tasks, (task) => -distance(task));
    return nearest ? tasks.indexOf(nearest) : 0;
  };
  const kinds = Object.entries(KINDS).filter(([kind]) => tasks.some((task) => task.kind === kind));

  return (
    <figure class="view">
      <div>
        <p class="view-head">
          <span>
            <b>Tasks over modelled time</b>, a row for each core
          </span>
          <span>
            ends at <b>{formatSeconds(endOf(tasks))}</b>
          </span>
        </p>
        <div class="timeline">
          <Grid ticks={ticks} side="bottom" />
          <div class="timeline-run">
            <PathPlot
              label={`${plural(tasks.length, 'task')} over time. Arrow keys step through them.`}
              picker={picker}
              itemAt={itemAt}
            >
              {kinds.map(([kind]) => (
                <Boxes key={kind} ink={kind} boxes={tasks.filter((task) => task.kind === kind).map(box)} />
              ))}
              {straggler && <Boxes ink="outlier" boxes={[box(straggler)]} />}
              {picked && <Boxes ink="picked" boxes={[box(picked)]} />}
            </PathPlot>
          </div>
          {earlier.length > 0 && (
            <div class="timeline-run" data-earlier>
              <Canvas>
                <Boxes ink="earlier" boxes={earlier.map(box)} />
              </Canvas>
            </div>
          )}
        </div>
        <Axis ticks={ticks} side="bottom" />
      </div>
      <Summary>
        {plural(tasks.length, 'task')} on {plural(new Set(tasks.map(({ slot }) => slot)).size, 'core')}. The
        longest takes {formatSeconds(maxOf(tasks.map(duration)))}.
      </Summary>
      <Legend
        entries={[
          ...kinds.map(([kind, label]) => ({ mark: <Swatch ink={kind} />, label })),
          !!straggler && {
            mark: <Swatch ink="outlier" />,
            label: `Straggler, ${formatSeconds(duration(straggler))}`,
          },
          earlier.length > 0 && {
            mark: <Swatch ink="earlier" />,
            label: `Run before, ${formatSeconds(endOf(earlier))}`,
          },
        ]}
      />
      <Why prompt="Select a task to see what it reads." picker={picker} noun="task">
        {picked && (
          <p>
            This task reads <b>{formatBytes(picked.bytes * statement.scale)}</b> in{' '}
            {formatSeconds(duration(picked))}. Its stage, number {picked.stage.id}, has{' '}
            {plural(picked.stage.tasks.length, 'task')} and makes a {picked.stage.output} from{' '}
            {picked.stage.label}.
          </p>
        )}
      </Why>
    </figure>
  );
}

function lastWithTasks(statements: StatementReport[]): StatementReport | undefined {
  return statements.findLast(({ stages }) => stages.some(({ tasks }) => tasks.length > 0));
}

/** Each task on its slot of the modelled cluster, above the run before on the same axis. */
export function TimelineView({ statements, before }: ViewProps<'timeline'>): JSX.Element {
  const statement = lastWithTasks(statements);
  return statement ? (
    <Timeline statement={statement} before={lastWithTasks(before)} />
  ) : (
    <p class="view-empty">No task ran.</p>
  );
}
