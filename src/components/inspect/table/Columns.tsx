import type { JSX } from 'preact';
import { percentText } from '../../../inspect/table/findings/rule.ts';
import { SAMPLED_FILES } from '../../../inspect/table/layout.ts';
import type { ColumnOverview, TableOverview } from '../../../inspect/table/overview.ts';
import { formatNumber } from '../../../lab/format.ts';
import { LongTable } from './LongTable.tsx';

function verdictOf(overlap: number): string {
  if (overlap < 0.25) return 'well clustered';
  return overlap < 0.8 ? 'partly clustered' : 'not clustered';
}

function coverageOf({ isPartition, isIndexed, layout }: ColumnOverview, files: number): string {
  if (isPartition) return 'Partition column';
  if (!layout) return 'Its type has no range';
  return `${formatNumber(layout.filesWithStats)} of ${formatNumber(files)}${isIndexed ? '' : '; none in new files'}`;
}

export function Columns({
  overview: { columns, liveFiles, keys },
}: {
  overview: TableOverview;
}): JSX.Element {
  const isKey = ({ name }: ColumnOverview): boolean =>
    keys?.paths.some((path) => path.join('.') === name) ?? false;
  return (
    <>
      <p class="fine-print inspect-hint">
        Each line is one file’s range of values: a staircase skips well, and a block does not. Overlap is the
        share of the other files that a file’s range meets
        {liveFiles > SAMPLED_FILES && `, in an even sample of ${formatNumber(SAMPLED_FILES)}`}.
      </p>
      <LongTable
        label="Columns"
        headings={['Column', 'Type', 'Files with statistics', 'Ranges', 'Overlap']}
        rows={columns}
        cells={(column) => {
          const { ranges = [], overlap = null } = column.layout ?? {};
          return (
            <>
              <th scope="row">
                {column.name} {isKey(column) && <code>{keys?.by}</code>}
              </th>
              <td>{column.typeName}</td>
              <td>{coverageOf(column, liveFiles)}</td>
              <td class="ranges-cell">
                {ranges.length > 0 && (
                  <svg viewBox={`0 0 1.015 ${ranges.length}`} preserveAspectRatio="none" aria-hidden="true">
                    <path
                      d={ranges
                        .map(
                          ([from, to], row) => `M${from} ${row}H${Math.max(to, from + 0.015)}v.75H${from}z`,
                        )
                        .join('')}
                    />
                  </svg>
                )}
              </td>
              <td>{overlap === null ? '–' : `${percentText(overlap)}, ${verdictOf(overlap)}`}</td>
            </>
          );
        }}
      />
    </>
  );
}
