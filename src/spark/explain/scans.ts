/** The line that Spark prints for a file scan. */
import type { Scan } from '../../plan/operators.ts';
import { planText } from '../../plan/print.ts';
import { typeName } from '../../plan/types.ts';
import { isPartitionFilter, pushedFilters, pushedFilterText } from '../pushed-filters.ts';

export function scanDetail(scan: Scan): string {
  const dataFilters = scan.filters.filter((term) => !isPartitionFilter(term, scan));
  const dynamic = (kind: 'partition' | 'file'): string[] =>
    scan.dynamicFilters
      .filter((each) => each.kind === kind && each.source)
      .map(({ key }) => `dynamicpruningexpression(${planText(key)} IN dynamicpruning#${scan.id})`);
  const partitionFilters = scan.filters.filter((term) => isPartitionFilter(term, scan));
  const stored = scan.output.filter(({ name }) => !scan.table.partitionColumns.includes(name));
  return [
    `parquet spark_catalog.default.${scan.table.name}[${scan.output.map(planText).join(',')}] Batched: true`,
    `DataFilters: [${[...dataFilters.map(planText), ...dynamic('file')].join(', ')}]`,
    'Format: Parquet',
    `PartitionFilters: [${[...partitionFilters.map(planText), ...dynamic('partition')].join(', ')}]`,
    `PushedFilters: [${pushedFilters(scan).map(pushedFilterText).join(', ')}]`,
    `ReadSchema: struct<${stored.map(({ name, type }) => `${name}:${typeName(type)}`).join(',')}>`,
  ].join(', ');
}
