/** Set FUZZ to a number, such as 100, for that many times the runs. It is also the seed. */
import * as fc from 'fast-check';

const EFFORT = Number(process.env.FUZZ ?? 1);

export function fuzz(arbitrary, runs, check) {
  const property = fc.asyncProperty(arbitrary, async (input) => void (await check(input)));
  return fc.assert(property, { seed: EFFORT, numRuns: runs * EFFORT, endOnFailure: true });
}

export const noise = fc.oneof(fc.string(), fc.string({ unit: 'binary' }), fc.string({ unit: 'grapheme' }));

/** Real inputs, as lists of parts, with a few parts dropped, replaced or copied from elsewhere in them. */
export function damaged(inputs, pieces) {
  const place = fc.noBias(fc.nat());
  const edit = fc.tuple(place, fc.nat(3), fc.oneof(fc.array(pieces, { maxLength: 3 }), place));
  return fc
    .tuple(fc.constantFrom(...inputs), fc.array(edit, { minLength: 1, maxLength: 3 }))
    .map(([input, edits]) =>
      edits.reduce((parts, [at, removed, added]) => {
        const copied = () => input.slice(added % input.length).slice(0, 8);
        return parts.toSpliced(at % input.length, removed, ...(Array.isArray(added) ? added : copied()));
      }, input),
    );
}

/** One long run of a few pieces, on which a regular expression that backtracks would never end. */
export function longRun(pieces) {
  return fc.array(pieces, { minLength: 1, maxLength: 3 }).map((run) => run.join('').repeat(500));
}

/** The work may refuse its input with this kind of error, but must fail in no other way. */
export async function refusesOnlyWith(kind, work) {
  try {
    await work();
  } catch (error) {
    if (!(error instanceof kind) || /undefined|\[object|NaN/.test(error.message)) throw error;
  }
}
