/** What a learner's progress is made of. Released shapes never change: a new shape is a new version, with a migration. */
import * as z from 'zod/mini';

export const PROGRESS_VERSION = 1;

/** Milliseconds since 1970, up to the last date that JavaScript can print. */
const at = z.number().check(z.gte(0), z.lte(8.64e15));

const draft = z.object({
  sql: z.string(),
  at,
  /** It has run to its end, so it may run again unasked. */
  ran: z.boolean(),
});

export const RECORDS = {
  /** By lab id. The editor opens the first. Any others came from another tab, a file or a link. */
  drafts: z.array(draft),
  /** By lab id: the best attempt that solved the challenge. `figures` are worded, as the page showed them. */
  solved: z.object({
    sql: z.string(),
    score: z.number().check(z.gte(0), z.lte(200)),
    figures: z.array(z.object({ label: z.string(), value: z.string() })),
    at,
  }),
  /** By `<page>#<question id>`. `choice` is the wording, which outlives a reordering. */
  answers: z.object({ choice: z.string(), correct: z.boolean(), at }),
  /** By chapter slug: the id of the section last read, or nothing for the opening. */
  places: z.object({ section: z.string(), at }),
  /** By `name` and `track`. */
  profile: z.object({ text: z.string(), at }),
};

export type Kind = keyof typeof RECORDS;
export type Records = { [Each in Kind]: z.output<(typeof RECORDS)[Each]> };
export type Draft = Records['drafts'][number];

/** Maps, because an id from a file may be any text, `__proto__` included. */
export type Progress = { [Each in Kind]: Map<string, Records[Each]> };

export const KINDS = Object.keys(RECORDS) as Kind[];

export function emptyProgress(): Progress {
  return { drafts: new Map(), solved: new Map(), answers: new Map(), places: new Map(), profile: new Map() };
}
