/** Runs an exchange as a stage, and reads it back as the tasks of a later one. */
import { sizeText } from '../../plan/checks.ts';
import type { Broadcast, ReadSpec, Shuffle, Stage } from '../../plan/operators.ts';
import { output, sourceLabel, uniqueAttributes } from '../../plan/tree.ts';
import { INT } from '../../plan/types.ts';
import { reportedSizes } from '../../spark/adaptive/shuffle-sizes.ts';
import { partitioningText } from '../../spark/explain/lists.ts';
import { columnSql } from '../../sql/duckdb/index.ts';
import type { ShuffleReport, StageReport } from '../report.ts';
import type { Statement } from '../statement.ts';
import type { Workspace } from '../workspace.ts';
import type { Execution } from './execution.ts';
import { columnNames, combine, lookup, type Relation, select, type TaskInput } from './relation.ts';
import { hasFixedSize, LENGTH_PREFIX_BYTES, rowBytes, rowBytesSql } from './row-size.ts';
import { type Block, type WrittenShuffle, writeShuffle } from './shuffle.ts';

const MAX_BROADCAST_BYTES = 8 * 2 ** 30;

export type StageOutput =
  | { kind: 'broadcast'; table: string; total: TaskInput }
  | { kind: 'shuffle'; written: WrittenShuffle; total: TaskInput; report: ShuffleReport };

export function reportStage(
  statement: Statement,
  kind: StageReport['output'],
  label: string,
  input: Omit<Relation, 'sql'>,
): number {
  const id = statement.nextStageId();
  const tasks = input.tasks.map((task) => ({ ...task, slot: 0, start: 0, end: 0 }));
  statement.report.stages.push({ id, label, output: kind, after: [...new Set(input.after)], tasks });
  return id;
}

async function runBroadcast(exchange: Broadcast, input: Relation, execution: Execution): Promise<Stage> {
  const { statement } = execution;
  const { table, rows } = await statement.workspace.store(input.sql);
  const fields = uniqueAttributes(output(exchange)).map((column) => ({
    sql: columnSql(column),
    type: column.type,
  }));
  const [[bytes = 0] = []] = hasFixedSize(fields)
    ? [[rows * rowBytes(fields, [], 0)]]
    : await statement.workspace.numbers([`sum(${rowBytesSql(fields)})`], `FROM ${table}`);
  const scaled = bytes * statement.settings.number('lab.scale');
  const label = sourceLabel(exchange);
  if (scaled >= MAX_BROADCAST_BYTES) {
    statement.warn(
      `At this lab’s scale the broadcast of ${label} is ${sizeText(scaled)}. On a cluster it would fail, as Spark’s limit is 8 GiB.`,
    );
  }
  const id = reportStage(statement, 'broadcast', label, input);
  execution.outputs.set(id, { kind: 'broadcast', table, total: { rows, bytes } });
  return { kind: 'stage', id, exchange, rows, bytes: scaled, blocks: [] };
}

async function runShuffle(exchange: Shuffle, input: Relation, execution: Execution): Promise<Stage> {
  const { statement } = execution;
  const scale = statement.settings.number('lab.scale');
  const written = await writeShuffle(exchange, input, execution);
  const { reducers, blocks } = written;
  const sizes = input.tasks.map(() => new Array<number>(reducers).fill(0));
  for (const { mapper, reducer, bytes } of blocks) sizes[mapper]?.splice(reducer, 1, bytes * scale);
  const byReducer = Map.groupBy(blocks, ({ reducer }) => reducer);
  const total = combine(blocks);
  const label = sourceLabel(exchange);
  const id = reportStage(statement, 'shuffle', label, input);
  const partitions = Array.from({ length: reducers }, (_, reducer) => combine(byReducer.get(reducer) ?? []));
  const report: ShuffleReport = {
    stage: id,
    partitioning: partitioningText(exchange.partitioning),
    label,
    mappers: input.tasks.length,
    ...total,
    partitions,
    read: 'unread',
    tasks: [],
  };
  statement.report.shuffles.push(report);
  statement.count('rowsShuffled', total.rows);
  execution.outputs.set(id, { kind: 'shuffle', written, total, report });
  return {
    kind: 'stage',
    id,
    exchange,
    rows: total.rows,
    bytes: (total.bytes - total.rows * LENGTH_PREFIX_BYTES) * scale,
    blocks: sizes.map(reportedSizes),
  };
}

export function runStage(
  exchange: Shuffle | Broadcast,
  input: Relation,
  execution: Execution,
): Promise<Stage> {
  return exchange.kind === 'shuffle'
    ? runShuffle(exchange, input, execution)
    : runBroadcast(exchange, input, execution);
}

function blocksOfEach(specs: ReadSpec[], blocks: Block[]): Block[][] {
  const byReducer = Map.groupBy(blocks, ({ reducer }) => reducer);
  return specs.map(({ reducers: [from, to], mappers }) =>
    Array.from({ length: to - from }, (_, offset) => byReducer.get(from + offset) ?? [])
      .flat()
      .filter(({ mapper }) => !mappers || (mapper >= mappers[0] && mapper < mappers[1])),
  );
}

/** Each row's task. A block that several tasks read, as in a skew join, is labelled with the first of them. */
function readerSql(
  { from, reducers }: WrittenShuffle,
  blocksOfTask: Block[][],
  workspace: Workspace,
): { from: string; task: string } {
  const readerOf = new Map<Block, number>();
  const readerOfReducer = new Array<number>(reducers).fill(0);
  blocksOfTask.forEach((blocks, task) => {
    for (const block of blocks.filter((each) => !readerOf.has(each))) {
      readerOf.set(block, task);
      readerOfReducer[block.reducer] = task;
    }
  });
  const [first = 0, second] = new Set(readerOf.values());
  if (second === undefined) return { from, task: `${first}` };
  if ([...readerOf].every(([{ reducer }, task]) => readerOfReducer[reducer] === task))
    return { from, task: lookup(readerOfReducer, '_reducer') };

  const blocks = [...readerOf.keys()];
  const readers = workspace.load(
    ['_mapper', '_reducer', '_reader'].map((name) => ({ name, type: INT })),
    [blocks.map(({ mapper }) => mapper), blocks.map(({ reducer }) => reducer), [...readerOf.values()]],
  );
  return { from: `${from} JOIN ${readers} USING (_mapper, _reducer)`, task: '_reader' };
}

export function readStage(stage: Stage, execution: Execution): Relation {
  const stored = execution.output(stage);
  const after = [stage.id];
  if (stored.kind === 'broadcast')
    return { sql: `SELECT * FROM ${stored.table}`, tasks: [stored.total], after };
  const { written, report } = stored;
  const specs =
    stage.read?.specs ??
    Array.from(
      { length: written.reducers },
      (_, reducer): ReadSpec => ({ reducers: [reducer, reducer + 1] }),
    );
  const blocksOfTask = blocksOfEach(specs, written.blocks);
  const tasks = blocksOfTask.map(combine);
  report.read = stage.read?.kind ?? 'plain';
  report.tasks = specs.map(({ reducers, mappers }, task) => ({
    reducers,
    mappers: mappers ?? [0, report.mappers],
    bytes: 0,
    rows: 0,
    ...tasks[task],
  }));
  const { workspace } = execution.statement;
  const { from, task } = stage.read
    ? readerSql(written, blocksOfTask, workspace)
    : { from: written.from, task: '_reducer' };
  const sql = select(columnNames(output(stage)), from, task);
  if (written.rows !== undefined && from === written.from) workspace.noteCopy(sql, written.rows);
  return { sql, tasks, after };
}
