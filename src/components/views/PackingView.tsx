import type { JSX } from 'preact';
import type { ScanReport } from '../../engine/report.ts';
import type { PackingReport } from '../../engine/scan/report.ts';
import { formatBytes, formatNumber, plural } from '../../lab/format.ts';
import { emptyTasks, rowGroupsOf } from '../../lab/scan-bytes.ts';
import { sum } from '../../plan/numbers.ts';
import { Legend } from './shared/Legend.tsx';
import { usePicker } from './shared/picker.ts';
import { percent } from './shared/scale.ts';
import { preferTable } from './shared/scans.tsx';
import { Why } from './shared/Why.tsx';
import type { ViewProps } from './view.ts';

const MAX_SPLITS = 300;
/** More marks than this in a row leave no room for gaps. */
const ROOMY_MARKS = 24;

const DECIDERS: Record<PackingReport['decidedBy'], string> = {
  maxPartitionBytes: 'maxPartitionBytes',
  bytesPerCore: 'an even share for each core',
  openCostInBytes: 'openCostInBytes',
};

type Split = PackingReport['tasks'][number][number] & { task: number; empty: boolean };

interface Props {
  scan: ScanReport;
  packing: PackingReport;
  scale: number;
}

function splitsOf({ scan, packing }: Props): Split[] {
  const hasRows = (file: number, task: number): boolean | undefined =>
    scan.files[file]?.anatomy?.rowGroups.some((group) => group.task === task && group.outcome === 'read');
  return packing.tasks
    .flatMap((splits, task) => splits.map((split) => ({ ...split, task })))
    .slice(0, MAX_SPLITS)
    .map((split) => ({ ...split, empty: !hasRows(split.file, split.task) }));
}

function TaskDetail({ scan, packing, task }: Props & { task: number }): JSX.Element {
  const splits = packing.tasks[task] ?? [];
  const groups = rowGroupsOf(scan).filter((group) => group.task === task);
  const read = groups.filter(({ outcome }) => outcome === 'read');
  return (
    <p>
      <strong>Task {task + 1}.</strong> It gets {plural(splits.length, 'split')} of{' '}
      {formatBytes(sum(splits.map(({ length }) => length)))} in all, and each counts for{' '}
      {formatBytes(packing.openCost)} more.{' '}
      {groups.length === 0
        ? 'No row group has its middle there, so it reads no rows.'
        : `It owns ${plural(groups.length, 'row group')}, and reads ${plural(sum(read.map(({ rows }) => rows)), 'row')}.`}
    </p>
  );
}

function Packing(props: Props): JSX.Element {
  const { scan, packing, scale } = props;
  const splits = splitsOf(props);
  const tasks = [...Map.groupBy(splits, ({ task }) => task).values()];
  const files = [...Map.groupBy(splits, ({ file }) => file)].sort(([a], [b]) => a - b);
  const picker = usePicker(tasks.length);
  const top = packing.splitBytes + packing.openCost;
  const share = (bytes: number): string => percent((100 * bytes) / top);
  const empty = emptyTasks(scan);
  return (
    <figure class="view">
      <figcaption class="view-head">
        <code>{scan.table}</code>{' '}
        <span>
          {plural(scan.filesRead, 'file')} in <b>{plural(scan.tasks, 'task')}</b>
          {empty > 0 && `, ${formatNumber(empty)} with no rows`}
        </span>
      </figcaption>
      <p class="view-note">Files, cut into splits</p>
      <div class="packed-files" data-dense={files.length > ROOMY_MARKS || undefined} aria-hidden="true">
        {files.map(([index, own]) => {
          const { bytes = 1, anatomy } = scan.files[index] ?? {};
          const offset = (at: number): string => percent((100 * at) / bytes);
          return (
            <div key={index} style={{ flexGrow: bytes }}>
              {own.map(({ start, length, task, empty }) => (
                <i
                  key={start}
                  class="split"
                  data-empty={empty || undefined}
                  data-picked={task === picker.picked || undefined}
                  style={{ left: offset(start / scale), width: offset(length / scale) }}
                />
              ))}
              {anatomy?.rowGroups.slice(0, MAX_SPLITS).map((group) => (
                <i
                  key={group.start}
                  class="row-group"
                  style={{ left: offset(group.start), width: offset(group.bytes) }}
                />
              ))}
            </div>
          );
        })}
      </div>
      <p class="view-note">
        Tasks, filled up to <b>{formatBytes(packing.splitBytes)}</b>: {DECIDERS[packing.decidedBy]}
      </p>
      <div
        class="packed-tasks"
        data-dense={tasks.length > ROOMY_MARKS || undefined}
        style={{ '--limit': share(packing.splitBytes), '--cost': share(packing.openCost) }}
      >
        {tasks.map((own, task) => (
          <button
            key={task}
            {...picker.mark(task)}
            aria-label={`Task ${task + 1}: ${plural(own.length, 'split')}`}
          >
            {own.flatMap(({ length, empty }, index) => [
              <i
                key={index}
                class="split"
                data-empty={empty || undefined}
                style={{ height: share(length) }}
              />,
              <i key={`cost ${index}`} class="open-cost" />,
            ])}
          </button>
        ))}
      </div>
      <Legend
        entries={[
          { mark: <i class="split" />, label: 'Split' },
          splits.some((split) => split.empty) && {
            mark: <i class="split" data-empty />,
            label: 'Split with no rows',
          },
          { mark: <i class="row-group" />, label: 'Row group and its middle' },
          packing.openCost > 0 && { mark: <i class="open-cost" />, label: 'Open cost' },
        ]}
      />
      {tasks.length < scan.tasks && (
        <p class="view-note">The first {plural(tasks.length, 'task')} are drawn.</p>
      )}
      <Why prompt="Select a task to see what it reads." picker={picker} noun="task">
        {picker.picked !== null && <TaskDetail {...props} task={picker.picked} />}
      </Why>
    </figure>
  );
}

/** Files cut into splits, above the tasks that the splits are packed into. */
export function PackingView({ options, statements }: ViewProps<'packing'>): JSX.Element {
  const scans = statements.flatMap(({ scans, scale }) =>
    scans.flatMap((scan) =>
      scan.packing && scan.tasks > 0 ? [{ table: scan.table, scan, packing: scan.packing, scale }] : [],
    ),
  );
  if (scans.length === 0) return <p class="view-empty">No file was opened.</p>;
  return (
    <div class="view-parts">
      {preferTable(scans, options.table).map((props, index) => (
        <Packing key={index} {...props} />
      ))}
    </div>
  );
}
