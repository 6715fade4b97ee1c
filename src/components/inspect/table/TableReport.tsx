import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { tableFindings } from '../../../inspect/table/findings/index.ts';
import type { TableOverview } from '../../../inspect/table/overview.ts';
import { medianSize } from '../../../lab/file-sizes.ts';
import { formatBytes, formatNumber, plural } from '../../../lab/format.ts';
import { Bars } from '../../views/shared/Bars.tsx';
import { SizeHistogram } from '../../views/shared/SizeHistogram.tsx';
import { Findings, type RecipeTitles } from '../Findings.tsx';
import { Columns } from './Columns.tsx';
import { History } from './History.tsx';
import { PredicatePanel } from './PredicatePanel.tsx';
import type { LogReader } from './reader.ts';
import '../../views/shared/shared.css';

interface Props {
  overview: TableOverview;
  reader: LogReader;
  recipes: RecipeTitles;
}

function Totals({ overview }: Pick<Props, 'overview'>): JSX.Element {
  const { version, liveFiles, liveBytes, rows, sizes, filesWithStats, vectors } = overview;
  const totals = [
    ['version', 'Version', `${version}`],
    ['liveFiles', 'Live files', formatNumber(liveFiles)],
    ['liveBytes', 'Size', formatBytes(liveBytes)],
    ['medianBytes', 'Median file', formatBytes(medianSize(sizes) ?? 0)],
    ['rows', 'Rows', rows === null ? 'Unknown' : formatNumber(rows)],
    ['filesWithStats', 'Files with statistics', formatNumber(filesWithStats)],
    [
      'vectors',
      'Deletion vectors',
      vectors.files > 0 ? `${formatNumber(vectors.files)}, of ${plural(vectors.rows, 'row')}` : 'None',
    ],
  ];
  return (
    <dl class="inspect-totals">
      {totals.map(([name, label, value]) => (
        <div key={name}>
          <dt>{label}</dt>
          <dd data-metric={name}>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

function Partitions({ partitions }: Pick<TableOverview, 'partitions'>): JSX.Element {
  if (!partitions) return <p class="fine-print inspect-hint">The table is not partitioned.</p>;
  const { count, medianBytes, largest, smallest } = partitions;
  const isCut = count > largest.length + smallest.length;
  return (
    <>
      <p class="fine-print inspect-hint">
        {plural(count, 'partition')}, with a median of {formatBytes(medianBytes)}.
        {isCut && ` These are the ${largest.length} largest and the ${smallest.length} smallest.`}
      </p>
      <Bars
        bars={[...largest, ...smallest].map(({ name, files, bytes }) => ({
          label: name,
          value: bytes,
          text: `${formatBytes(bytes)} in ${plural(files, 'file')}`,
          colour: 'series-1',
        }))}
      />
    </>
  );
}

export function TableReport({ overview, reader, recipes }: Props): JSX.Element {
  const [name, setName] = useState(overview.name);
  const findings = useMemo(() => tableFindings(overview, name), [overview, name]);
  // These cost time in proportion to the files, and typing a name must not.
  const totals = useMemo(() => <Totals overview={overview} />, [overview]);
  const histogram = useMemo(
    () => <SizeHistogram rows={[{ label: 'Live files', sizes: overview.sizes }]} />,
    [overview],
  );
  return (
    <section class="table-report">
      <div class="across">
        <h2 class="panel-title">In this table</h2>
        {totals}
        {overview.notes.map((note) => (
          <p key={note} class="inspect-note">
            {note}
          </p>
        ))}
      </div>
      <div>
        <h3>{findings.length === 0 ? 'No findings' : plural(findings.length, 'finding')}</h3>
        {findings.some(({ command }) => command) && (
          <label class="table-name">
            Its name or path, for the commands
            <input
              type="text"
              value={name}
              spellcheck={false}
              onInput={({ currentTarget }) => setName(currentTarget.value)}
            />
          </label>
        )}
        <Findings findings={findings} recipes={recipes} />
      </div>
      <div>
        <h3>File sizes</h3>
        <div class="card">{histogram}</div>
        <h3>Partition balance</h3>
        <Partitions partitions={overview.partitions} />
        <h3>Which files would a filter read?</h3>
        <PredicatePanel overview={overview} reader={reader} />
      </div>
      <div class="across">
        <h3>Statistics and clustering</h3>
        <Columns overview={overview} />
        <h3>History</h3>
        <History overview={overview} />
      </div>
    </section>
  );
}
