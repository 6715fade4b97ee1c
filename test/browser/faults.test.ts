/** Each fault must give a message and a way on, keep the learner's SQL, and leave the next run working. */
import { expect, it } from 'vitest';
import { startHost } from './support/host.ts';
import { openPage } from './support/index.ts';
import { labOn } from './support/lab.ts';
import { saveData } from './support/progress.ts';

/** Within the limit on pairs, but it finds no row, so DuckDB never pauses to hear Stop. */
const DEAF_JOIN = 'SELECT count(*) FROM range(140000) a JOIN range(140000) b ON a.id + b.id < 0';
/** As endless, but with pauses. */
const LONG_SUM = 'SELECT sum(a.id * b.id % 7) FROM range(300000) a, range(300000) b';

/** Opens a page whose clock the test can turn, and which notes the last word of its workers. */
async function openWatched(path, options) {
  const opened = await openPage(path, { touch: true, beforeLoad: saveData, ...options });
  await opened.page.clock.install();
  await opened.page.evaluate(() => {
    window.Worker = class extends Worker {
      constructor(...args) {
        super(...args);
        this.addEventListener('message', ({ data }) => (window.lastWord = data.type));
      }
    };
  });
  return opened;
}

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
    /** Waits until the worker has taken the job. */
    async keepBusy(sql) {
      await page.evaluate(() => delete window.lastWord);
      await start(sql);
      await expect.poll(() => page.evaluate(() => window.lastWord)).toBe('alive');
    },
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
    isGrey: () => lab.root.locator('[data-outdated="all"]').isVisible(),
    async stop() {
      await lab.button('Stop').click();
      await expect.poll(lab.state).toBe('idle');
    },
  };
}

async function killWorker(page) {
  await expect.poll(() => page.workers().length).toBe(1);
  await page.workers()[0].evaluate(() => void setTimeout(close));
  await expect.poll(() => page.workers().length).toBe(0);
}

/** Breaks off or stalls these files after their first bytes. Gives the responses that it has spoilt. */
function spoil(host, files, stalls) {
  const spoilt = [];
  host.intercept = (path, response) => {
    if (!files.test(path)) return false;
    response.writeHead(200, { 'Content-Length': 1e6 }).write('\0'.repeat(1e4), () => {
      spoilt.push(response);
      if (!stalls) response.destroy();
    });
    return true;
  };
  return spoilt;
}

it('keeps the playground’s tables through Stop and through the death of its worker', async () => {
  const { page, problems } = await openWatched('/playground/');
  const lab = plainLab(page, 'playground/sample-tables');
  const expectTables = async () =>
    expect(await lab.answer('SELECT count(*), sum(n) FROM mine')).toEqual(['2', '7']);

  // As one script, these two updates would conflict.
  await lab.answer('CREATE TABLE mine AS SELECT 0 n; SET lab.concurrent = true; UPDATE mine SET n = n + 1');
  await lab.answer('UPDATE mine SET n = n + 1; SET lab.concurrent = false');
  await lab.editor.fill('INSERT INTO mine VALUES (5)');
  await lab.button('Run').evaluate((run) => [1, 2, 3, 4].map(() => run.click()));
  await lab.settles();
  await expectTables();

  await lab.keepBusy(`INSERT OVERWRITE mine ${LONG_SUM}`);
  await lab.stop();
  expect(await lab.isGrey()).toBe(true);
  await expectTables();

  await lab.keepBusy(DEAF_JOIN);
  await page.clock.runFor(5000);
  await expect.poll(lab.notices).toMatch(/Running for \d+ s.*Press Stop/);
  await lab.stop();
  expect(await lab.editor.inputValue()).toBe(DEAF_JOIN);
  await expectTables();

  await lab.keepBusy(LONG_SUM);
  await killWorker(page);
  await page.clock.runFor(2000);
  await lab.settles('error');
  expect(await lab.notices()).toMatch(/died during this run.*Try again/);
  await expectTables();

  // Pressing Run brings the button to the foot of this window, and the error comes beneath it.
  await page.setViewportSize({ width: 390, height: 600 });
  await lab.editor.fill(`SELECT ${'('.repeat(5000)}1${')'.repeat(5000)}`);
  await lab.button('Run').evaluate((run) => run.scrollIntoView({ block: 'end', behavior: 'instant' }));
  await lab.run('error');
  const error = lab.root.locator('.lab-notice', { hasText: 'nested' });
  await expect.poll(() => error.evaluate((each) => each.getBoundingClientRect().bottom)).toBeLessThan(601);

  await lab.fails(DEAF_JOIN.replaceAll('140000', '1000000'), /pairs of rows/);
  const [long] = await lab.answer("SELECT repeat('x', 1000000)");
  expect(long).toMatch(/^x{10000}… and 990,000 more characters$/);

  await lab.button('Reset').click();
  await lab.settles();
  expect(await lab.root.locator('.lab-tables').textContent()).not.toContain('mine');
  expect(problems).toEqual([]);
});

it('recovers from broken downloads and broken workers, and lets no lab starve another', async () => {
  const host = await startHost();
  const { page } = await openWatched('/chapters/range-joins/', { site: host.url('/') });
  const [first, second] = ['number-line', 'overlap'].map((name) => plainLab(page, `range-joins/${name}`));
  await first.root.scrollIntoViewIfNeeded();
  const starter = await first.editor.inputValue();
  const draft = `${starter}\n-- mine`;
  expect(await first.state()).toBe('idle');

  spoil(host, /\.gz$/, false);
  await first.fails(draft, /engine could not be downloaded: the connection failed/);
  const stalledEngine = spoil(host, /\.gz$/, true);
  await first.button('Try again').click();
  await expect.poll(() => stalledEngine.length).toBe(1);
  await expect
    .poll(() => page.clock.fastForward(20_000).then(first.notices))
    .toContain('the connection stalled');
  host.intercept = undefined;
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
  const stalledLab = spoil(host, /labs\/.*json$/, true);
  await second.start(other);
  await expect.poll(() => stalledLab.length).toBe(1);
  await second.stop();
  spoil(host, /labs\/.*json$/, false);
  stalledLab[0].destroy();
  await second.fails(other, /lab could not be downloaded/);
  host.intercept = undefined;

  await first.keepBusy(DEAF_JOIN);
  await second.button('Run').click();
  await page.clock.runFor(5000);
  await expect.poll(second.notices).toContain('share one engine');
  await second.button('Stop that run').click();
  await second.settles();
  expect(await first.notices()).toContain('stopped from another lab');

  await first.fails(
    `SELECT * FROM read_csv('${host.url('/outside.csv')}')`,
    /reads no outside file or address/,
  );

  await first.keepBusy(LONG_SUM);
  await page
    .workers()
    .at(-1)
    .evaluate(() => void setTimeout(() => reportError(new Error('out of luck'))));
  await first.settles('error');
  expect(await first.notices()).toMatch(/crashed.*out of luck.*Try again/);

  const doubled = Array.from({ length: 40 }, (_, n) => `a${n + 1} AS (SELECT s || s s FROM a${n})`);
  await first.fails(
    `WITH a0 AS (SELECT string(id) s FROM range(3)), ${doubled} SELECT length(s) FROM a40`,
    /1GB of memory/,
  );
  await expect.poll(() => page.workers().length).toBe(0);
  expect(await first.answer('SELECT 1')).toEqual(['1']);

  await killWorker(page);
  await first.start('SELECT 42');
  await page.clock.runFor(5000);
  await first.settles();
  expect(await first.root.locator('.lab-rows td').textContent()).toBe('42');
  expect(host.requests.join()).not.toContain('outside.csv');
});

it('shows HTML and Markdown in names, values and errors as text', async () => {
  const { page, problems } = await openPage('/chapters/range-joins/');
  const lab = labOn(page, 'range-joins/number-line');
  const name = '`<blink>``**b**<http://127.0.0.1/>```';
  await lab.root.scrollIntoViewIfNeeded();
  await lab.settles();
  await lab.write(`CREATE TABLE mine AS SELECT '<blink>' ${name}; SELECT * FROM mine WHERE ${name} > ''`);
  await lab.run();
  await lab.tab('Rows');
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
