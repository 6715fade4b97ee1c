/** What a learner's progress is made of. Released shapes never change: a new shape is a new version, with a migration. */
import * as v from 'valibot';

export const PROGRESS_VERSION = 1;

/** Milliseconds since 1970, up to the last date that JavaScript can print. */
export const at = v.pipe(v.number(), v.minValue(0), v.maxValue(8.64e15));

const draft = v.object({
  sql: v.string(),
  at,
  /** It has run to its end, so it may run again unasked. */
  ran: v.boolean(),
});

export const RECORDS = {
  /** By lab id. The editor opens the first. Any others came from another tab, a file or a link. */
  drafts: v.array(draft),
  /** By lab id: the best attempt that solved the challenge. `figures` are worded, as the page showed them. */
  solved: v.object({
    sql: v.string(),
    score: v.pipe(v.number(), v.minValue(0), v.maxValue(200)),
    figures: v.array(v.object({ label: v.string(), value: v.string() })),
    at,
  }),
  /** By `<page>#<question id>`. `choice` is the wording, which outlives a reordering. */
  answers: v.object({ choice: v.string(), correct: v.boolean(), at }),
  /** By chapter slug: the id of the section last read, or nothing for the opening. */
  places: v.object({ section: v.string(), at }),
  /** By `name` and `track`. */
  profile: v.object({ text: v.string(), at }),
};

export type Kind = keyof typeof RECORDS;
export type Records = { [Each in Kind]: v.InferOutput<(typeof RECORDS)[Each]> };
export type Draft = Records['drafts'][number];

/** Maps, because an id from a file may be any text, `__proto__` included. */
export type Progress = { [Each in Kind]: Map<string, Records[Each]> };

export const KINDS = Object.keys(RECORDS) as Kind[];

export function emptyProgress(): Progress {
  return { drafts: new Map(), solved: new Map(), answers: new Map(), places: new Map(), profile: new Map() };
}
