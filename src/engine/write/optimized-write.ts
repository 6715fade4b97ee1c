/** The shuffle that an optimized write puts between a query's last tasks and the files. */
import { optimizesWrites, writeBinSize } from '../../delta/optimize/file-size-options.ts';
import { WRITE_REDUCERS, writeBins } from '../../delta/optimize/write-bins.ts';
import { type Attribute, call } from '../../plan/expression.ts';
import { sum } from '../../plan/numbers.ts';
import { INT } from '../../plan/types.ts';
import { reportedSizes } from '../../spark/adaptive/shuffle-sizes.ts';
import { partitioningText } from '../../spark/explain/lists.ts';
import { columnSql, expressionSql } from '../../sql/duckdb/index.ts';
import { writeParquet } from '../../storage/parquet.ts';
import { combine } from '../execute/relation.ts';
import { LENGTH_PREFIX_BYTES, rowBytesSql } from '../execute/row-size.ts';
import type { Block } from '../execute/shuffle.ts';
import { reportStage } from '../execute/stages.ts';
import type { StageReport } from '../report.ts';
import type { Statement } from '../statement.ts';
import type { Destination, TaskRows } from './data-files.ts';

const SAMPLE_ROWS = 5000;

interface SentBlock extends Block {
  /** As its mapper reports it, at the lab's scale. */
  size: number;
  /** Of its rows, among those collected. */
  positions: number[];
}

/** Each row's reducer, and its bytes in the shuffle. */
async function measureRows(
  { columns, taskOfRow }: TaskRows,
  attributes: Attribute[],
  keys: Attribute[],
  { workspace, sqlContext }: Statement,
): Promise<{ reducerOfRow: number[]; bytesOfRow: number[] }> {
  const fields = attributes.map((attribute) => ({ sql: columnSql(attribute), type: attribute.type }));
  const table = workspace.load(
    [{ name: '_order', type: INT }, ...fields.map(({ sql, type }) => ({ name: sql, type }))],
    [[...taskOfRow.keys()], ...columns.slice(0, fields.length)],
  );
  const hash = expressionSql(call('hash', keys, INT), sqlContext);
  const [reducerOfRow, bytesOfRow] = await workspace.query(
    `SELECT CAST((${hash} % ${WRITE_REDUCERS} + ${WRITE_REDUCERS}) % ${WRITE_REDUCERS} AS INTEGER),
       CAST(${rowBytesSql(fields)} + ${LENGTH_PREFIX_BYTES} AS INTEGER) FROM ${table} ORDER BY _order`,
    [INT, INT],
  );
  return { reducerOfRow: reducerOfRow as number[], bytesOfRow: bytesOfRow as number[] };
}

/** The vendors do not say how they foresee a file's size. The lab encodes some of the rows to find out. */
function binCapacity(
  { columns }: TaskRows,
  bytesOfRow: number[],
  table: Destination,
  { settings }: Statement,
): number {
  const { bytes, of } = writeBinSize(table, settings);
  if (of === 'shuffle' || sum(bytesOfRow) * settings.number('lab.scale') < bytes / 2) return bytes;
  const stored = table.columns.filter(({ name }) => !table.partitionColumns.includes(name));
  const sample = stored.map((column) => columns[table.columns.indexOf(column)]?.slice(0, SAMPLE_ROWS) ?? []);
  return (bytes * sum(bytesOfRow.slice(0, SAMPLE_ROWS))) / writeParquet(stored, sample).length;
}

function reportShuffle(
  stage: StageReport,
  keys: Attribute[],
  bins: Block[][],
  table: Destination,
  statement: Statement,
): number {
  const byReducer = Map.groupBy(bins.flat(), ({ reducer }) => reducer);
  const total = combine(bins.flat());
  stage.output = 'shuffle';
  statement.count('rowsShuffled', total.rows);
  statement.report.shuffles.push({
    stage: stage.id,
    partitioning: partitioningText({ kind: 'hash', keys, count: WRITE_REDUCERS }),
    label: 'optimized write',
    mappers: stage.tasks.length,
    ...total,
    partitions: Array.from({ length: WRITE_REDUCERS }, (_, reducer) => combine(byReducer.get(reducer) ?? [])),
    read: 'bin-packed',
    tasks: bins.map((bin) => {
      const reducer = bin[0]?.reducer ?? 0;
      const mappers = bin.map(({ mapper }) => mapper);
      return {
        reducers: [reducer, reducer + 1],
        mappers: [Math.min(...mappers), Math.max(...mappers) + 1],
        ...combine(bin),
      };
    }),
  });
  return reportStage(statement, 'result', table.root, { tasks: bins.map(combine), after: [stage.id] });
}

/** The rows in the tasks that will write them. Rows that are all in one task already are not shuffled. */
export async function optimizeWrite(
  rows: TaskRows,
  table: Destination,
  statement: Statement,
): Promise<TaskRows> {
  const { settings, report, ids } = statement;
  const { columns, taskOfRow } = rows;
  const stage = report.stages.find(({ id }) => id === rows.stage);
  if (!stage || stage.tasks.length <= 1 || taskOfRow.length === 0) return rows;
  if (!optimizesWrites(table, report.kind, settings)) return rows;

  const attributes = table.columns.map(({ name, type }) => ids.attribute(name, type));
  const keys = table.partitionColumns.flatMap((key) => attributes.filter(({ name }) => name === key));
  const { reducerOfRow, bytesOfRow } = await measureRows(rows, attributes, keys, statement);
  const blockOf = (row: number): number => (taskOfRow[row] ?? 0) * WRITE_REDUCERS + (reducerOfRow[row] ?? 0);
  const blocks = [...Map.groupBy(taskOfRow.keys(), blockOf)].map(([id, positions]): SentBlock => {
    const bytes = sum(positions.map((row) => bytesOfRow[row] ?? 0));
    const [size = 0] = reportedSizes([bytes * settings.number('lab.scale')]);
    const [mapper, reducer] = [Math.floor(id / WRITE_REDUCERS), id % WRITE_REDUCERS];
    return { mapper, reducer, rows: positions.length, bytes, size, positions };
  });
  const bins = writeBins(blocks, binCapacity(rows, bytesOfRow, table, statement));
  const rowsOfTask = bins.map((bin) => bin.flatMap(({ positions }) => positions));
  const order = rowsOfTask.flat();
  return {
    columns: columns.map((values) => order.map((row) => values[row] ?? null)),
    taskOfRow: rowsOfTask.flatMap((own, task) => own.map(() => task)),
    stage: reportShuffle(stage, keys, bins, table, statement),
  };
}
