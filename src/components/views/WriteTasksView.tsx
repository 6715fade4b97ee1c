import type { JSX } from 'preact';
import type { FileInfo } from '../../engine/report.ts';
import { healthOf } from '../../lab/file-sizes.ts';
import { formatBytes, plural } from '../../lab/format.ts';
import { partitionLabel } from './shared/partition-label.ts';
import { usePicked } from './shared/picker.ts';
import { Facts, Why } from './shared/Why.tsx';
import type { ViewProps } from './view.ts';
import './shared/size-histogram.css';

const MOST = { tasks: 48, partitions: 6 };
/** A file of this size, or more, is as tall as its row. */
const FULL_SIZE = 2 ** 30;

/** Spark names a file after the task that wrote it. */
function taskOf({ path }: FileInfo): number {
  return Number(/(?:^|\/)part-(\d+)-[^/]*$/.exec(path)?.[1]);
}

/** The last write's files, with a column for each task and a row for each partition. A square's area is its size. */
export function WriteTasksView({ statements }: ViewProps<'write-tasks'>): JSX.Element | null {
  const statement = statements.findLast(({ write }) => write?.added.length);
  const files = statement?.write?.added ?? [];
  const allTasks = [...Map.groupBy(files, taskOf)];
  const allPartitions = [...new Set(files.map(partitionLabel))].sort();
  const [tasks, partitions] = [allTasks.slice(0, MOST.tasks), allPartitions.slice(0, MOST.partitions)];
  const [picked, picker] = usePicked(tasks);
  if (!statement) return null;

  const sizeOf = ({ bytes }: FileInfo): number => bytes * statement.scale;
  const square = (file: FileInfo): JSX.Element => (
    <i
      key={file.path}
      data-health={healthOf(sizeOf(file))}
      style={{ '--side': Math.sqrt(Math.min(1, sizeOf(file) / FULL_SIZE)).toFixed(2) }}
    />
  );
  const cut = tasks.length < allTasks.length || partitions.length < allPartitions.length;
  return (
    <figure class="view">
      <p class="view-head">
        <span>
          <b>{plural(allTasks.length, 'task')}</b> wrote <b>{plural(files.length, 'file')}</b>
          {partitions[0] && ` to ${plural(allPartitions.length, 'partition')}`}
        </span>
        <span>{cut ? 'Only the first are drawn' : 'A column is a task, and a square is a file'}</span>
      </p>
      <div class="writers">
        <div aria-hidden="true">
          {partitions.map((partition) => (
            <span key={partition}>{partition}</span>
          ))}
        </div>
        {tasks.map(([task, own], index) => (
          <button
            key={task}
            {...picker.mark(index)}
            aria-label={`Task ${task}: ${plural(own.length, 'file')}`}
          >
            {partitions.map((partition) => (
              <span key={partition}>
                {own.filter((file) => partitionLabel(file) === partition).map(square)}
              </span>
            ))}
          </button>
        ))}
      </div>
      <Why prompt="Select a task to see its files." picker={picker} noun="task">
        {picked && (
          <>
            <p>
              Task {picked[0]} wrote <b>{plural(picked[1].length, 'file')}</b>. No file can hold rows of two
              tasks, or of two partitions.
            </p>
            <Facts
              facts={picked[1]
                .slice(0, MOST.partitions)
                .map((file) => [partitionLabel(file) || 'Size', formatBytes(sizeOf(file))])}
            />
          </>
        )}
      </Why>
    </figure>
  );
}
