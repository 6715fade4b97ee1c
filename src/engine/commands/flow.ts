/** CREATE FLOW and CREATE STREAMING TABLE. Each runs its stream at once, from the checkpoint of its name. */
import { seededUuid } from '../../delta/ids.ts';
import type { Snapshot } from '../../delta/snapshot.ts';
import { SqlError } from '../../plan/errors.ts';
import type { Plan } from '../../plan/operators.ts';
import { replaceNodes } from '../../plan/tree.ts';
import type { Settings } from '../../settings/settings.ts';
import type { Trigger } from '../../spark/triggers.ts';
import type { CommandOf, Name } from '../../sql/ast.ts';
import { keyOf } from '../lakehouse.ts';
import { commitsOf } from '../report.ts';
import type { Statement } from '../statement.ts';
import { analyzeStream, type StreamQuery } from '../stream/analyze.ts';
import { deltaSource } from '../stream/delta-source.ts';
import { type Flow, runBatches } from '../stream/micro-batches.ts';
import { prefixLoads } from '../stream/prefixes.ts';
import type { Checkpoint } from '../stream/source.ts';
import { topicSource } from '../stream/topic-source.ts';
import { createTable } from './create.ts';
import { inTableColumns } from './insert.ts';
import { resultFields } from './names.ts';

function savedCheckpoint(name: Name, sourceId: string, { lakehouse }: Statement): Checkpoint | undefined {
  const saved = (lakehouse.startedFromCheckpoints ?? lakehouse.checkpoints).get(keyOf(name));
  if (!saved || saved.sourceId === sourceId) return saved;
  throw new SqlError(
    `The checkpoint of \`${name.text}\` belongs to another source: it was made for ${saved.source}${saved.sourceId ? '' : ', which was then dropped'}. Give this flow a name of its own.`,
    { errorClass: 'DIFFERENT_DELTA_TABLE_READ_BY_STREAMING_SOURCE', span: name.span },
  );
}

function timing(settings: Settings, started: number): Pick<Flow, 'trigger' | 'started' | 'stops'> {
  const interval = settings.optionalNumber('pipelines.trigger.interval');
  if (interval === undefined) return { trigger: { kind: 'availableNow' }, started, stops: Infinity };
  const trigger: Trigger = { kind: 'processingTime', interval };
  return {
    trigger,
    started,
    stops: started + 1000 * (settings.optionalNumber('lab.stream.seconds') ?? Infinity),
  };
}

/** The table of CREATE STREAMING TABLE … AS, which takes its columns from the query unless it lists them. */
async function createSink(
  table: CommandOf<'create-table'>,
  query: StreamQuery,
  statement: Statement,
): Promise<void> {
  const derived = resultFields(query).map(({ name, type }) => ({
    name: { text: name, span: table.table.span },
    type,
    nullable: true,
  }));
  await createTable({ ...table, columns: table.columns.length > 0 ? table.columns : derived }, statement);
}

/** The clock stands still between statements, so a run starts after whatever was last written. */
function startTime(tables: Snapshot[], statement: Statement): number {
  return Math.max(statement.now, ...tables.map(({ timestamp }) => timestamp));
}

export async function createFlow(
  { name, insert, create }: CommandOf<'create-flow'>,
  statement: Statement,
): Promise<void> {
  const { lakehouse, settings, report } = statement;
  const query = analyzeStream(insert.query, statement);
  const { table, leaf, options } = query;
  if (create) await createSink(create, query, statement);
  const sink = lakehouse.requireTable(insert.table);
  const rows = inTableColumns(query, insert, new Map(), sink, statement);

  const topic = settings.text('lab.stream.topic').toLowerCase() === table.root;
  const sourceId = `${topic ? 'topic' : 'table'} ${table.metadata.id}`;
  const saved = savedCheckpoint(name, sourceId, statement);
  const source = await (topic ? topicSource : deltaSource)(
    table,
    leaf.output,
    options,
    saved?.offset,
    statement,
  );
  const flow: Flow = {
    source,
    sink: insert.table,
    over: (batch) => replaceNodes(rows, new Map<Plan, Plan>([[leaf, batch]])),
    ...timing(settings, startTime([table, sink], statement)),
  };
  const queryId = saved?.queryId ?? seededUuid('query', keyOf(name), sourceId, flow.started);
  const from = saved ?? { queryId, source: table.root, sourceId, nextBatch: 0, offset: source.offsetAt(0) };

  // The batches move the clock on in a copy of the settings.
  lakehouse.settings = settings.fork();
  const { batches, checkpoint } = await runBatches(flow, from, statement);
  lakehouse.settings = settings;
  const crashed = checkpoint.unfinished !== undefined;
  if (crashed) settings.reset('lab.stream.crashAtBatch');
  // Spark records no offset before its first batch, so `startingVersion` is read afresh until then.
  if (batches.length > 0) lakehouse.checkpoints.set(keyOf(name), checkpoint);
  report.stream = {
    flow: name.text,
    queryId,
    source: table.root,
    topic,
    sink: sink.root,
    trigger: flow.trigger,
    resumed: saved !== undefined,
    started: flow.started,
    crashed,
    batches,
    prefixes: prefixLoads(batches, commitsOf(report), flow.started, settings),
  };
}
