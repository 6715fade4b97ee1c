import type { JSX } from 'preact';
import type { FileInfo, WriteReport, WrittenFile } from '../../engine/report.ts';
import { formatNumber, plural } from '../../lab/format.ts';
import { FileDetail } from './shared/FileDetail.tsx';
import { Legend } from './shared/Legend.tsx';
import { usePicked } from './shared/picker.ts';
import { MAX_FILES } from './shared/scans.tsx';
import { Why } from './shared/Why.tsx';
import { fillStyle, TileSwatch, tileSize } from './tiles.tsx';

const FATES = {
  removed: 'This version no longer lists it. Its bytes stay in storage until VACUUM.',
  added: 'This statement wrote it.',
  marked: 'It stays in the table, and a deletion vector marks the rows that went.',
  kept: 'This statement left it as it was.',
};

type Fate = keyof typeof FATES;

function explainFate(fate: Fate, { rowsCopied, rowsChanged }: WrittenFile): string {
  if (rowsCopied === undefined && rowsChanged === undefined) return FATES[fate];
  return `It holds ${plural(rowsChanged ?? 0, 'changed row')} and ${plural(rowsCopied ?? 0, 'row')} copied as they were.`;
}

export function WriteTiles({ write }: { write: WriteReport }): JSX.Element {
  const byPath = (a: FileInfo, b: FileInfo): number => (a.path < b.path ? -1 : 1);
  const tag = (fate: Fate, files: WrittenFile[]): (WrittenFile & { fate: Fate })[] =>
    files.slice(0, MAX_FILES).map((file) => ({ ...file, fate }));
  const markedPaths = new Set(write.vectors?.marked.map(({ path }) => path));
  const marked = write.kept.filter(({ path }) => markedPaths.has(path));
  const kept = write.kept.filter(({ path }) => !markedPaths.has(path));
  const before = [...tag('removed', write.removed), ...tag('marked', marked), ...tag('kept', kept)]
    .slice(0, MAX_FILES)
    .sort(byPath);
  const files = [...before, ...tag('added', write.added)];
  const [picked, picker] = usePicked(files);
  const copies = write.added.some((file) => file.rowsCopied);
  const groups = [
    { title: 'Before', from: 0, to: before.length, total: write.removed.length + write.kept.length },
    { title: 'Written', from: before.length, to: files.length, total: write.added.length },
  ];
  return (
    <figure class="view">
      <figcaption class="view-head">
        <code>{write.table}</code>{' '}
        <span>
          {write.operation}, version {write.version}
        </span>
      </figcaption>
      {groups
        .filter(({ total }) => total > 0)
        .map(({ title, from, to, total }) => (
          <div key={title}>
            <p class="view-note">
              {title}: {plural(total, 'file')}
              {total > to - from && `, of which ${formatNumber(to - from)} are drawn`}
            </p>
            <div class="tiles" data-size={tileSize(files.length)}>
              {files.slice(from, to).map((file, index) => (
                <button
                  key={index}
                  {...picker.mark(from + index)}
                  class="tile"
                  data-kind={file.rowsCopied ? 'copied' : file.fate}
                  style={fillStyle(file.rowsCopied && file.rowsChanged, file.rows)}
                  aria-label={`File ${from + index + 1}: ${file.fate}`}
                />
              ))}
            </div>
          </div>
        ))}
      <Legend
        entries={[
          kept.length > 0 && { mark: <TileSwatch kind="kept" />, label: `Kept (${kept.length})` },
          marked.length > 0 && {
            mark: <TileSwatch kind="marked" />,
            label: `Rows marked as deleted (${marked.length})`,
          },
          write.removed.length > 0 && {
            mark: <TileSwatch kind="removed" />,
            label: `Removed (${write.removed.length})`,
          },
          write.added.some((file) => !file.rowsCopied) && {
            mark: <TileSwatch kind="added" />,
            label: 'Added',
          },
          copies && { mark: <TileSwatch kind="copied" />, label: 'Added, with rows copied unchanged' },
          copies && { mark: <TileSwatch kind="copied" filled />, label: 'Share of rows changed' },
        ]}
      />
      <Why prompt="Select a file to see what it holds." picker={picker}>
        {picked && (
          <FileDetail
            title={`File ${files.indexOf(picked) + 1}: ${picked.fate}`}
            file={picked}
            columns={[]}
            sentence={explainFate(picked.fate, picked)}
          />
        )}
      </Why>
    </figure>
  );
}
