import type { JSX } from 'preact';
import { amplification, type Commit } from '../../../inspect/table/history.ts';
import type { TableOverview } from '../../../inspect/table/overview.ts';
import { formatBytes, formatNumber, formatValue, plural } from '../../../lab/format.ts';
import { percent } from '../../views/shared/scale.ts';
import { LongTable } from './LongTable.tsx';

const HEADINGS = [
  'Version',
  'Time (UTC)',
  'Operation',
  'Files added',
  'Files removed',
  'Written',
  'Rows changed',
  'Rows copied',
  'Amplification',
];

function Amplification({ commit }: { commit: Commit }): JSX.Element {
  const factor = amplification(commit);
  if (factor === null) return <>{commit.rowsCopied ? 'Only copies' : '–'}</>;
  return (
    <span class="amplification">
      <i style={{ '--changed-share': percent(100 / factor) }} /> {formatNumber(Math.round(factor * 10) / 10)}×
    </span>
  );
}

export function History({
  overview: { history, checkpoint, logBytes },
}: {
  overview: TableOverview;
}): JSX.Element {
  return (
    <>
      <p class="fine-print inspect-hint">
        The last {plural(history.length, 'commit')} of a log of {formatBytes(logBytes)}, with{' '}
        {checkpoint === null ? 'no checkpoint' : `a checkpoint at version ${checkpoint}`}. Write amplification
        is the rows changed or copied for each row changed, from the metrics that the writer recorded.
      </p>
      <LongTable
        label="Commits"
        headings={HEADINGS}
        rows={history.toReversed()}
        cells={(commit) => (
          <>
            <th scope="row">{commit.version}</th>
            <td>
              {commit.timestamp === null
                ? '–'
                : new Date(commit.timestamp).toISOString().slice(0, 16).replace('T', ' ')}
            </td>
            <td>{commit.operation}</td>
            <td>{formatNumber(commit.filesAdded)}</td>
            <td>{formatNumber(commit.filesRemoved)}</td>
            <td>{formatBytes(commit.bytesAdded)}</td>
            <td>{formatValue(commit.rowsChanged, 'count')}</td>
            <td>{formatValue(commit.rowsCopied, 'count')}</td>
            <td>
              <Amplification commit={commit} />
            </td>
          </>
        )}
      />
    </>
  );
}
