import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { TableOverview } from '../../../inspect/table/overview.ts';
import type { JudgedFile } from '../../../inspect/table/predicate.ts';
import { quotePaths } from '../../../inspect/table/quote.ts';
import { causeOf } from '../../../inspect/table/read/source.ts';
import { formatBytes, formatNumber, plural } from '../../../lab/format.ts';
import { downloadWasm } from '../../lab/engine/download.ts';
import { percent } from '../../views/shared/scale.ts';
import type { PruningSummary } from './protocol.ts';
import type { LogReader, Progress } from './reader.ts';
import { Working } from './Working.tsx';

const USES = {
  partition: 'chooses partitions.',
  statistics: 'is tested on each file’s statistics.',
  none: 'skips nothing.',
};

let wasm: WebAssembly.Module | undefined;

function FileList({
  title,
  files,
  total,
}: {
  title: string;
  files: JudgedFile[];
  total: number;
}): JSX.Element | null {
  if (total === 0) return null;
  return (
    <details>
      <summary>
        {title}
        {total > files.length && `: the first ${files.length} of ${formatNumber(total)}`}
      </summary>
      <ul class="judged-files">
        {files.map(({ path, bytes, reason }, index) => (
          <li key={index}>
            <code>{path}</code> {formatBytes(bytes)}. {reason}
          </li>
        ))}
      </ul>
    </details>
  );
}

function Outcome({ pruning, overview }: { pruning: PruningSummary; overview: TableOverview }): JSX.Element {
  const { filesRead, bytesRead, skippedByPartition, filters, strip, read, skipped } = pruning;
  const filesSkipped = overview.liveFiles - filesRead;
  return (
    <div class="card pruning-outcome">
      <p>
        It reads <b data-metric="filesRead">{formatNumber(filesRead)}</b> of{' '}
        {plural(overview.liveFiles, 'file')}, which hold {formatBytes(bytesRead)} of{' '}
        {formatBytes(overview.liveBytes)}. Partitions rule out {formatNumber(skippedByPartition)}, and
        statistics {formatNumber(filesSkipped - skippedByPartition)}.
      </p>
      <div class="read-strip" aria-hidden="true">
        {strip.map((share, index) => (
          <i key={index} style={{ '--read-share': percent(share > 0 ? Math.max(12, 100 * share) : 0) }} />
        ))}
      </div>
      <p class="fine-print inspect-hint">The files, oldest first. The filled part is read.</p>
      {filters.map(({ sql, use, reason }, index) => (
        <p key={index}>
          <code>{sql}</code> {USES[use]} {reason}
        </p>
      ))}
      <FileList title="Files read" files={read} total={filesRead} />
      <FileList title="Files skipped" files={skipped} total={filesSkipped} />
    </div>
  );
}

export function PredicatePanel({
  overview,
  reader,
}: {
  overview: TableOverview;
  reader: LogReader;
}): JSX.Element {
  const [predicate, setPredicate] = useState('');
  const [state, setState] = useState<{ progress?: Progress; error?: string; pruning?: PruningSummary }>({});
  const setProgress = (progress: Progress): void => setState({ progress });
  const suggested = overview.columns.find(({ layout }) => layout) ?? overview.columns[0];

  const submit = async (event: Event): Promise<void> => {
    event.preventDefault();
    if (state.progress) return;
    try {
      wasm ??= await downloadWasm((loaded, total) =>
        setProgress({ text: 'Downloading the SQL engine', share: loaded / total }),
      );
      setProgress({ text: 'Testing each file' });
      setState({ pruning: await reader.ask({ type: 'prune', predicate, wasm }, setProgress) });
    } catch (failure) {
      setState({ error: causeOf(failure) });
    }
  };

  return (
    <>
      <form class="predicate" onSubmit={submit}>
        <label>
          <code>WHERE</code>
          <input
            type="text"
            required
            spellcheck={false}
            autocapitalize="off"
            placeholder={suggested && `${quotePaths([suggested.path])} = …`}
            value={predicate}
            onInput={({ currentTarget }) => setPredicate(currentTarget.value)}
          />
        </label>
        <button type="submit" class="button primary">
          Run
        </button>
      </form>
      <Working
        progress={state.progress}
        error={state.error}
        result={state.pruning && `The filter reads ${plural(state.pruning.filesRead, 'file')}.`}
      />
      {state.pruning ? (
        <Outcome pruning={state.pruning} overview={overview} />
      ) : (
        <p class="fine-print inspect-hint">
          It is judged by open-source Delta’s rules, in UTC, with the code that the labs use.
        </p>
      )}
    </>
  );
}
