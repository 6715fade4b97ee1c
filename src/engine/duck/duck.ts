/** DuckDB behind three calls. It blocks while it works, so it runs in slices that leave room for Stop. */
import type { DuckDBBindings } from '@duckdb/duckdb-wasm/blocking';
import { RecordBatchReader } from 'apache-arrow';
import { SqlError } from '../../plan/errors.ts';
import { LIMITS, refuseOver } from '../../plan/limits.ts';
import type { DataType, Field, Value } from '../../plan/types.ts';
import { appendValues } from './arrow-read.ts';
import { toArrowStream } from './arrow-write.ts';
import { type Health, healthAfter, MEMORY_LIMIT, translateError } from './errors.ts';
import { registerUdfs } from './udf-bridge.ts';

const SLICE_MILLIS = 30;

const SETTINGS = [
  'autoinstall_known_extensions = false',
  'autoload_known_extensions = false',
  `memory_limit = '${MEMORY_LIMIT}'`,
  "temp_directory = ''",
  'enable_external_access = false',
  'lock_configuration = true',
];

/** A message, unlike a timer, is neither clamped nor throttled in a hidden tab. */
function nextTurn(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = (): void => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

export class Duck {
  readonly #bindings: DuckDBBindings;
  readonly #connection: number;
  #sliceStart = performance.now();
  /** After its latest failure. A page replaces an engine that is not sound. */
  health: Health = 'sound';

  constructor(bindings: DuckDBBindings) {
    bindings.open({ query: { castBigIntToDouble: false, queryPollingInterval: SLICE_MILLIS / 2 } });
    this.#bindings = bindings;
    this.#connection = bindings.connect().useUnsafe((_, connection) => connection);
    registerUdfs(bindings, this.#connection);
    for (const setting of SETTINGS) bindings.runQuery(this.#connection, `SET ${setting}`);
  }

  async execute(sql: string, signal?: AbortSignal): Promise<void> {
    await this.query(sql, [], signal);
  }

  /** The result as columns, one for each of `types`. */
  async query(sql: string, types: DataType[], signal?: AbortSignal): Promise<Value[][]> {
    try {
      const columns = types.map((): Value[] => []);
      const messages = await this.#run(sql, signal);
      if (types.length === 0 || messages.length === 1) return columns;
      for (const batch of RecordBatchReader.from(messages)) {
        types.forEach((type, index) => {
          const data = batch.data.children[index];
          if (!data) throw new Error(`The result has no column ${index + 1}.`);
          appendValues(columns[index] ?? [], data, type);
        });
        await this.pause(signal);
      }
      return columns;
    } catch (error) {
      const failure = this.#failure(error, sql);
      if (this.health !== 'crashed') this.#bindings.cancelPendingQuery(this.#connection);
      throw failure;
    }
  }

  /** The first row of a query that reads no table, for planning, which does not wait. */
  evaluate(sql: string, types: DataType[]): Value[] {
    try {
      const [batch] = RecordBatchReader.from(this.#bindings.runQuery(this.#connection, sql));
      return types.map((type, index) => {
        const values: Value[] = [];
        const data = batch?.data.children[index];
        if (data) appendValues(values, data, type);
        return values[0] ?? null;
      });
    } catch (error) {
      throw this.#failure(error, sql);
    }
  }

  /** Creates the table, which must not exist yet, and gives the size of its data in bytes. */
  load(table: string, fields: Field[], columns: Value[][]): number {
    const stream = toArrowStream(fields, columns);
    try {
      this.#bindings.insertArrowFromIPCStream(this.#connection, stream, { name: table, create: true });
      return stream.length;
    } catch (error) {
      throw this.#failure(error, `the load of ${table}`);
    }
  }

  #failure(error: unknown, sql: string): Error {
    this.health = healthAfter(error);
    return translateError(error, sql);
  }

  /** The result as Arrow messages: the schema, then one for each batch of rows. */
  async #run(sql: string, signal?: AbortSignal): Promise<Uint8Array[]> {
    await this.pause(signal);
    let schema = this.#bindings.startPendingQuery(this.#connection, sql, false);
    while (schema === null) {
      await this.pause(signal);
      schema = this.#bindings.pollPendingQuery(this.#connection);
    }
    const messages = [schema];
    for (let bytes = 0; ; ) {
      const batch = this.#bindings.fetchQueryResults(this.#connection);
      if (batch?.length === 0) return messages;
      if (batch) messages.push(batch);
      bytes += batch?.length ?? 0;
      const advice = 'Use fewer rows, or shorter values.';
      refuseOver(
        Math.ceil(bytes / 2 ** 20),
        LIMITS.megabytesFetched,
        'or more MB of rows at once',
        undefined,
        advice,
      );
      await this.pause(signal);
    }
  }

  /** Yields if this slice has had its time, and throws if Stop was pressed. */
  async pause(signal?: AbortSignal): Promise<void> {
    if (performance.now() - this.#sliceStart >= SLICE_MILLIS) {
      await nextTurn();
      this.#sliceStart = performance.now();
    }
    if (signal?.aborted) throw new SqlError('Stopped.');
  }
}
