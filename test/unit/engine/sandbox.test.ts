/** No SQL reaches a file or the network. The targets are a file and a server that this test makes. */
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, expect, test } from 'vitest';
import { duck, errorOf, newSession, run } from '../../support/engine.ts';

const folder = mkdtempSync(join(tmpdir(), 'sandbox-'));
const file = join(folder, 'rows.csv').replaceAll('\\', '/');
writeFileSync(file, 'a\n1\n');
const requests = [];
const server = createServer((request, response) => response.end(`a\n${requests.push(request.url)}\n`));
await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
const url = `http://127.0.0.1:${server.address().port}/rows.csv`;
const session = await newSession(['CREATE TABLE t AS SELECT 1 a']);

afterEach(() => {
  expect(requests).toEqual([]);
  expect(readdirSync(folder)).toEqual(['rows.csv']);
});

afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

const atBoth = (sql) => [url, file].map((target) => sql.replaceAll('$', target));

test.each([
  "SELECT * FROM '$'",
  'SELECT * FROM "$"',
  'SELECT * FROM `$`',
  'SELECT * FROM csv.`$`',
  'DESCRIBE DETAIL delta.`$`',
  "OPTIMIZE '$'",
  "SELECT * FROM read_csv('$')",
  "SELECT * FROM `read_parquet`('$')",
  "SELECT * FROM read_files('$')",
  "SELECT read_text('$')",
  "SELECT * FROM t LATERAL VIEW glob('$') g",
  "CREATE TABLE u (a INT) LOCATION '$'",
  "CREATE TABLE u USING delta OPTIONS (path '$')",
  "INSERT OVERWRITE DIRECTORY '$.out' SELECT 1",
  "COPY t TO '$.out'",
  "COPY INTO t FROM '$'",
  "LOAD DATA INPATH '$' INTO TABLE t",
  "ATTACH '$'",
  "INSTALL '$'",
  "LOAD '$'",
  "ADD JAR '$'",
])('refuses %s', async (template) => {
  for (const sql of atBoth(template))
    expect((await errorOf(session.fork(), sql)).message).toMatch(/reads no outside file or address/);
});

test('DuckDB’s settings are not the lab’s', async () => {
  const [report] = await session.fork().run(`SET custom_extension_repository = '${url}'`);
  expect((report.error ?? report.warnings[0]).message).toContain('custom_extension_repository');
});

test.each(["'", '"', "\\'", '\0', '\u0001', '*/', ')'].flatMap((end) => atBoth(`${end} || (FROM '$') --`)))(
  'a name or a value stays what it is: %j',
  async (text) => {
    const [name, value] = [`\`${text}\``, `'${text.replace(/['\\]/g, '\\$&')}'`];
    const own = session.fork();
    await run(own, `CREATE TABLE u PARTITIONED BY (p) AS SELECT ${value} s, ${value} p`);
    const { columns, rows } = await run(
      own,
      `WITH ${name} AS (SELECT * FROM u WHERE s = ${value} AND p IN (${value}))
       SELECT s AS ${name}, p, replace(s, s, ${value}), array_join(array('', ''), ${value}) FROM ${name}`,
    );
    expect([columns[0], ...rows[0]]).toEqual(Array(5).fill(text));
  },
);

test.each(["FROM read_csv('$')", "FROM '$'", "COPY (SELECT 1) TO '$.out'", "ATTACH '$'", "LOAD '$'"])(
  'DuckDB itself refuses %s',
  async (template) => {
    for (const sql of atBoth(template))
      await expect(duck.execute(sql)).rejects.toThrow(/disabled|Permission|requires the extension/);
  },
);
