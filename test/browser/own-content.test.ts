/** Follows docs/your-own-content.md in a copy of the project. */
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { serve } from '../../src/cli/serve.ts';
import { GUIDE, guideFiles } from '../support/guide.ts';
import { buildSite } from './support/build.ts';
import { openPage } from './support/index.ts';
import { labOn } from './support/lab.ts';

const LAB = 'our-tickets/one-day';

/** To save time, the course is cut down to the pages that the guide's track names. */
function isNeeded(path: string) {
  const [, folder, name] = path.replaceAll('\\', '/').match(/^content\/([^/]+)\/([^/.]+)\./) ?? [];
  if (folder === 'chapters' || folder === 'cookbook')
    return guideFiles.get('content/tracks/first-week.yaml').includes(`: ${name}\n`);
  return folder !== 'tracks' && folder !== 'workshops';
}

function copyProject() {
  for (const cache of ['engine', 'fonts', 'labs']) mkdirSync(`.cache/${cache}`, { recursive: true });
  const copy = resolve(mkdtempSync('.cache/own-content-'));
  onTestFinished(() => rmSync(copy, { recursive: true }));
  for (const name of readdirSync('.').filter((name) => !/^(\..*|node_modules|dist|test)$/.test(name)))
    cpSync(name, join(copy, name), { recursive: true, filter: isNeeded });
  // A copy, so that the guide's lab is really run each time.
  cpSync('.cache/labs', join(copy, '.cache/labs'), { recursive: true, dereference: true });
  // Package by package, since Astro keeps the content that it has read in node_modules/.astro.
  mkdirSync(join(copy, 'node_modules'));
  const packages = readdirSync('node_modules').filter((name) => !name.startsWith('.'));
  for (const folder of ['.cache/engine', '.cache/fonts', ...packages.map((name) => `node_modules/${name}`)])
    symlinkSync(resolve(folder), join(copy, folder), 'junction');
  return copy;
}

test('a team adds a part, a chapter, a lab, a track and a quiz, and a learner works through them', {
  tags: ['sweep'],
}, async () => {
  const copy = copyProject();
  for (const [path, text] of guideFiles) {
    expect(path).toMatch(/^(content|labs)\//);
    mkdirSync(dirname(join(copy, path)), { recursive: true });
    writeFileSync(join(copy, path), text);
  }

  const cli = (args: string) =>
    spawnSync(process.execPath, ['src/cli/main.ts', ...args.split(' ')], { cwd: copy, encoding: 'utf8' });
  expect(JSON.parse(cli('labs --json').stdout)).toContainEqual({
    id: LAB,
    chapter: 'our-tickets',
    graded: true,
  });
  const graded = cli(GUIDE.match(/^npm run -s cli -- (.*)/m)[1]);
  expect(graded.status, graded.stdout + graded.stderr).toBe(0);

  await buildSite('/team/', join(copy, 'dist'), { project: copy });
  const server = await serve({ root: join(copy, 'dist'), port: 0 });
  onTestFinished(server.close);
  const { page, problems } = await openPage('/chapters/', { site: server.url });
  page.setDefaultTimeout(20_000);
  const part = page.locator('main section', { hasText: 'The tables that we run' });
  expect(await part.locator('li a').allInnerTexts()).toEqual(['Our tickets table']);
  expect(await part.locator('svg path').count()).toBe(14);
  expect(await page.locator('#chapter-menu').textContent()).toMatch(/Our platform\s*2\s*Our tickets table/);

  await page.goto(`${server.url}start/`);
  await page.getByLabel('I have just joined the team').check();
  await page.getByLabel('No', { exact: true }).check();
  await page.getByRole('button', { name: 'Follow this track' }).click();
  await page.waitForURL(`${server.url}tracks/first-week/`);
  expect(await page.locator('main header').textContent()).toMatch(/About 30\smin/);
  await page.getByRole('link', { name: 'Next: Our tickets table' }).click();

  await page.getByText('This report reads 12 files.').waitFor();
  const lab = labOn(page, LAB);
  const verdict = () => lab.root.locator('[data-solved]').getAttribute('data-solved');
  await lab.root.scrollIntoViewIfNeeded();
  await lab.run();
  expect(await verdict()).toBe('false');
  await lab.write(guideFiles.get(`labs/${LAB}/solution.sql`));
  await lab.run();
  expect(await verdict()).toBe('true');

  await page.getByRole('link', { name: /^Next step: A short IN list/ }).click();
  await page.getByRole('link', { name: 'See how you did' }).click();
  await page.getByText('3 of 3 steps done.').waitFor();
  const step = page.locator('[data-step="chapters/our-tickets"]');
  expect(await step.innerText()).toContain('Challenge solved, score 100');
  expect(problems).toEqual([]);
});
