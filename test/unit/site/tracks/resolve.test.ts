import { describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { loadLab } from '../../../../src/lab/node-load.ts';
import { FEATURES } from '../../../../src/settings/features.ts';
import { library, trackFrom, trackNamed } from './library.ts';

const withSteps = (steps, more = {}) =>
  trackFrom(
    stringify({ title: 'Ours', summary: 'S', steps: steps.map((step) => ({ why: 'W', ...step })), ...more }),
  );
const skipping = { chapter: 'data-skipping' };

test('a whole chapter brings its time, its challenge and its questions, and the times add up', () => {
  const track = withSteps([skipping, { recipe: 'skewed-join', minutes: 10 }]);
  expect(track).toMatchObject({
    slug: 'ours',
    minutes: 35,
    chapters: ['data-skipping'],
    challenges: ['data-skipping/challenge'],
  });
  expect(track.steps.map(({ path }) => path)).toEqual(['/chapters/data-skipping/', '/cookbook/skewed-join/']);
  expect(track.steps[0].questions).toContain('chapters/data-skipping#maybe');
});

test('some sections bring only their own work, in the order of the page', () => {
  const sections = ['long-strings', 'files-and-the-log'];
  expect(withSteps([{ ...skipping, sections, minutes: 5 }]).steps[0]).toMatchObject({
    sections: [{ title: 'Files and the log' }, { title: 'Long strings' }],
    challenges: [],
    questions: ['chapters/data-skipping#long-url'],
  });
});

test('a lab leads to the section or the recipe that shows it', () => {
  const { steps } = withSteps(
    ['caching/smallest-cache', 'cookbook/join-explodes'].map((lab) => ({ lab, minutes: 5 })),
  );
  expect(steps).toMatchObject([
    { path: '/chapters/caching/#challenge-the-smallest-cache', challenges: ['caching/smallest-cache'] },
    { path: '/cookbook/join-explodes/', challenges: [] },
  ]);
});

test('a chapter may build on one that the track assumes', () => {
  expect(withSteps([{ chapter: 'caching' }], { assumes: ['data-skipping'] }).assumes).toEqual([
    { slug: 'data-skipping', title: 'Data skipping' },
  ]);
});

test.each([
  [
    [{ chapter: 'cashing' }],
    'ours.yaml > step 1: there is no chapter "cashing". The nearest one is "caching".',
  ],
  [
    [{ ...skipping, sections: ['Long strings'] }],
    'no section "Long strings". The nearest one is "long-strings".',
  ],
  [[{ lab: 'caching/size' }], 'no lab "caching/size". The nearest one is "caching/sizes".'],
  [
    [skipping, { recipe: 'skew-join' }],
    'step 2: there is no recipe "skew-join". The nearest one is "skewed-join".',
  ],
  [[{ lab: 'home/pruning' }], 'no chapter or recipe shows the lab "home/pruning"'],
  [[{ chapter: 'caching' }, skipping], '"caching" builds on "data-skipping". Put that in an earlier step'],
  [[{ lab: 'data-skipping/ranges', minutes: 5 }, { chapter: 'caching' }], '"caching" builds on'],
  [[skipping, skipping], 'step 2: step 1 is already on /chapters/data-skipping/'],
  [[{ ...skipping, sections: ['long-strings'] }], '`minutes` is missing'],
  [[{ ...skipping, recipe: 'skewed-join' }], 'give exactly one of'],
  [[{}], 'give exactly one of'],
  [[{ recipe: 'skewed-join', sections: ['fix'] }], 'only a chapter has `sections`'],
  [[{ ...skipping, why: undefined }], 'ours.yaml > steps > item 1 > why: is missing'],
  [[{ ...skipping, minute: 5 }], 'there is no field `minute` here'],
  [[{ ...skipping, minutes: 0 }], 'minutes: must be above 0'],
  [[], 'steps: holds no step'],
])('refuses %j', (steps, message) => {
  expect(() => withSteps(steps)).toThrow(message);
});

test('refuses bad YAML, an unknown assumption, and a name that is no address', () => {
  expect(() => trackFrom('title: a: b')).toThrow('content/tracks/ours.yaml is not valid YAML');
  expect(() => withSteps([skipping], { assumes: ['scan'] })).toThrow('The nearest one is "scans"');
  expect(() => trackFrom('', 'content/tracks/Our track.yaml')).toThrow('small letters, digits and hyphens');
});

describe('the tracks that come with the course', () => {
  test('Essentials takes about two hours, and assumes nothing', () => {
    const { minutes, assumes } = trackNamed('essentials');
    expect(Math.abs(minutes - 120)).toBeLessThanOrEqual(15);
    expect(assumes).toEqual([]);
  });

  test('no lab of the Fabric track is about a feature that Fabric lacks', () => {
    const features = trackNamed('fabric')
      .steps.flatMap(({ page, sections }) =>
        library.chapters
          .get(page.replace('chapters/', ''))
          ?.sections.filter(({ id }) => !sections || id === '' || sections.some((each) => each.id === id)),
      )
      .flatMap((section) => section?.labs ?? [])
      .flatMap((id) => loadLab('labs', id).feature ?? []);
    expect(features).toContain('low-shuffle-merge');
    expect(features.filter((feature) => !FEATURES[feature].platforms.includes('fabric'))).toEqual([]);
  });
});
