/** ANALYZE TABLE … COMPUTE STATISTICS: figures for the optimizer, which stay as they are until it runs again. */
import { totalSize } from '../../delta/optimize/bin-packing.ts';
import type { Snapshot } from '../../delta/snapshot.ts';
import { compareValues } from '../../plan/compare.ts';
import { SqlError } from '../../plan/errors.ts';
import { maxOf, sum } from '../../plan/numbers.ts';
import type { ColumnStatistics } from '../../plan/statistics.ts';
import type { DataType, Value } from '../../plan/types.ts';
import { DistinctCount } from '../../spark/cbo/distinct-count.ts';
import { defaultSize } from '../../spark/estimates.ts';
import type { CommandOf } from '../../sql/ast.ts';
import { withoutArchived } from '../archive/rules.ts';
import { totalRows } from '../describe-files.ts';
import { readFiles } from '../scan/read-files.ts';
import { allFiles } from '../scan/static-pruning.ts';
import type { Statement } from '../statement.ts';
import type { Workspace } from '../workspace.ts';
import { requireColumn } from './names.ts';

type Analyze = CommandOf<'analyze'>;

const HASHES_BETWEEN_PAUSES = 20_000;

async function columnStatistics(
  values: Value[],
  type: DataType,
  workspace: Workspace,
): Promise<ColumnStatistics> {
  const present = values.filter((value) => value !== null);
  const sketch = new DistinctCount();
  let [min, max]: [Value, Value] = [null, null];
  for (const [index, value] of [...new Set(present)].entries()) {
    if (index % HASHES_BETWEEN_PAUSES === 0) await workspace.pause();
    sketch.add(value, type);
    if (min === null || compareValues(value, min) < 0) min = value;
    if (compareValues(value, max) > 0) max = value;
  }
  const counts = {
    distinct: Math.min(sketch.estimate, present.length),
    nulls: values.length - present.length,
  };
  if (type.kind !== 'string' || present.length === 0)
    return { ...counts, min, max, averageLength: defaultSize(type), maxLength: defaultSize(type) };
  const lengths = present.map((value) => [...String(value)].length);
  return {
    ...counts,
    min: null,
    max: null,
    averageLength: Math.ceil(sum(lengths) / lengths.length),
    maxLength: maxOf(lengths),
  };
}

function refuseByPlatform({ table, scope }: Analyze, { settings }: Statement): void {
  if (table && settings.platform === 'spark')
    throw new SqlError(
      'Open-source Spark refuses ANALYZE TABLE on a Delta table, as on every “v2” table. It works on Databricks and Fabric: try SET lab.platform = databricks.',
      { errorClass: 'NOT_SUPPORTED_COMMAND_FOR_V2_TABLE' },
    );
  if (table && settings.platform === 'fabric' && scope !== 'all-columns')
    throw new SqlError('On Fabric, ANALYZE TABLE works only with FOR ALL COLUMNS.');
}

async function analyzeOne(
  table: Snapshot,
  { scope, columns: names }: Analyze,
  statement: Statement,
): Promise<void> {
  const { statistics } = statement.lakehouse;
  const [earlier, bytes] = [statistics.get(table.root), totalSize(table.files)];
  // Without columns to analyze, Spark keeps what it had only if it finds nothing changed.
  if (scope === 'size') {
    if (earlier?.bytes !== bytes) statistics.set(table.root, { bytes, columns: new Map() });
    return;
  }
  const wanted =
    scope === 'all-columns'
      ? table.columns
      : [...new Set(names.map((name) => requireColumn(table.columns, name)))];
  let rows = totalRows(table.files, table);
  const columns = new Map(
    wanted.length > 0 || (earlier?.bytes === bytes && earlier.rows === rows) ? earlier?.columns : [],
  );
  if (wanted.length > 0 || rows === null) {
    const read = await readFiles(allFiles(table).candidates, wanted, table, statement);
    rows = read.fileOfRow.length;
    for (const [index, { name, type }] of wanted.entries())
      columns.set(name, await columnStatistics(read.columns[index] ?? [], type, statement.workspace));
  }
  statistics.set(table.root, { bytes, rows, columns });
}

export async function analyze(command: Analyze, statement: Statement): Promise<void> {
  const { lakehouse } = statement;
  const tables = command.table
    ? [lakehouse.requireTable(command.table)]
    : [...lakehouse.tables].flatMap((name) => lakehouse.snapshot(name) ?? []);
  refuseByPlatform(command, statement);
  for (const table of tables) await analyzeOne(withoutArchived(table, statement), command, statement);
}
