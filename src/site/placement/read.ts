/** The format of content/placement.yaml, and its checks against the course. */
import { z } from 'zod';
import { named, parseContentFile } from '../content-file.ts';
import { headingsOf, type Library } from '../tracks/library.ts';
import type { Track } from '../tracks/track.ts';
import { DONT_KNOW, type Quiz, WORK } from './quiz.ts';

const FILE = 'content/placement.yaml';

const text = z.string().trim().min(1, 'is empty');

const quizSchema = z.strictObject({
  work: z.strictObject({
    question: text,
    choices: z.array(z.strictObject({ text, track: text })).min(1, 'holds no choice'),
  }),
  basics: z.strictObject({ track: text, below: z.int().positive() }).optional(),
  questions: z
    .array(
      z.strictObject({
        id: text.regex(/^[a-z0-9-]+$/, 'may hold only small letters, digits and hyphens'),
        chapter: text,
        section: text.optional(),
        question: text,
        choices: z.array(text).min(2, 'needs at least two'),
        answer: text,
        explanation: text,
      }),
    )
    .min(1, 'holds no question'),
});

function refuseTwins(names: string[], what: string): void {
  const twin = names.find((name, index) => names.indexOf(name) !== index);
  if (twin !== undefined) throw new Error(`${what} "${twin}" is already taken.`);
}

export function readQuiz(yaml: string, library: Library, tracks: Track[]): Quiz {
  const { work, basics, questions } = parseContentFile(FILE, yaml, quizSchema).data;
  const slugs = new Map(tracks.map((track) => [track.slug, track]));
  for (const { track } of work.choices) named(slugs, track, 'track', `${FILE} > work`);
  if (basics) named(slugs, basics.track, 'track', `${FILE} > basics`);
  refuseTwins(
    work.choices.map(({ text }) => text),
    `${FILE} > work: the choice`,
  );
  refuseTwins([WORK, ...questions.map(({ id }) => id)], `${FILE}: the id`);

  return {
    work,
    basics,
    questions: questions.map(({ chapter, section = '', ...question }) => {
      const place = `${FILE} > ${question.id}`;
      const { slug, title, sections } = named(library.chapters, chapter, 'chapter', place);
      if (section) named(new Map(headingsOf(sections).map(({ id }) => [id, id])), section, 'section', place);
      refuseTwins([DONT_KNOW, ...question.choices], `${place}: the choice`);
      named(
        new Map(question.choices.map((each) => [each, each])),
        question.answer,
        'choice',
        `${place} > answer`,
      );
      return { ...question, chapter: { slug, title, section } };
    }),
  };
}
