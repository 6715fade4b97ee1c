/** A table that stands in for a Kafka or Event Hubs topic: rows arrive over time, and each partition is a task. */
import type { Snapshot } from '../../delta/snapshot.ts';
import type { SourceOffset } from '../../delta/stream-source.ts';
import { SqlError } from '../../plan/errors.ts';
import type { Attribute } from '../../plan/expression.ts';
import { LIMITS, refuseOver } from '../../plan/limits.ts';
import { sumBy } from '../../plan/numbers.ts';
import type { Property } from '../../sql/ast.ts';
import { columnSql } from '../../sql/duckdb/index.ts';
import { columnNames, select, type TaskInput } from '../execute/relation.ts';
import { rowBytesSql } from '../execute/row-size.ts';
import type { Statement } from '../statement.ts';
import { materialize } from '../write/materialize.ts';
import { SourceOptions, type StreamSource } from './source.ts';

/** Reads the table once, and numbers its rows in the order of their arrival. */
async function loadMessages(
  table: Snapshot,
  output: Attribute[],
  statement: Statement,
): Promise<{ messages: string; arrivals: number[]; sizes: number[] }> {
  const time = output.find(({ type }) => type.kind === 'timestamp');
  if (!time) {
    throw new SqlError(
      `lab.stream.topic names ${table.root}, which needs a TIMESTAMP column to say when each row arrives.`,
    );
  }
  const all = await materialize(table.root, { ...statement.scan(table), output }, statement);
  refuseOver(all.rows, LIMITS.topicRows, 'rows in a topic');
  const columns = columnNames(output).join(', ');
  // Ordered by every column, so that the numbers do not depend on the table's layout.
  const { table: messages } = await statement.workspace.store(
    `SELECT ${columns}, row_number() OVER (ORDER BY ${columnSql(time)}, ${columns}) - 1 AS _offset FROM ${all.table}`,
  );
  const size = rowBytesSql(output.map((column) => ({ sql: columnSql(column), type: column.type })));
  const rows = await statement.workspace.numbers(
    [`epoch_ms(${columnSql(time)})`, size, `${columnSql(time)} IS NULL`],
    `FROM ${messages} ORDER BY _offset`,
  );
  if (rows.some(([, , missing]) => missing))
    throw new SqlError(`A row of ${table.root} has no \`${time.name}\`, so it would never arrive.`);
  return { messages, arrivals: rows.map(([at = 0]) => at), sizes: rows.map(([, bytes = 0]) => bytes) };
}

export async function topicSource(
  table: Snapshot,
  output: Attribute[],
  given: Property[],
  saved: SourceOffset | undefined,
  statement: Statement,
): Promise<StreamSource> {
  const options = new SourceOptions(given, ['maxOffsetsPerTrigger'], 'a topic');
  const maxOffsets = options.count('maxOffsetsPerTrigger') ?? Infinity;
  const partitions = statement.settings.number('lab.stream.partitions');
  const { messages, arrivals, sizes } = await loadMessages(table, output, statement);
  const { index: start, version } = saved ?? { index: 0, version: table.version };
  if (version !== table.version) {
    throw new SqlError(
      `${table.root} has been written to since this flow read it, but a topic’s table must hold all its rows from the start. Start a flow with a new name.`,
    );
  }
  return {
    arrivals: arrivals.slice(start),
    admit: (from, arrived) => Math.min(arrived, from + maxOffsets),
    rows(from, to) {
      const [first, end] = [start + from, start + to];
      // Messages are dealt to the partitions in turn. One that got none has no task.
      const tasks = Array.from({ length: Math.min(partitions, end - first) }, (_, task): TaskInput => {
        const input = { bytes: 0, rows: 0 };
        for (let offset = first + task; offset < end; offset += partitions) {
          input.bytes += sizes[offset] ?? 0;
          input.rows++;
        }
        return input;
      });
      const batch = `${messages} WHERE _offset >= ${first} AND _offset < ${end}`;
      const sql = select(columnNames(output), batch, `(_offset - ${first}) % ${partitions}`, '_offset');
      const bytes = sumBy(tasks, (task) => task.bytes);
      return statement.stored('MicroBatchScan', table.root, output, { sql, tasks, after: [] }, bytes);
    },
    paths: () => [],
    offsetAt: (position) => ({ version, index: start + position, wholeSnapshot: true }),
  };
}
