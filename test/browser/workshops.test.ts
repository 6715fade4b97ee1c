import { readFileSync } from 'node:fs';
import type { HTMLElement } from 'node-html-parser';
import { parse } from 'node-html-parser';
import { type MdastNode, mdxToMdast } from 'satteri';
import { describe, expect, test } from 'vitest';
import { loadLab } from '../../src/lab/node-load.ts';
import { sectionsOf } from '../../src/site/outline.ts';
import { violations } from './support/axe.ts';
import { builtPages, openPage, siteUrl } from './support/index.ts';

const pages = builtPages();
const agendas = pages.filter(({ html }) => html.querySelector('.agenda'));
const pageAt = (path: string) => pages.find((page) => page.path === path)?.html ?? parse('');

/** Letters and digits only, since Markdown's marks and quotes change as they are rendered. */
const letters = (text = '') => text.replace(/[^\p{L}\p{N}]/gu, '');
const textIn = (parent: HTMLElement | null, selector: string) =>
  letters(parent?.querySelector(selector)?.text);
const textsIn = (parent: HTMLElement | null, selector: string) =>
  parent?.querySelectorAll(selector).map(({ text }) => letters(text));

function leaves(node: MdastNode): string[] {
  if (node.type === 'text' || node.type === 'inlineCode') return [letters(node.value)];
  return 'children' in node ? node.children.flatMap(leaves) : [];
}

/** The sections that an agenda teaches, as their chapters' files have them. */
function taughtIn(agenda: HTMLElement) {
  return agenda.querySelectorAll('.step[id]').map((step) => {
    const [chapter, name] = step.id.split('.');
    const mdx = readFileSync(`content/chapters/${chapter}.mdx`, 'utf8').replace(/^---.*?\n---/s, '');
    const sections = sectionsOf(mdx);
    const index = sections.findIndex(({ id }) => (id || 'opening') === name);
    const teach = mdx.split(/^## /m)[index]?.match(/<Teach.*<\/Teach>/s)?.[0] ?? '';
    return { step, chapter, teach, ...sections[index] };
  });
}

test('the landing page leads to the three agendas', () => {
  const links = pageAt('/workshops/').querySelectorAll('.agendas a');
  expect(links.map((link) => link.getAttribute('href')?.split('/').at(-2))).toEqual(
    expect.arrayContaining(['90-minutes', 'half-day', 'full-day']),
  );
  expect(links).toHaveLength(agendas.length);
});

describe.each(agendas)('$path', ({ html }) => {
  const taught = taughtIn(html);

  test('has the notes, mistakes and minutes of its chapters, and draws no lab', () => {
    for (const { step, teach, minutes } of taught) {
      for (const words of leaves(mdxToMdast(teach))) expect(letters(step.text)).toContain(words);
      expect(step.querySelectorAll('[data-mistake]')).toHaveLength(teach.split('<Mistake>').length - 1);
      expect(step.querySelector('.when span')?.text).toMatch(minutes ? `${minutes} min` : 'about');
    }
    expect(html.querySelectorAll('[data-mistake]')).not.toEqual([]);
    expect(html.querySelectorAll('[data-skip] td:last-child').map(({ text }) => text)).toEqual(
      taught.filter(({ optional }) => optional).map(({ minutes }) => `${minutes} min`),
    );
    expect(html.querySelectorAll('[data-lab], astro-island')).toEqual([]);
  });

  test('has the answer that each chapter gives to each question taught, and no other', () => {
    const expected = taught.flatMap(({ chapter, questions }) =>
      questions.map(({ id }) => {
        const form = pageAt(`/chapters/${chapter}/`).getElementById(id);
        return [
          `${chapter}#${id}`,
          textIn(form, '[data-choice="correct"] .wording'),
          textIn(form, '[data-explanation]'),
        ];
      }),
    );
    const key = html
      .querySelectorAll('[data-key-question]')
      .map((entry) => [
        entry.getAttribute('data-key-question'),
        textIn(entry, '[data-right-choice]'),
        textIn(entry, '[data-explanation]'),
      ]);
    expect(key).toEqual(expected);
    expect(key.length).toBeGreaterThan(0);
    expect(key.flat()).not.toContain('');
  });

  test('has the goal, hints and solution of each challenge, and the budgets and par that its lab shows', () => {
    const labs = taught.flatMap(({ chapter, labs }) =>
      labs.map((id) => ({ chapter, ...loadLab('labs', id) })),
    );
    const challenges = labs.filter(({ challenge }) => challenge);
    expect(challenges.length).toBeGreaterThan(0);
    expect(html.querySelectorAll('[data-key-challenge]')).toHaveLength(challenges.length);
    for (const { id, chapter, challenge, solution } of challenges) {
      const entry = html.querySelector(`[data-key-challenge="${id}"]`);
      const panel = pageAt(`/chapters/${chapter}/`).querySelector(`[data-lab="${id}"] .lab-challenge`);
      const column = (table: HTMLElement | null, at: number) =>
        table?.querySelectorAll(`tbody tr > :nth-child(${at})`).map(({ text }) => text.trim());
      expect(letters(entry?.text)).toContain(letters(challenge.goal));
      expect(textsIn(entry, 'li')).toEqual(challenge.hints.map(letters));
      expect(parse(entry?.querySelector('pre')?.innerHTML ?? '').text).toBe(solution.trimEnd());
      expect(column(entry, 4)).toHaveLength(challenge.budgets.length);
      expect([1, 3, 4].map((at) => column(entry, at))).toEqual([1, 2, 3].map((at) => column(panel, at)));
    }
  });
});

test('the search finds the agendas, and holds none of their notes or answers', async () => {
  const entries = await (await fetch(siteUrl('/search-index.json'))).json();
  const ours = entries.filter(({ url }) => url.includes('/workshops/'));
  const index = letters(JSON.stringify(ours));
  for (const { path, html } of agendas) {
    expect(ours.filter(({ url }) => url.endsWith(path))).toHaveLength(1);
    const secrets = textsIn(html, '.step li, [data-mistake], [data-explanation], .key-challenge li') ?? [];
    expect(secrets.filter((secret) => index.includes(secret))).toEqual([]);
  }
});

test('a host sets the start, opens one part of the key, and prints from the dark theme', async () => {
  const { page, problems } = await openPage('/workshops/full-day/?start=soon', { theme: 'dark' });
  const lunch = page.getByRole('row', { name: /Lunch/ }).first().locator('time');
  expect(await lunch.innerText()).toBe('12:30');
  await page.getByLabel('Start at').fill('08:15');
  expect(await lunch.innerText()).toBe('11:45');
  await page.reload();
  expect(await lunch.innerText()).toBe('11:45');

  const solutions = page.locator('.key-challenge pre');
  const shown = () => solutions.evaluateAll((all) => all.filter((each) => each.checkVisibility()).length);
  expect(await shown()).toBe(0);
  await page.locator('.key-part summary').first().click();
  expect(await shown()).toBe(1);

  await page.emulateMedia({ media: 'print' });
  expect(await shown()).toBe(await solutions.count());
  expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe(
    'rgb(255, 255, 255)',
  );
  expect(await lunch.evaluate((time) => getComputedStyle(time).color)).toBe('rgb(22, 38, 46)');
  for (const chrome of ['body > header', 'body > footer', '.controls'])
    expect(await page.locator(chrome).isVisible()).toBe(false);

  const sheets = async (choice: string, format: string) => {
    await page.getByLabel('What to print').selectOption(choice, { force: true });
    return (await page.pdf({ format })).toString('latin1').match(/\/Type \/Page\b/g)?.length ?? 0;
  };
  expect([await sheets('timetable', 'A4'), await sheets('timetable', 'Letter')]).toEqual([1, 1]);
  const withNotes = await sheets('notes', 'A4');
  expect(await shown()).toBe(0);
  expect(withNotes).toBeGreaterThan(2);
  expect(await sheets('everything', 'A4')).toBeGreaterThan(withNotes);
  expect(problems).toEqual([]);
});

test('the workshop pages pass axe', async () => {
  const { page } = await openPage('/workshops/');
  expect(await violations(page)).toEqual([]);
  await page.getByRole('link', { name: 'Ninety minutes' }).click();
  await page.locator('.key-part summary').first().click();
  expect(await violations(page)).toEqual([]);
});
