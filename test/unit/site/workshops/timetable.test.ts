import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sectionsOf } from '../../../../src/site/outline.ts';
import { itemsOf } from '../../../../src/site/workshops/agenda.ts';
import { clockTime } from '../../../../src/site/workshops/clock.ts';
import { readAgenda } from '../../../../src/site/workshops/read.ts';
import {
  assumedChapters,
  minutesOf,
  sessionsOf,
  stepsOf,
  timetableOf,
} from '../../../../src/site/workshops/timetable.ts';

function chapter(id: string, minutes: number, buildsOn: string[], mdx: string[]) {
  return { slug: id, title: id.toUpperCase(), minutes, buildsOn, sections: sectionsOf(mdx.join('\n\n')) };
}

const CHAPTERS = [
  chapter(
    'skipping',
    99,
    [],
    [
      '<Teach minutes={2}>Open.</Teach>',
      '## Ranges',
      '<Teach minutes={5}>Drag.</Teach>',
      '## Long strings',
      '<Teach minutes={3} optional>Cut.</Teach>',
      '## Settings',
      '## Sources',
    ],
  ),
  chapter(
    'pruning',
    99,
    ['skipping'],
    ['<Teach minutes={4}>Open.</Teach>', '## Keys', '<Teach minutes={6} optional>Send.</Teach>'],
  ),
  chapter('ours', 20, [], ['Hello.', '## Try it', '<Lab id="ours/try" />', '## Rules', '## Sources']),
];

const lay = (mdx: string, length = 60) => timetableOf(itemsOf(mdx), length, CHAPTERS);
const rows = (mdx: string, length?: number) =>
  lay(mdx, length).map(({ start, minutes, kind }) => [start, minutes, kind]);
const steps = (mdx: string) =>
  stepsOf(lay(mdx)).map(({ start, minutes, anchor }) => [start, minutes, anchor]);

describe('a timetable', () => {
  test('times a whole chapter by its notes, and leaves out its reference sections', () => {
    expect(steps('<Talk title="Hello" minutes={4}>Hi.</Talk>\n\n<Chapter id="skipping" />')).toEqual([
      [4, 2, 'skipping.opening'],
      [6, 5, 'skipping.ranges'],
      [11, 3, 'skipping.long-strings'],
    ]);
  });

  test('takes some sections, in the order of the chapter', () => {
    const expected = [
      [0, 2, 'skipping.opening'],
      [2, 3, 'skipping.long-strings'],
    ];
    expect(steps(`<Chapter id="skipping" sections={['long-strings', "opening"]} />`)).toEqual(expected);
    expect(steps(`<Chapter\n  id="skipping"\n  without={[\n    'ranges',\n  ]}\n/>`)).toEqual(expected);
  });

  test('makes slack of the time before a fixed item and before the end', () => {
    const mdx =
      '<Chapter id="skipping" />\n{/* Coffee is booked. */}\n<Break minutes={10} at={15} />\n<Chapter id="pruning" />';
    expect(rows(mdx, 40)).toEqual([
      [0, 10, 'chapter'],
      [10, 5, 'slack'],
      [15, 10, 'break'],
      [25, 10, 'chapter'],
      [35, 5, 'slack'],
    ]);
    expect(sessionsOf(lay(mdx, 40)).map(minutesOf)).toEqual([25, 15]);
    expect(rows('<Chapter id="skipping" />', 10)).toEqual([[0, 10, 'chapter']]);
  });

  test('splits a chapter over a break, and gives every block an anchor of its own', () => {
    const blocks = lay(
      `<Chapter id="skipping" sections={['opening']} /><Break minutes={5} /><Chapter id="skipping" without={['opening']} /><Break minutes={5} /><Talk title="Notes" minutes={40} />`,
    );
    expect(blocks.map(({ title, anchor }) => [title, anchor])).toEqual([
      ['SKIPPING', 'skipping'],
      ['Break', 'break'],
      ['SKIPPING, continued', 'skipping-continued'],
      ['Break', 'break-1'],
      ['Notes', 'notes-1'],
    ]);
  });

  test('shares out the minutes of a chapter that has no notes, with more for a lab', () => {
    expect(
      stepsOf(lay('<Chapter id="ours" />')).map(({ minutes, isEstimate }) => [minutes, isEstimate]),
    ).toEqual([
      [4, true],
      [12, true],
      [4, true],
    ]);
  });

  test('loses no minute of such a chapter to rounding', () => {
    fc.assert(
      fc.property(
        fc.array(fc.nat(2), { maxLength: 8 }),
        fc.integer({ min: 45, max: 200 }),
        (labs, minutes) => {
          const mdx = labs.map((count, index) => `## S${index}\n\n${'<Lab id="a/b" />\n'.repeat(count)}`);
          const [block] = timetableOf(itemsOf('<Chapter id="a" />'), 300, [chapter('a', minutes, [], mdx)]);
          expect(block?.minutes).toBe(minutes);
        },
      ),
      { seed: 7, numRuns: 50 },
    );
  });

  test('names the chapters that it builds on and does not teach', () => {
    const assumed = (mdx: string) => assumedChapters(lay(mdx), CHAPTERS).map(({ slug }) => slug);
    expect(assumed('<Chapter id="pruning" />')).toEqual(['skipping']);
    expect(assumed('<Chapter id="skipping" /><Chapter id="pruning" />')).toEqual([]);
  });
});

describe('a faulty agenda', () => {
  test.each([
    ['<Chapter id="skiping" />', 'There is no chapter `skiping`. Did you mean `skipping`?'],
    ['<Chapter id="joins" />', 'There is no chapter `joins`. There are: skipping, pruning, ours.'],
    [
      `<Chapter id="skipping" sections={['range']} />`,
      '<Chapter id="skipping"> has no section `range` to teach. Did you mean `ranges`? It has: opening, ranges, long-strings.',
    ],
    [`<Chapter id="skipping" without={['long-string']} />`, 'Did you mean `long-strings`?'],
    [`<Chapter id="pruning" without={['opening', 'keys']} />`, 'leaves out every section'],
    [`<Chapter id="pruning" sections={['keys']} without={['opening']} />`, 'but not both'],
    ['<Chapter id="pruning" sections="keys" />', '<Chapter id="pruning">: `sections` must list sections'],
    ['<Chapter id="pruning" sections={[]} />', '`sections` must list sections'],
    [`<Chapter id="pruning" sections={['keys'].concat([])} />`, '`sections` must list sections'],
    [
      `<Chapter id="pruning" section={['keys']} />`,
      'has no `section`. It takes id, sections, without, at. Did you mean `sections`?',
    ],
    ['<Chapter />', '<Chapter>: `id` is missing.'],
    ['<Chapter id="pruning">Go slowly.</Chapter>', 'put your own notes in a <Talk>'],
    [
      `<Chapter id="pruning" /><Chapter id="pruning" sections={['keys']} />`,
      'The section `keys` of `pruning` is listed twice.',
    ],
    [
      '<Chapter id="pruning" /><Chapter id="skipping" />',
      '`pruning` builds on `skipping`, so list `skipping` first.',
    ],
    [
      '<Brake minutes={5} />',
      '<Brake> cannot stand here. An agenda lists only <Chapter>, <Talk> and <Break>. Did you mean `Break`?',
    ],
    ['<Break />', '<Break>: `minutes` is missing. It must be a whole number of minutes'],
    ['<Break minutes={2.5} />', '`minutes` must be a whole number of minutes, such as {10}.'],
    ['<Break minutes={-5} />', '`minutes` must be a whole number'],
    ['<Break minutes={5} at="10:30" />', '`at` must be a whole number of minutes'],
    ['## Welcome', '"Welcome" stands outside a <Talk>.'],
    ['<Break minutes={5} />', 'The agenda lists no chapter.'],
  ])('%s is refused', (mdx, message) => {
    expect(() => lay(mdx)).toThrow(message);
  });

  test('that overruns says by how much, and what could go', () => {
    expect(() => lay('<Chapter id="skipping" /><Chapter id="pruning" />', 19)).toThrow(
      'The workshop ends after 19 minutes, but the items before that take 20: 1 minute too many. Allow more time, or leave sections out with `without`. These are optional: long-strings in skipping (3 min), keys in pruning (6 min).',
    );
  });

  test('that runs into a fixed item offers only sections that would help', () => {
    const mdx =
      '<Chapter id="skipping" /><Break minutes={5} at={10} /><Chapter id="pruning" /><Break title="Lunch" minutes={5} at={20} />';
    expect(() => lay(mdx)).toThrow(
      /^"Lunch" is fixed at minute 20, .* 5 minutes too many\..* optional: keys in pruning \(6 min\)\.$/,
    );
  });

  test('is named in the message, whether the fault is in its name, its frontmatter or its list', () => {
    const library = {
      chapters: new Map(CHAPTERS.map((each) => [each.slug, each])),
      recipes: new Map(),
      labs: new Map(),
    };
    const read = (fields: string, name = 'ours') =>
      readAgenda(
        `content/workshops/${name}.mdx`,
        `---\r\ntitle: A\r\nsummary: B\r\n${fields}\r\n---\r\n\r\n<Chapter id="skipping" />`,
        library,
      );
    expect(read('minutes: 10')).toMatchObject({ slug: 'ours', data: { start: '09:00' } });
    expect(read('minutes: 10\nstart: 13:30').data.start).toBe('13:30');
    expect(() => read('minutes: 9')).toThrow('content/workshops/ours.mdx: The workshop ends after 9 minutes');
    expect(() => read('minutes: 10\nstart: 9am')).toThrow(/ours\.mdx.*start.*such as '09:30'/);
    expect(() => read('minutes: an hour')).toThrow(/minutes.*from 1 to 1440/);
    expect(() => read('minutes: 10\naudiense: All')).toThrow(/audiense/);
    expect(() => read('minutes: 10', 'check')).toThrow('is the check page');
  });
});

test('clock times carry over the hour and midnight', () => {
  expect([clockTime('09:00', 0), clockTime('09:45', 20), clockTime('23:30', 90)]).toEqual([
    '09:00',
    '10:05',
    '01:00',
  ]);
});
