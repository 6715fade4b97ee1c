/** Each fault must give a message and a way on, keep the learner's SQL, and leave the next run working. */
import { createServer } from 'node:http';
import { expect, it, onTestFinished } from 'vitest';
import { openPage, siteUrl } from './support/index.ts';
import { labOn } from './support/lab.ts';
import { saveData } from './support/progress.ts';

/** Within the limit on pairs, but it finds no row, so DuckDB never pauses to hear Stop. */
const DEAF_JOIN = 'SELECT count(*) FROM range(140000) a JOIN range(140000) b ON a.id + b.id < 0';

/** A lab in a plain text area, which is quicker to drive than Monaco. */
function plainLab(page, id) {
  const lab = labOn(page, id);
  const editor = lab.root.getByRole('textbox').first();
  const notices = () => lab.root.locator('.lab-notices').textContent();
  const start = async (sql) => {
    await editor.fill(sql);
    await lab.button('Run').click();
  };
  return {
    ...lab,
    editor,
    notices,
    start,
    async answer(sql) {
      await start(sql);
      await lab.settles();
      await lab.tab('Rows');
      return lab.root.locator('.lab-rows td').allTextContents();
    },
    async fails(sql, message) {
      await start(sql);
      await lab.settles('error');
      expect(await notices()).toMatch(message);
      expect(await editor.inputValue()).toBe(sql);
    },
    async stop() {
      await lab.button('Stop').click();
      await expect.poll(lab.state).toBe('idle');
    },
  };
}

/** Serves the site, and breaks off or stalls the files that `fault` names, halfway through. */
async function flakyHost() {
  const host = {
    url: '',
    fault: { files: /^$/, stalls: false },
    faults: 0,
    hangUp: () => server.closeAllConnections(),
  };
  const server = createServer(async (request, response) => {
    const upstream = await fetch(new URL(request.url, siteUrl('/')));
    const body = Buffer.from(await upstream.arrayBuffer());
    const headers = { 'content-type': upstream.headers.get('content-type'), 'content-length': body.length };
    response.writeHead(upstream.status, headers);
    const { files, stalls } = host.fault;
    if (!files.test(request.url)) return response.end(body);
    response.write(body.subarray(0, body.length >> 1), () => {
      host.faults++;
      if (!stalls) response.destroy();
    });
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => server.close().closeAllConnections());
  host.url = `http://127.0.0.1:${server.address().port}${new URL(siteUrl('/')).pathname}`;
  return host;
}

it('keeps the playground’s tables through Stop and through the death of its worker', async () => {
  const { page, problems } = await openPage('/playground/', { touch: true });
  const lab = plainLab(page, 'playground/sample-tables');
  const engines = [];
  page.on('worker', (worker) => engines.push(worker));
  await lab.settles();
  const engine = () => page.workers().at(-1);
  const expectTables = async () =>
    expect(await lab.answer('SELECT count(*), sum(n) FROM mine')).toEqual(['2', '7']);

  // As one script, these two updates would conflict.
  await lab.answer('CREATE TABLE mine AS SELECT 0 n; SET lab.concurrent = true; UPDATE mine SET n = n + 1');
  await lab.answer('UPDATE mine SET n = n + 1; SET lab.concurrent = false');
  await lab.editor.fill('INSERT INTO mine VALUES (5)');
  await lab.button('Run').evaluate((run) => [1, 2, 3, 4].map(() => run.click()));
  await lab.settles();
  await expectTables();

  await lab.start('INSERT OVERWRITE mine SELECT sum(a.id * b.id % 7) FROM range(300000) a, range(300000) b');
  await page.waitForTimeout(500);
  await lab.stop();
  await expectTables();

  let replaced = engines.length;
  const expectNewEngine = async () => {
    await expectTables();
    expect(engines.length).toBeGreaterThan(replaced);
    replaced = engines.length;
  };
  await lab.start(DEAF_JOIN);
  await expect.poll(lab.notices).toMatch(/Running for \d+ s.*Press Stop/);
  await lab.stop();
  expect(await lab.editor.inputValue()).toBe(DEAF_JOIN);
  await expectNewEngine();

  await lab.start('SELECT sum(a.id * b.id % 7) FROM range(300000) a, range(300000) b');
  await engine().evaluate(() => void setTimeout(() => reportError(new Error('out of luck'))));
  await lab.settles('error');
  expect(await lab.notices()).toMatch(/crashed.*out of luck.*Try again/);
  await expectNewEngine();

  await engine().evaluate(() => void setTimeout(close));
  await expect.poll(() => page.workers().length).toBe(0);
  await expectNewEngine();

  const doubled = Array.from({ length: 40 }, (_, n) => `a${n + 1} AS (SELECT s || s s FROM a${n})`);
  await lab.fails(
    `WITH a0 AS (SELECT string(id) s FROM range(3)), ${doubled} SELECT length(s) FROM a40`,
    /1GB of memory/,
  );
  await expectNewEngine();

  await lab.fails(`SELECT ${'('.repeat(5000)}1${')'.repeat(5000)}`, /nested/);
  await lab.fails(DEAF_JOIN.replaceAll('140000', '1000000'), /pairs of rows/);
  await lab.fails(`SELECT * FROM read_csv('${siteUrl('/')}')`, /reads no outside file or address/);
  const [long] = await lab.answer("SELECT repeat('x', 1000000)");
  expect(long).toMatch(/^x{10000}… and 990,000 more characters$/);

  await lab.button('Reset').click();
  await lab.settles();
  expect(await lab.root.locator('.lab-tables').textContent()).not.toContain('mine');
  expect(problems).toEqual([]);
});

it('recovers from broken downloads, and lets no lab starve another', async () => {
  const host = await flakyHost();
  const { page } = await openPage('/', { touch: true, beforeLoad: saveData });
  await page.clock.install();
  await page.goto(`${host.url}chapters/range-joins/`);
  const [first, second] = ['number-line', 'overlap'].map((name) => plainLab(page, `range-joins/${name}`));
  await first.root.scrollIntoViewIfNeeded();
  const starter = await first.editor.inputValue();
  const draft = `${starter}\n-- mine`;
  expect(await first.state()).toBe('idle');

  host.fault = { files: /\.gz$/, stalls: false };
  await first.fails(draft, /engine could not be downloaded: the connection failed/);
  Object.assign(host, { fault: { files: /\.gz$/, stalls: true }, faults: 0 });
  await first.button('Try again').click();
  await expect.poll(() => host.faults).toBe(1);
  await expect
    .poll(() => page.clock.fastForward(20_000).then(first.notices))
    .toContain('the connection stalled');
  host.fault.files = /^$/;
  await first.button('Try again').click();
  await first.settles();

  const slider = first.root.locator('input[type=range]').first();
  await slider.evaluate(async (input) => {
    for (let move = 0; move <= 60; move++) {
      input.value = move === 60 ? input.max : move % input.max;
      input.dispatchEvent(new Event('input'));
      await new Promise((resolve) => setTimeout(resolve, 5));
    }
  });
  await first.settles();
  const picture = () => first.root.locator('.lab-views').textContent();
  const dragged = await picture();
  expect(await slider.inputValue()).toBe(await slider.getAttribute('max'));
  await first.run();
  expect(await picture()).toBe(dragged);

  await second.root.scrollIntoViewIfNeeded();
  const other = await second.editor.inputValue();
  Object.assign(host, { fault: { files: /labs\/.*json$/, stalls: true }, faults: 0 });
  await second.start(other);
  await expect.poll(() => host.faults).toBe(1);
  await second.stop();
  host.fault.stalls = false;
  host.hangUp();
  await second.fails(other, /lab could not be downloaded/);
  host.fault.files = /^$/;

  await first.start(DEAF_JOIN);
  await second.button('Run').click();
  await expect.poll(second.notices).toContain('share one engine');
  await second.button('Stop that run').click();
  await second.settles();
  expect(await first.notices()).toContain('stopped from another lab');

  await first.button('Try again').click();
  expect(await first.answer('SELECT 42')).toEqual(['42']);
});

it('shows HTML and Markdown in names, values and errors as text', async () => {
  const { page, problems } = await openPage('/playground/');
  const lab = labOn(page, 'playground/sample-tables');
  const name = '`<blink>``**b**<http://127.0.0.1/>```';
  await lab.settles();
  await lab.write(`CREATE TABLE mine AS SELECT '<blink>' ${name}; SELECT * FROM mine WHERE ${name} > ''`);
  await lab.run();
  expect(await lab.root.locator('.lab-rows td').textContent()).toBe('<blink>');
  const hover = async (text) => {
    await lab.root
      .locator('.view-line')
      .first()
      .hover({ position: { x: 70, y: 10 } });
    await page.locator('.monaco-hover', { hasText: text }).waitFor();
    expect(await page.locator('blink, .monaco-hover :is(strong, a[data-href^="http"])').count()).toBe(0);
  };
  await lab.write('TABLE  mine');
  await hover('**b**');
  await lab.write('SELECT `<blink>**c**`');
  await lab.run('error');
  await hover('no column `<blink>**c**`');
  expect(problems).toEqual([]);
});
