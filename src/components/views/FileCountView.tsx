import type { JSX } from 'preact';
import { commitsOf, type WriteReport } from '../../engine/report.ts';
import { scaledSizes } from '../../lab/file-sizes.ts';
import { formatBytes, plural } from '../../lab/format.ts';
import { sum } from '../../plan/numbers.ts';
import { Axis, Grid } from './shared/Axis.tsx';
import { Checklist } from './shared/Checklist.tsx';
import { entriesFor, Legend } from './shared/Legend.tsx';
import { partitionLabel } from './shared/partition-label.ts';
import { usePicked } from './shared/picker.ts';
import { Summary } from './shared/Summary.tsx';
import { linearScale, percent } from './shared/scale.ts';
import { Why } from './shared/Why.tsx';
import type { ViewProps } from './view.ts';

const MOST = { commits: 60, checks: 4 };
const PARTS = { kept: 'Older files', written: 'New from a write', compacted: 'New from OPTIMIZE' };

function partOf({ operation }: WriteReport): keyof typeof PARTS {
  return operation === 'OPTIMIZE' ? 'compacted' : 'written';
}

function Explanation({ write, bytes }: { write: WriteReport; bytes: number }): JSX.Element {
  const { version, operation, auto, added, removed, kept, autoCompaction = [] } = write;
  const checks = autoCompaction.slice(0, MOST.checks).map((check) => ({
    ...check,
    label: partitionLabel(check) ? `${check.label}, in partition ${partitionLabel(check)}` : check.label,
  }));
  return (
    <>
      <p>
        <b>
          Version {version}, {auto ? 'auto compaction' : operation}
        </b>
        , wrote {formatBytes(bytes)} in {plural(added.length, 'file')} and removed {removed.length}, which
        leaves {kept.length + added.length}.{checks.length > 0 && ' Then auto compaction made its test:'}
      </p>
      {checks.length > 0 && <Checklist checks={checks} />}
    </>
  );
}

/** A column for each commit that wrote files: the table's files above the line, and the bytes written below it. */
export function FileCountView({ statements }: ViewProps<'file-count'>): JSX.Element {
  const commits = statements
    .flatMap((statement) =>
      commitsOf(statement).map((write) => ({
        write,
        files: write.kept.length + write.added.length,
        bytes: sum(scaledSizes(write.added, statement.scale)),
      })),
    )
    .filter(({ write }) => write.added.length > 0)
    .slice(-MOST.commits);
  const [picked, picker] = usePicked(commits);
  if (commits.length === 0) return <p class="view-empty">No file was written.</p>;

  const drawn = commits.flatMap(({ write }) =>
    write.kept.length > 0 ? [partOf(write), 'kept'] : partOf(write),
  );
  const mostBytes = Math.max(...commits.map(({ bytes }) => bytes));
  const { at, ticks } = linearScale(0, Math.max(...commits.map(({ files }) => files)), {
    ticks: 4,
    nice: true,
    whole: true,
  });
  return (
    <figure class="view">
      <p class="view-head">
        <span>
          <b>Files in the table</b> after each commit
        </span>
      </p>
      <div class="file-count">
        <div>
          <Grid ticks={ticks} side="left" />
          <Axis ticks={ticks} side="left" />
        </div>
        {commits.map(({ write, files, bytes }, index) => (
          <button
            key={index}
            {...picker.mark(index)}
            aria-label={`Version ${write.version}, ${write.operation}: ${plural(files, 'file')}`}
          >
            <span>
              <i data-part={partOf(write)} style={{ height: percent(at(write.added.length)) }} />
              <i data-part="kept" style={{ height: percent(at(write.kept.length)) }} />
            </span>
            <span>
              <i data-part={partOf(write)} style={{ height: percent((100 * bytes) / mostBytes) }} />
            </span>
          </button>
        ))}
      </div>
      <p class="view-head">
        <span>
          <b>Data written</b> by each commit, up to {formatBytes(mostBytes)}
        </span>
      </p>
      <Summary>
        Files after each of {plural(commits.length, 'commit')}: {commits.map(({ files }) => files).join(', ')}
        . They wrote {formatBytes(sum(commits.map(({ bytes }) => bytes)))} in all.
      </Summary>
      <Legend entries={entriesFor(PARTS, drawn, (part) => <i class="swatch" data-part={part} />)} />
      <Why
        prompt="Select a commit to see what it did, and whether it set off a compaction."
        picker={picker}
        noun="commit"
      >
        {picked && <Explanation {...picked} />}
      </Why>
    </figure>
  );
}
