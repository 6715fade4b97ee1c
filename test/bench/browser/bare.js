import { AsyncDuckDB, VoidLogger } from '@duckdb/duckdb-wasm';

async function selectAnswer() {
  const db = new AsyncDuckDB(new VoidLogger(), new Worker('/_astro/duckdb-browser-eh.worker.js'));
  await db.instantiate('/_astro/duckdb-eh.wasm');
  const result = await (await db.connect()).query('SELECT 42 AS answer');
  document.body.textContent = result.get(0).answer;
  return probe.painted();
}

probe.firstResult = selectAnswer();
