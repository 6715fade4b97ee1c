/** How two copies of a record become one. No rule drops a draft, lowers a score or spoils a right answer. */
import type { Kind, Records } from './records.ts';

function later<Value extends { at: number }>(ours: Value, theirs: Value): Value {
  return theirs.at > ours.at ? theirs : ours;
}

const RULES: { [Each in Kind]: (ours: Records[Each], theirs: Records[Each]) => Records[Each] } = {
  drafts: (ours, theirs) => {
    const held = new Set(ours.map(({ sql }) => sql));
    return [...ours, ...theirs.filter(({ sql }) => !held.has(sql))];
  },
  solved: (ours, theirs) => (theirs.score > ours.score ? theirs : ours),
  answers: (ours, theirs) => {
    if (ours.correct === theirs.correct) return later(ours, theirs);
    return ours.correct ? ours : theirs;
  },
  places: later,
  profile: (ours, theirs) => (ours.text === '' ? theirs : ours),
};

export function mergeRecord<Each extends Kind>(
  kind: Each,
  ours: Records[Each] | undefined,
  theirs: Records[Each],
): Records[Each] {
  return ours === undefined ? theirs : RULES[kind](ours, theirs);
}
