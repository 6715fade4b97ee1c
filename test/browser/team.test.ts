import { expect, it } from 'vitest';
import { loadLab } from '../../src/lab/node-load.ts';
import { openPage, siteUrl } from './support/index.ts';
import { labOn } from './support/lab.ts';
import { download, PLAIN, storedIn } from './support/progress.ts';

const challenge = loadLab('labs', 'data-skipping/challenge');
const NAME = '=1+1 <img src=x>';

function edited(file, name, change) {
  const json = JSON.parse(file.buffer.toString());
  change(json);
  return { ...file, name, buffer: Buffer.from(JSON.stringify(json)) };
}

it('takes a new team member from a track to their lead’s table', async () => {
  const learner = await openPage('/tracks/essentials/', PLAIN);
  await learner.page.getByRole('button', { name: 'Follow this track' }).click();
  await learner.page.locator('main a[href*="/chapters/data-skipping/"]').first().click();
  const lab = labOn(learner.page, challenge.id);
  await lab.plainEditor.fill(challenge.solution);
  await lab.run();
  await learner.page.goto(siteUrl('/progress/'));
  await learner.page.getByText('Solved · 100').waitFor();
  await learner.page.getByLabel('Your name').fill(NAME);
  const file = await download(learner.page, 'Export');
  const weaker = edited(file, 'weaker.json', (json) => {
    json.profile = {};
    json.solved[challenge.id].score = 60;
    json.drafts['clustering/challenge'] = [{ sql: 'OPTIMIZE t', at: 1, ran: false }];
  });
  const newer = edited(file, 'newer.json', (json) => json.version++);

  const { page, problems } = await openPage('/progress/');
  await page.locator('astro-island[ssr]').first().waitFor({ state: 'detached' });
  await page.locator('.team-progress').evaluate(
    (zone, files) => {
      const dataTransfer = new DataTransfer();
      for (const [name, text] of files) dataTransfer.items.add(new File([text], name));
      zone.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
    },
    [file, weaker, newer].map(({ name, buffer }) => [name, buffer.toString()]),
  );
  expect(await page.locator('.team-progress [role="alert"]').textContent()).toContain(
    'newer.json is from a newer Lakehouse Lab',
  );
  const rows = page.locator('.team-table tbody tr');
  expect(await rows.locator('th').allTextContents()).toEqual([
    expect.stringContaining(NAME),
    expect.stringContaining('weaker.json'),
  ]);
  await rows.getByRole('button', { name: 'Solved, score 100' }).click();
  expect(await page.locator('.attempt-dialog pre').textContent()).toBe(challenge.solution);
  await page.keyboard.press('Escape');
  const csv = (await download(page, 'Save as CSV')).buffer.toString();
  expect(csv).toContain(`"'${NAME}","${file.name}","Data skipping","${challenge.id}","solved",100,`);
  expect(csv).toMatch(/"weaker.json","Clustering","clustering\/challenge","started",.*"OPTIMIZE t"/);
  expect(await storedIn(page)).toEqual({});

  // The same browser now stands for the learner's second machine.
  const importFile = async (given, message) => {
    await page.getByLabel('Import').setInputFiles(given);
    await expect.poll(() => page.locator('.transfer .progress-messages').textContent()).toContain(message);
  };
  await importFile(file, 'It added 1 best score and 1 draft.');
  expect(await storedIn(page)).toEqual(await storedIn(learner.page));
  await importFile(weaker, 'It added 1 draft.');
  expect(await page.getByText('Solved · 100').count()).toBe(1);
  const before = await storedIn(page);
  await importFile({ ...file, buffer: file.buffer.subarray(0, 300) }, 'is damaged');
  expect(await storedIn(page)).toEqual(before);
  expect([...learner.problems, ...problems]).toEqual([]);
});
