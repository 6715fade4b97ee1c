import { readFileSync } from 'node:fs';
import { unzipSync } from 'fflate';
import { expect, it } from 'vitest';
import { loadLab } from '../../src/lab/node-load.ts';
import { notebookOf } from '../../src/lab/notebook/index.ts';
import { contentSnippets } from '../support/snippets.ts';
import { builtPages, openPage } from './support/index.ts';
import { labOn } from './support/lab.ts';
import { PLAIN } from './support/progress.ts';

async function download(page, lab, name) {
  await lab.root.getByText('Take it with you').click();
  const [file] = await Promise.all([page.waitForEvent('download'), lab.button(name).click()]);
  await page.keyboard.press('Escape');
  await lab.button(name).waitFor({ state: 'hidden' });
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

async function zippedCommits(page, lab) {
  const { bytes } = await download(page, lab, /^Tables/);
  const commits = Object.keys(unzipSync(bytes)).filter((path) => path.includes('_delta_log'));
  return commits.map((path) => path.replace(/\/_delta_log\/0{19}(\d)\.json/, ' $1')).sort();
}

it('downloads the SQL as it stands, and the tables as the last run left them', async () => {
  const { page, problems } = await openPage('/', PLAIN);
  const lab = labOn(page, 'home/pruning');
  const sql = 'DELETE FROM sales_sorted WHERE sale_id = 7';
  await lab.run();
  await lab.plainEditor.fill(sql);
  expect(await zippedCommits(page, lab)).toEqual(['sales_scattered 0', 'sales_sorted 0']);

  const { name, bytes } = await download(page, lab, /^Notebook/);
  expect(name).toBe('home-pruning.ipynb');
  expect(String(bytes)).toBe(notebookOf(loadLab('labs', 'home/pruning'), sql));

  await lab.run();
  expect(await zippedCommits(page, lab)).toEqual(['sales_scattered 0', 'sales_sorted 0', 'sales_sorted 1']);
  expect(problems).toEqual([]);
});

it("downloads the playground's kept changes once each", async () => {
  const { page, problems } = await openPage('/playground/', PLAIN);
  const lab = labOn(page, 'playground/sample-tables');
  for (const sql of ['CREATE TABLE mine AS SELECT 1 AS x', 'INSERT INTO mine VALUES (2)']) {
    await lab.plainEditor.fill(sql);
    await lab.run();
  }
  expect((await zippedCommits(page, lab)).filter((commit) => commit.startsWith('mine'))).toEqual([
    'mine 0',
    'mine 1',
  ]);
  const { bytes } = await download(page, lab, /^Notebook/);
  expect(String(bytes).match(/\w+ \w+ mine/g)).toEqual(['CREATE TABLE mine', 'INSERT INTO mine']);
  expect(problems).toEqual([]);
});

it('links each lab to its row of the comparisons', () => {
  const frames = builtPages().flatMap(({ html }) => html.querySelectorAll('[data-lab]'));
  expect(frames.length).toBeGreaterThan(0);
  for (const frame of frames) {
    const { feature, mechanism } = loadLab('labs', frame.getAttribute('data-lab'));
    const address = frame.querySelector('.lab-links a').getAttribute('href');
    expect(address.split('/reference/')[1]).toBe(`verification/#${feature ?? mechanism}`);
  }
});

it('says under each code block how it is checked', () => {
  // A deck repeats its chapter's blocks.
  const captions = builtPages()
    .filter(({ path }) => !path.startsWith('/present/'))
    .flatMap(({ html }) => html.querySelectorAll('[data-provenance]'));
  const expected = contentSnippets().map(({ vendor }) => (vendor ? 'Follows' : 'Run'));
  expect(captions.map(({ text }) => text.trim().split(' ')[0]).sort()).toEqual(expected.sort());
});
