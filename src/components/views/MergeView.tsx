import type { JSX } from 'preact';
import type { StatementReport, WriteReport } from '../../engine/report.ts';
import { formatNumber, plural } from '../../lab/format.ts';
import { searchedFiles } from '../../lab/searched-files.ts';
import { MergeFlow } from './MergeFlow.tsx';
import { type FileKind, layOutMerge, type PlacedFile } from './merge-layout.ts';
import { Axis, Grid } from './shared/Axis.tsx';
import { FileDetail } from './shared/FileDetail.tsx';
import { Legend } from './shared/Legend.tsx';
import { type Box, Boxes, PathPlot, Swatch } from './shared/PathPlot.tsx';
import { usePicked } from './shared/picker.ts';
import { Summary, tally } from './shared/Summary.tsx';
import { percent } from './shared/scale.ts';
import { Why } from './shared/Why.tsx';
import type { ViewProps } from './view.ts';

const KINDS: Record<FileKind, string> = {
  kept: 'Left alone',
  searched: 'Searched, and left alone',
  marked: 'Kept, with rows marked as deleted',
  removed: 'Removed',
  copied: 'Copied unchanged',
  changed: 'Changed or new',
};

const METHODS = {
  classic: 'Classic merge',
  'low-shuffle': 'Low shuffle merge',
  append: 'Merge that only inserts',
};

function titleOf({ kind }: StatementReport, { merge, vectors }: WriteReport): string {
  if (!vectors && merge) return METHODS[merge.method];
  return `${kind?.toUpperCase() ?? ''}${vectors ? ' with deletion vectors' : ''}`;
}

function explain({ kind, file, rowsMarked = 0 }: PlacedFile): string {
  const { rowsMatched, rowsCopied, rowsChanged } = file;
  if (kind === 'kept') return 'It stays in the table as it was.';
  if (kind === 'searched') return 'The statement had to open it, but changes none of its rows.';
  if (kind === 'marked')
    return `It stays in the table, and its new deletion vector hides ${plural(rowsMarked, 'row')} that the statement changed or deleted.`;
  if (kind === 'removed')
    return rowsMatched
      ? `${plural(rowsMatched, 'row')} in it matched. A file cannot be edited, so all of it is replaced.`
      : 'The statement replaces it, though no row of it matched a new one.';
  if (rowsCopied === undefined) return 'The statement wrote it.';
  return `It was written with ${plural(rowsCopied, 'row')} copied as they were, and ${formatNumber(rowsChanged ?? 0)} changed or new.`;
}

function boxOf({ from, to, top, height }: PlacedFile): Box {
  const width = Math.max(1.5, to - from);
  return { x: Math.min(from, 100 - width), y: top + height * 0.12, width, height: height * 0.76 };
}

function Phases({
  statement,
  write,
}: {
  statement: StatementReport;
  write: WriteReport;
}): JSX.Element | null {
  if (!write.merge) return null;
  const { rowsShuffledToFind } = write.merge;
  return (
    <p class="view-note">
      To find matches it searched {plural(searchedFiles(statement).length, 'file')}
      {rowsShuffledToFind > 0 && ` and shuffled ${plural(rowsShuffledToFind, 'row')}`}. The picture shows the
      writing.
    </p>
  );
}

type Props = Pick<ViewProps<'merge'>, 'options'> & { statement: StatementReport; write: WriteReport };

function Rewrite({ options, statement, write }: Props): JSX.Element {
  const column = write.columns.find(({ name }) => name.toLowerCase() === options.column) ?? write.columns[0];
  const { name = '', type = '' } = column ?? {};
  const layout = layOutMerge(statement, write, name, type);
  const { before, after, scale, source, rows } = layout;
  const all = [...before, ...after];
  const [picked, picker] = usePicked(all);
  const ticks = scale.ticks.filter((_, index) => index % 2 === 0);
  const kinds = (Object.keys(KINDS) as FileKind[]).filter(
    (kind) => (kind === 'changed' && rows.changed > 0) || all.some((file) => file.kind === kind),
  );

  const panel = (side: 'before' | 'after'): JSX.Element => {
    const files = layout[side];
    const first = side === 'before' ? 0 : before.length;
    const nearest = (y: number): number =>
      Math.max(
        0,
        files.findLastIndex(({ top }) => top <= y),
      );
    return (
      <div class="merge-files">
        <Grid ticks={scale.ticks} side="bottom" />
        <PathPlot
          label={`Files ${side}. Arrow keys step through them.`}
          picker={picker}
          itemAt={(_, y) => first + nearest(y)}
        >
          {kinds.map((kind) => (
            <Boxes key={kind} ink={kind} boxes={files.filter((file) => file.kind === kind).map(boxOf)} />
          ))}
          {picked && files.includes(picked) && <Boxes ink="picked" boxes={[boxOf(picked)]} />}
        </PathPlot>
        {side === 'before' && rows.changed > 0 && (
          <p class="merge-source" style={{ top: percent(source.top + source.height / 2) }}>
            {write.merge ? 'Source' : 'New'}:{' '}
            <span>{plural(write.merge ? (statement.metrics.numSourceRows ?? 0) : rows.changed, 'row')}</span>
          </p>
        )}
      </div>
    );
  };
  return (
    <figure class="view">
      <figcaption class="view-head">
        <strong>{titleOf(statement, write)}</strong>{' '}
        <span>
          Each bar is one file’s range of <code>{name}</code>
        </span>
      </figcaption>
      <div class="merge" style={{ '--height': `${options.height}px` }}>
        <p>
          <b>Before</b> {plural(write.removed.length + write.kept.length, 'file')}
        </p>
        <p class="merge-after">
          <b>After</b> {plural(write.added.length + write.kept.length, 'file')}
        </p>
        {panel('before')}
        <MergeFlow layout={layout} merge={write.merge} />
        {panel('after')}
        <Axis side="bottom" ticks={ticks} />
        <div class="merge-after">
          <Axis side="bottom" ticks={ticks} />
        </div>
      </div>
      <Summary>
        Files before.{' '}
        {tally(
          KINDS,
          before.map(({ kind }) => kind),
        )}{' '}
        Files after.{' '}
        {tally(
          KINDS,
          after.map(({ kind }) => kind),
        )}{' '}
        {plural(rows.copied, 'row')} copied, and {formatNumber(rows.changed)} changed or new.
      </Summary>
      <Legend entries={kinds.map((kind) => ({ mark: <Swatch ink={kind} />, label: KINDS[kind] }))} />
      <Phases statement={statement} write={write} />
      <Why prompt="Select a file to see what became of it." picker={picker}>
        {picked && (
          <FileDetail
            title={before.includes(picked) ? 'A file before' : 'A file after'}
            file={picked.file}
            columns={[name]}
            sentence={explain(picked)}
          />
        )}
      </Why>
    </figure>
  );
}

/** The last write: its table's files before and after, and the way that rows took between them. */
export function MergeView({ options, statements }: ViewProps<'merge'>): JSX.Element {
  const statement =
    statements.findLast(({ write }) => write?.removed.length || write?.vectors) ??
    statements.findLast(({ write }) => write);
  if (!statement?.write) return <p class="view-empty">No file was written or removed.</p>;
  return <Rewrite options={options} statement={statement} write={statement.write} />;
}
