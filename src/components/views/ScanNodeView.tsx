import type { JSX } from 'preact';
import type { ScanReport } from '../../engine/report.ts';
import { formatBytes, formatNumber } from '../../lab/format.ts';
import { bytesInKeptGroups, bytesOpened, bytesUsed } from '../../lab/scan-bytes.ts';
import { type Bar, Bars } from './shared/Bars.tsx';
import { scansOf } from './shared/scans.tsx';
import { Facts } from './shared/Why.tsx';
import type { ViewProps } from './view.ts';

function ScanNode({ scan }: { scan: ScanReport }): JSX.Element {
  const filters = (onPartitions: boolean): string[] =>
    scan.filters.filter(({ use }) => (use === 'partition') === onPartitions).map(({ sql }) => sql);
  const stored = scan.columns.filter(({ name, partition }) => !partition && scan.columnsRead.includes(name));
  const lines: [string, string[]][] = [
    ['PartitionFilters', filters(true)],
    ['DataFilters', filters(false)],
    ['PushedFilters', scan.pushedFilters],
    ['ReadSchema', stored.map(({ name }) => name)],
  ];
  const bar = (label: string, value: number, colour: string): Bar => ({
    label,
    value,
    colour,
    text: formatBytes(value),
  });
  return (
    <figure class="view">
      <div class="scan-node">
        <code>Scan parquet {scan.table}</code>
        <dl class="scan-lines">
          {lines.map(([name, items]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>
                {items.length > 0 ? items.map((item, index) => <code key={index}>{item}</code>) : 'none'}
              </dd>
            </div>
          ))}
        </dl>
        <Facts
          facts={[
            ['number of files read', formatNumber(scan.filesRead)],
            ['size of files read', formatBytes(bytesOpened(scan))],
            ['number of output rows', formatNumber(scan.rowsRead)],
          ]}
        />
      </div>
      <Bars
        bars={[
          bar('The whole table', scan.bytesTotal, 'skipped'),
          bar('Files opened', bytesOpened(scan), 'skipped'),
          bar('Row groups kept', bytesInKeptGroups(scan), 'skipped'),
          bar('Columns read', scan.bytesRead, 'read'),
          bar('Bytes used', bytesUsed(scan), 'matched-bright'),
        ]}
      />
    </figure>
  );
}

/** A scan as Spark's UI describes it, above the bytes that are left after each way of reading less. */
export function ScanNodeView({ options, statements }: ViewProps<'scan-node'>): JSX.Element {
  const scans = scansOf(statements, options.table);
  if (scans.length === 0) return <p class="view-empty">No table was read.</p>;
  return (
    <div class="view-parts">
      {scans.map((scan, index) => (
        <ScanNode key={index} scan={scan} />
      ))}
    </div>
  );
}
