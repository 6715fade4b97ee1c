import { expect, it } from 'vitest';
import { loadLab } from '../../src/lab/node-load.ts';
import { writeLink } from '../../src/progress/link.ts';
import { openPage, siteUrl } from './support/index.ts';
import { labOn } from './support/lab.ts';
import { PLAIN, storedIn } from './support/progress.ts';

const CHAPTER = '/chapters/data-skipping/';
const challenge = loadLab('labs', 'data-skipping/challenge');

const editorOn = (page, id = 'home/pruning') => labOn(page, id).plainEditor;

it('keeps a learner’s answers, score and SQL, and offers to continue', async () => {
  const { page, problems } = await openPage(CHAPTER, PLAIN);
  const question = page.locator('[data-question="maybe"]');
  await question.getByText('Reads it, and finds nothing').click();
  const lab = labOn(page, challenge.id);
  const editor = editorOn(page, challenge.id);
  await editor.fill(challenge.solution);
  await lab.run();
  expect(await lab.root.locator('.lab-verdict').textContent()).toContain('Your score is 100');
  await editor.fill(`${challenge.starter} -- worse`);
  await lab.run();
  expect(await lab.root.locator('.lab-verdict').getAttribute('data-solved')).toBe('false');

  await page.goto(siteUrl('/'));
  await page.locator('[data-resume]:visible .go').click();
  await page.waitForURL(/\/chapters\//);
  await page.goto(siteUrl(CHAPTER));
  await expect.poll(() => editor.inputValue()).toBe(`${challenge.starter} -- worse`);
  expect(await lab.root.locator('.lab-title').textContent()).toContain('Best score 100');
  expect(await question.getByText('Right.').isVisible()).toBe(true);
  await lab.button('Load my best').click();
  expect(await editor.inputValue()).toBe(challenge.solution);
  expect(problems).toEqual([]);
});

it('lets two tabs edit one lab, and loses neither draft', async () => {
  const { page } = await openPage('/', PLAIN);
  const other = await page.context().newPage();
  await other.goto(siteUrl('/'));
  await editorOn(other).waitFor();
  await editorOn(page).fill('SELECT 1');
  await other.getByText('Another draft').waitFor();
  await editorOn(other).fill('SELECT 2');
  await page.getByText('Another draft').waitFor();
  for (const [tab, sql] of [
    [page, 'SELECT 1'],
    [other, 'SELECT 2'],
  ]) {
    await tab.reload();
    await expect.poll(() => editorOn(tab).inputValue()).toBe(sql);
  }
  await other.close();
  await page.getByText('Another draft').click();
  await page.getByRole('button', { name: 'Switch to it' }).click();
  expect(await editorOn(page).inputValue()).toBe('SELECT 2');
  expect(await page.locator('.lab-draft pre').textContent()).toBe('SELECT 1');
});

it('opens a shared link without running it or touching the reader’s draft', async () => {
  const sql = "SET spark.sql.shuffle.partitions = 3;\nSELECT '<img src=x>' AS `<b>`";
  const { page: sender } = await openPage('/', PLAIN);
  await editorOn(sender).fill(sql);
  await sender.getByRole('button', { name: 'Share' }).click();
  const link = await sender.getByLabel('Link to this lab').inputValue();

  const { page, problems } = await openPage('/progress/', { touch: true });
  const own = JSON.stringify({ version: 1, value: [{ sql: 'SELECT 7', at: 1, ran: true }] });
  await page.evaluate((text) => localStorage.setItem('lakehouse-lab:drafts:home/pruning', text), own);
  await page.goto(link);
  const lab = labOn(page, 'home/pruning');
  await expect.poll(() => editorOn(page).inputValue()).toBe(sql);
  // Any other lab would wake at this.
  await lab.tab('Rows');
  expect(await lab.root.getByRole('tabpanel').textContent()).toBe('Press Run to see this.');
  expect(await lab.state()).toBe('idle');
  await lab.run();
  expect(await lab.root.getByRole('cell').textContent()).toBe('<img src=x>');
  expect(await storedIn(page)).toEqual({ 'lakehouse-lab:drafts:home/pruning': own });
  await lab.button('Back to my SQL').click();
  expect([await editorOn(page).inputValue(), new URL(page.url()).hash]).toEqual(['SELECT 7', '']);

  for (const [fragment, message] of [
    [new URL(link).hash.slice(0, -20), 'cut short'],
    [new URL(link).hash.replace('share=1', 'share=2'), 'newer'],
    [writeLink({ lab: '<i>/x', sql }), 'not on this page'],
  ]) {
    await page.goto(siteUrl(`/${fragment}`));
    await expect.poll(() => lab.root.getByRole('alert').textContent()).toContain(message);
    expect(await editorOn(page).inputValue()).toBe('SELECT 7');
  }
  expect(problems).toEqual([]);
});

it('runs a lab when storage is blocked, and says that work is not saved', async () => {
  const { page, problems } = await openPage('/', {
    touch: true,
    beforeLoad: () => {
      const get = () => {
        throw new DOMException('Access is denied', 'SecurityError');
      };
      for (const name of ['localStorage', 'sessionStorage']) Object.defineProperty(window, name, { get });
    },
  });
  await labOn(page, 'home/pruning').settles();
  expect(await page.locator('.page-notice').textContent()).toContain('Your work is not being saved');
  expect(problems).toEqual([]);
});

it('says when storage is full, and saves again when there is room', async () => {
  const { page } = await openPage('/', PLAIN);
  await page.evaluate(() => {
    for (let size = 2 ** 23, key = 0; size >= 1; )
      try {
        localStorage.setItem(`${key++}`, 'x'.repeat(size));
      } catch {
        size /= 2;
      }
  });
  await editorOn(page).fill('SELECT 1');
  expect(await page.getByRole('alert').textContent()).toMatch(/not being saved.*full/);
  await page.evaluate(() => localStorage.clear());
  await editorOn(page).fill('SELECT 12');
  expect(await page.getByRole('alert').count()).toBe(0);
  expect((await storedIn(page))['lakehouse-lab:drafts:home/pruning']).toContain('SELECT 12');
});
