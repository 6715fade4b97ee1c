/** A plain Spark session cannot run CREATE FLOW, so a notebook runs the same query with `writeStream`. */
import { quoteName } from '../../plan/names.ts';
import type { CommandOf, Relation } from '../../sql/ast.ts';
import { parseScript } from '../../sql/parser/index.ts';
import { maskParameters } from '../parameters.ts';
import { pythonString } from './python.ts';
import { nodesOf } from './tree.ts';

const VIEW = 'lakehouse_lab_stream';

export const FLOW_NOTE =
  '`CREATE FLOW` runs only inside a pipeline, so `run_flow` runs its query with `readStream` and `writeStream`. The flow’s name becomes the folder of its checkpoint. Where the lab lets a table stand in for a topic, here it is an ordinary Delta source whose rows have all arrived: you get the same rows, but in one batch, so not the same files. With Unity Catalog, set `CHECKPOINTS` to a new folder in a volume.';

/** It lies in the schema's folder, so that dropping the schema deletes the checkpoints too. */
export const CHECKPOINTS = `about = dict(run_sql(f"DESCRIBE SCHEMA {SCHEMA}").collect())
CHECKPOINTS = about.get("Location", "") + "/_checkpoints"`;

export const RUN_FLOW = `def run_flow(name, source, options, query, sink, by_name):
    """Streams until the source has nothing new, and then stops."""
    run_sql(f"DESCRIBE {source}")  # Selects the schema, and fails if the source is missing.
    spark.readStream.options(**options).table(source).createOrReplaceTempView("${VIEW}")
    rows = run_sql(query)
    if not by_name:
        rows = rows.toDF(*spark.table(sink).columns)
    interval = spark.conf.get("pipelines.trigger.interval", None)
    trigger = {"processingTime": interval} if interval else {"availableNow": True}
    stream = (
        rows.writeStream.format("delta")
        .option("checkpointLocation", f"{CHECKPOINTS}/{name}")
        .trigger(**trigger)
        .toTable(sink)
    )
    try:
        if interval:
            stream.processAllAvailable()
        else:
            stream.awaitTermination()
    finally:
        stream.stop()
        spark.catalog.dropTempView("${VIEW}")`;

/** Parsed again, since the spans of the first parse are those of a whole script. */
function flowIn(sql: string): CommandOf<'create-flow'> | undefined {
  const [parsed] = parseScript(maskParameters(sql));
  return parsed && 'command' in parsed && parsed.command.kind === 'create-flow' ? parsed.command : undefined;
}

/** Lines of Python for a flow, or undefined for any other statement. `quote` writes SQL as a Python string. */
export function flowCalls(sql: string, quote: (sql: string) => string): string[] | undefined {
  const flow = flowIn(sql);
  if (!flow) return undefined;
  const { query, table, byName } = flow.insert;
  const source = (nodesOf(query) as Relation[]).find((node) => node.kind === 'table' && node.stream);
  if (source?.kind !== 'table' || !source.stream) return undefined;
  const { name, stream, alias } = source;
  const reading = (relation: string): string =>
    sql.slice(query.span.start, stream.span.start) +
    (alias ? relation : `${relation} AS ${quoteName(name.text)}`) +
    sql.slice(stream.span.end, query.span.end);
  const options = stream.options.map(({ key, value }) => `${pythonString(key.text)}: ${pythonString(value)}`);
  const folder = encodeURIComponent(flow.name.text.toLowerCase()).replace(/\W/g, '-');
  const call = [
    'run_flow(',
    `    name=${pythonString(folder)},`,
    `    source=${pythonString(quoteName(name.text))},`,
    `    options={${options.join(', ')}},`,
    `    query=${quote(reading(VIEW))},`,
    `    sink=${pythonString(quoteName(table.text))},`,
    `    by_name=${byName ? 'True' : 'False'},`,
    ')',
  ];
  if (!flow.create) return call;
  const definition = sql.slice(table.span.start, query.span.start).replace(/(?<!\s)\s*\bAS\s*$/i, '');
  const columns =
    flow.create.columns.length > 0 ? '' : ` AS SELECT * FROM (${reading(quoteName(name.text))}) LIMIT 0`;
  return [`run_sql(${quote(`CREATE TABLE IF NOT EXISTS ${definition}${columns}`)})`, ...call];
}
