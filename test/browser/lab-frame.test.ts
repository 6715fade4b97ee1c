import { expect, it } from 'vitest';
import { loadLab } from '../../src/lab/node-load.ts';
import { builtPages, openPage } from './support/index.ts';
import { labOn } from './support/lab.ts';
import { saveData } from './support/progress.ts';

async function openLab(path = '/', id = 'home/pruning', options = {}) {
  const { page, problems } = await openPage(path, options);
  return { page, problems, lab: labOn(page, id) };
}

it('wakes without moving anything, on a desk and on a phone', async () => {
  const { page, lab } = await openLab('/', 'home/pruning', { beforeLoad: saveData });
  await page.evaluate(() => document.fonts.ready);
  const heightsAt = async (width) => {
    await page.setViewportSize({ width, height: 900 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    return lab.root
      .locator('.editor, .lab-input, .lab-output')
      .evaluateAll((all) => all.map((each) => each.clientHeight));
  };
  const [desk, phone] = [await heightsAt(1440), await heightsAt(390)];
  await lab.run();
  expect([await heightsAt(390), await heightsAt(1440)]).toEqual([phone, desk]);
});

it('edits the SQL from knobs and from the picture, and the last value wins', async () => {
  const { page, lab, problems } = await openLab();
  await lab.settles();
  const sorted = await lab.metric('filesRead');
  await lab.root.getByRole('switch').click();
  await expect.poll(lab.sql).toContain('FROM sales_scattered');
  await expect.poll(() => lab.metric('filesRead')).toBe(32);
  expect(await lab.root.locator('.lab-figures').textContent()).toContain(`was ${sorted}`);

  const band = await lab.root.locator('.ranges .band').boundingBox();
  await page.mouse.move(band.x + band.width / 2, band.y + 40);
  await page.mouse.down();
  await page.mouse.move(0, band.y + 40, { steps: 30 });
  await page.mouse.up();
  await expect.poll(lab.sql).toContain("BETWEEN '2025-01-01' AND '2025-01-30'");
  await lab.settles();
  const dragged = await lab.metric('rowsMatched');
  await lab.run();
  expect(await lab.metric('rowsMatched')).toBe(dragged);

  await lab.root.locator('.range-row').first().focus();
  await page.keyboard.press('ArrowDown');
  await expect.poll(() => lab.root.locator('.why').textContent()).toMatch(/File \d+: read.*sale_date/);

  await lab.write('SELECT 1');
  await expect.poll(() => lab.root.getByRole('switch').isDisabled()).toBe(true);
  expect(problems).toEqual([]);
});

it('takes a choice on the first click in a lab, and by arrow keys', async () => {
  const { page, lab } = await openLab('/chapters/clustering/', 'clustering/boxes', { beforeLoad: saveData });
  const sql = () => lab.root.locator('.editor').textContent();
  await lab.root.getByRole('radio', { name: 'Sorted' }).click();
  await expect.poll(sql).toContain('orders_sorted');
  await page.keyboard.press('ArrowLeft');
  await expect.poll(sql).not.toContain('orders_sorted');
  expect(await lab.root.getByRole('radio', { name: 'Arrival' }).isChecked()).toBe(true);
});

it('marks an error, can undo a Reset, completes, explains, and lets Tab leave', async () => {
  const { page, lab, problems } = await openLab();
  await lab.write('SELECT amont FROM sales_sorted');
  await page.keyboard.press('ControlOrMeta+Enter');
  await expect.poll(lab.state).toBe('error');
  expect(await lab.root.locator('.lab-notice').textContent()).toMatch(/line 1, column 8.*amount/);
  await lab.root.locator('.squiggly-error').waitFor();
  expect(await lab.sql()).toBe('SELECT amont FROM sales_sorted');

  await lab.button('Reset').click();
  await expect.poll(lab.sql).toContain('BETWEEN');
  await lab.button('Undo').click();
  await expect.poll(lab.sql).toBe('SELECT amont FROM sales_sorted');
  await lab.settles('error');

  for (const [start, typed, completed] of [
    ['SELECT 1 FROM ', 'sales_sc', 'sales_scattered'],
    ['SET ', 'spark.sql.shuffle.part', 'spark.sql.shuffle.partitions'],
  ]) {
    await lab.write(start);
    await page.keyboard.type(typed, { delay: 30 });
    await page.locator('.suggest-widget .focused', { hasText: completed }).waitFor();
    await page.keyboard.press('Tab');
    await expect.poll(lab.sql).toBe(start + completed);
  }
  await lab.root.locator('.view-line > span').hover();
  await page.locator('.monaco-hover', { hasText: 'Default: 200' }).waitFor();
  await page.keyboard.press('Tab');
  expect(await page.evaluate(() => document.activeElement.closest('.monaco-editor textarea'))).toBeNull();
  expect(problems).toEqual([]);
});

it('keeps the editor’s colours through a change of theme, on a page that is never idle', async () => {
  const { page, lab } = await openLab('/chapters/clustering/', 'clustering/boxes', { beforeLoad: saveData });
  await page.evaluate(() => {
    window.requestIdleCallback = () => 0;
  });
  const colours = () =>
    lab.root
      .locator('.view-line span span')
      .evaluateAll((all) => new Set(all.map((span) => getComputedStyle(span).color)).size);
  await lab.plainEditor.focus();
  await expect.poll(colours).toBe(4);
  await page.emulateMedia({ colorScheme: 'dark' });
  await lab.root.locator('.monaco-editor.vs-dark').waitFor();
  await page.evaluate(() => new Promise(requestAnimationFrame));
  expect(await colours()).toBe(4);
});

it('compares the timeline and the figures with the same run, after a drag', async () => {
  const { lab } = await openLab('/chapters/adaptive-query-execution/', 'adaptive-query-execution/coalesce', {
    beforeLoad: saveData,
  });
  await lab.run();
  const start = await lab.root.locator('[data-metric="querySeconds"]').textContent();
  await lab.root.evaluate(async (root) => {
    // With the clock held, these moves are one drag however long their runs take.
    performance.now = () => 0;
    const slider = root.querySelector('[data-knob="partitions"] input');
    for (const stop of [0, 1, 4]) {
      slider.value = stop;
      slider.dispatchEvent(new Event('input'));
      do await new Promise(requestAnimationFrame);
      while (root.dataset.state !== 'done');
    }
  });
  expect(await lab.root.locator('.lab-figures > div').first().textContent()).toContain(`was ${start}`);
  expect(await lab.root.getByText('Run before').textContent()).toBe(`Run before, ${start}`);
});

const [challenge] = builtPages().flatMap(({ path, html }) =>
  html
    .querySelectorAll('[data-lab]:has([data-challenge])')
    .map((lab) => ({ path, id: lab.getAttribute('data-lab') })),
);

it.skipIf(!challenge)(
  'grades a challenge, with hints in stages and the solution beside the SQL',
  async () => {
    const { solution, challenge: rules } = loadLab('labs', challenge.id);
    const { lab, problems } = await openLab(challenge.path, challenge.id);
    await lab.root.scrollIntoViewIfNeeded();
    await lab.root.locator('.view-lines').waitFor();
    expect(await lab.state()).toBe('idle');
    await lab.run();
    expect(await lab.root.locator('[data-solved]').getAttribute('data-solved')).toBe('false');

    for (const shown of rules.hints.keys()) {
      expect(await lab.root.locator('.lab-hints li').count()).toBe(shown);
      await lab.button(/^Hint/).click();
    }
    const mine = await lab.sql();
    await lab.button('Show solution').click();
    await expect.poll(() => lab.root.getByRole('tabpanel').textContent()).toBe(solution);
    expect(await lab.sql()).toBe(mine);

    await lab.write(solution);
    await lab.run();
    expect(await lab.root.locator('[data-solved]').getAttribute('data-solved')).toBe('true');
    expect(problems).toEqual([]);
  },
);
