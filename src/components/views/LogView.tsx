import type { JSX } from 'preact';
import type { LogFileReport } from '../../engine/history/report.ts';
import { lastHistory } from '../../lab/figures/history.ts';
import { formatBytes, formatNumber, plural } from '../../lab/format.ts';
import { Legend } from './shared/Legend.tsx';
import { usePicked } from './shared/picker.ts';
import { Summary } from './shared/Summary.tsx';
import { percent } from './shared/scale.ts';
import { Facts, Why } from './shared/Why.tsx';
import type { ViewProps } from './view.ts';

const MAX_VERSIONS = 40;

function nameOf({ kind, version }: LogFileReport): string {
  return `…${String(version).padStart(4, '0')}.${kind === 'commit' ? 'json' : 'checkpoint.parquet'}`;
}

function reasonFor(
  { kind, version, bytesRead }: LogFileReport,
  loaded: number,
  start: number | undefined,
): string {
  if (version > loaded) return `Skipped. It is later than version ${loaded}.`;
  if (bytesRead === 0) return `Skipped. The checkpoint of version ${start} already holds its outcome.`;
  if (kind === 'checkpoint')
    return 'Read. It is the newest checkpoint, and stands for every commit up to its version.';
  return `Read. ${start === undefined ? 'There is no checkpoint to start from' : 'It came after the checkpoint'}, so it is replayed.`;
}

/** A column for each version: its commit, and above that its checkpoint, as tall as its rows. */
export function LogView({ statements }: ViewProps<'log'>): JSX.Element {
  const history = lastHistory(statements);
  const latest = history?.versions.at(-1)?.version ?? 0;
  const files = history?.log.filter(({ version }) => version > latest - MAX_VERSIONS) ?? [];
  const [picked, picker] = usePicked(files);
  if (!history) return <p class="view-empty">Run DESCRIBE HISTORY or a time travel query to see the log.</p>;

  const loaded = history.named ?? latest;
  const read = history.log.filter(({ bytesRead }) => bytesRead > 0);
  const start = read.find(({ kind }) => kind === 'checkpoint')?.version;
  const tallest = Math.max(
    latest + 3,
    ...files.map(({ kind, actions }) => (kind === 'checkpoint' ? actions : 0)),
  );
  const columns = Map.groupBy(files.entries(), ([, { version }]) => version);
  const mark = (kind: LogFileReport['kind'], isRead?: true): JSX.Element => (
    <i class="log-file" data-kind={kind} data-read={isRead} />
  );
  return (
    <figure class="view">
      <p class="view-head">
        <code>{history.table}/_delta_log</code>
        <span>
          Loading version {loaded} reads <b>{formatNumber(read.length)}</b> of{' '}
          {plural(history.log.length, 'file')}
        </span>
      </p>
      <div class="log-files">
        {files.every(({ kind }) => kind === 'commit') && (
          <p class="view-note">None of these versions has a checkpoint.</p>
        )}
        {[...columns].map(([version, own]) => (
          <div key={version}>
            {own.map(([index, file]) => (
              <button
                key={file.kind}
                {...picker.mark(index)}
                class="log-file"
                data-kind={file.kind}
                data-read={file.bytesRead > 0 || undefined}
                style={
                  file.kind === 'checkpoint' ? { height: percent((100 * file.actions) / tallest) } : undefined
                }
                aria-label={`${nameOf(file)}: ${file.bytesRead > 0 ? 'read' : 'skipped'}`}
              />
            ))}
            <small>{columns.size <= 20 || version % 5 === 0 ? version : ''}</small>
          </div>
        ))}
      </div>
      {files.length < history.log.length && (
        <p class="view-note">The last {MAX_VERSIONS} versions are drawn.</p>
      )}
      <Summary>
        It starts from {start === undefined ? 'no checkpoint' : `the checkpoint of version ${start}`}, and
        replays {plural(read.filter(({ kind }) => kind === 'commit').length, 'commit')}.
      </Summary>
      <Legend
        entries={[
          { mark: mark('commit'), label: 'Commit, in JSON' },
          { mark: mark('checkpoint'), label: 'Checkpoint, in Parquet, as tall as its rows' },
          { mark: mark('commit', true), label: 'Read' },
        ]}
      />
      <Why prompt="Select a file of the log to see why it was read or skipped." picker={picker}>
        {picked && (
          <>
            <p>{reasonFor(picked, loaded, start)}</p>
            <Facts
              facts={[
                ['File', nameOf(picked)],
                ['Actions', formatNumber(picked.actions)],
                ['Read', formatBytes(picked.bytesRead)],
              ]}
            />
          </>
        )}
      </Why>
    </figure>
  );
}
