import type { JSX } from 'preact';
import type { CompactionReport, FileInfo, StatementReport } from '../../engine/report.ts';
import { formatBytes, plural } from '../../lab/format.ts';
import { maxOf } from '../../plan/numbers.ts';
import { entriesFor, Legend } from './shared/Legend.tsx';
import { partitionLabel } from './shared/partition-label.ts';
import { usePicked } from './shared/picker.ts';
import { Summary, tally } from './shared/Summary.tsx';
import { percent } from './shared/scale.ts';
import { Why } from './shared/Why.tsx';
import type { ViewProps } from './view.ts';

const MOST = { files: 120, bins: 13 };
const FATES = { packed: 'Rewritten', alone: 'Alone in its bin, so left', large: 'Large enough, so left' };

interface Placed {
  file: FileInfo;
  size: number;
  fate: keyof typeof FATES;
  bin?: number;
}

/** Partition by partition, from the smallest file to the largest. */
function placeFiles({ bins, largeEnough }: CompactionReport, scale: number): Placed[] {
  const binned = bins.flatMap((files, bin) =>
    files.map((file) => ({ file, bin, fate: files.length > 1 ? ('packed' as const) : ('alone' as const) })),
  );
  return [...binned, ...largeEnough.map((file) => ({ file, fate: 'large' as const }))]
    .map((placed) => ({ ...placed, size: placed.file.bytes * scale }))
    .sort((a, b) => partitionLabel(a.file).localeCompare(partitionLabel(b.file), 'en') || a.size - b.size);
}

function reasonFor({ fate, bin = 0 }: Placed, { bins, minFileSize, maxFileSize }: CompactionReport): string {
  if (fate === 'large') return `It is not under ${formatBytes(minFileSize)}, so OPTIMIZE leaves it.`;
  if (fate === 'alone')
    return `Taken in order of size, it shares no bin of ${formatBytes(maxFileSize)} with another file of its partition. Copying it would gain nothing.`;
  return `It is one of ${plural(bins[bin]?.length ?? 0, 'file')} in bin ${bin + 1}, which are rewritten as one.`;
}

function Steps({ statement, report }: { statement: StatementReport; report: CompactionReport }): JSX.Element {
  const { bins, minFileSize, maxFileSize } = report;
  const { scale, write } = statement;
  const all = placeFiles(report, scale);
  const shown = all.slice(0, MOST.files);
  const [picked, picker] = usePicked(shown);
  const top = maxOf(
    all.map(({ size }) => size),
    1,
  );
  const rewritten = bins.filter((bin) => bin.length > 1);
  const outcomeOf = (bin: FileInfo[]): string => {
    const made = write?.added[rewritten.indexOf(bin)];
    return made ? `${bin.length} files → ${formatBytes(made.bytes * scale)}` : 'left alone';
  };
  return (
    <figure class="view">
      <p class="view-head">
        <b>1. Take the files under {formatBytes(minFileSize)}</b>
        <span>
          {bins.flat().length} of {plural(all.length, 'file')}, by size
        </span>
      </p>
      <div class="packing-files">
        {shown.map(({ file, size, fate }, index) => (
          <button
            key={file.path}
            {...picker.mark(index)}
            data-fate={fate}
            style={{ '--share': percent((100 * size) / top) }}
            aria-label={`${formatBytes(size)}. ${FATES[fate]}`}
          />
        ))}
        {minFileSize <= top && (
          <span style={{ bottom: percent((100 * minFileSize) / top) }}>minFileSize</span>
        )}
      </div>
      <p class="view-head">
        <b>2. Fill bins of {formatBytes(maxFileSize)}, smallest first</b>
        <b>3. One file each</b>
      </p>
      <ol class="packing-bins">
        {bins.slice(0, MOST.bins).map((bin, index) => (
          <li key={index} data-fate={bin.length > 1 ? 'packed' : 'alone'}>
            <span>{(bin[0] && partitionLabel(bin[0])) || `Bin ${index + 1}`}</span>
            <div>
              {bin.slice(0, MOST.files).map((file) => (
                <i
                  key={file.path}
                  data-picked={file === picked?.file || undefined}
                  style={{ width: percent((100 * file.bytes * scale) / maxFileSize) }}
                />
              ))}
            </div>
            <b>{outcomeOf(bin)}</b>
          </li>
        ))}
      </ol>
      {(bins.length > MOST.bins || all.length > MOST.files) && (
        <p class="view-note">
          Only the first files and bins are drawn. There are {plural(bins.length, 'bin')}.
        </p>
      )}
      {!write && <p class="view-note">No bin has two files, so there is no commit.</p>}
      <Summary>
        {tally(
          FATES,
          all.map(({ fate }) => fate),
        )}
      </Summary>
      <Legend
        entries={entriesFor(
          FATES,
          all.map(({ fate }) => fate),
          (fate) => <i class="swatch" data-fate={fate} />,
        )}
      />
      <Why prompt="Select a file at the top to follow it." picker={picker}>
        {picked && (
          <p>
            This file has <b>{formatBytes(picked.size)}</b>. {reasonFor(picked, report)}
          </p>
        )}
      </Why>
    </figure>
  );
}

/** The steps of the last OPTIMIZE that packed files into bins. */
export function CompactionView({ statements }: ViewProps<'compaction'>): JSX.Element {
  const statement = statements.findLast(({ compaction }) => compaction);
  return statement?.compaction ? (
    <Steps statement={statement} report={statement.compaction} />
  ) : (
    <p class="view-empty">Run an OPTIMIZE without Z-order or clustering to see its bins.</p>
  );
}
