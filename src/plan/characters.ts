/** Slides and chat swap plain characters for ones that look the same, or add ones that do not show. */

const ADVICE: [RegExp, string][] = [
  [/[‘’‚‛′´ʼ]/, "It is a curly quote: type a straight one (') in its place."],
  [/[“”„‟″«»]/, 'It is a curly quote: type a straight one (") in its place.'],
  [/[‐-―−]/, 'It is a dash: type a hyphen (-) in its place.'],
  [/(?! )\p{Zs}/u, 'It is a special space: type a plain one in its place.'],
  [/[\p{Cf}\p{Variation_Selector}]/u, 'It is invisible: delete it, or type the words around it again.'],
  [/…/, 'It stands for something left out: write that in its place.'],
];

const SIGNS: Record<string, string> = { '≤': '<=', '≥': '>=', '≠': '<>', '×': '*', '∗': '*', '÷': '/' };

/** What to do about a character that passes for another, or nothing for any other character. */
export function lookalikeAdvice(character: string): string | undefined {
  const known = ADVICE.find(([pattern]) => pattern.test(character))?.[1];
  const plain = SIGNS[character] ?? character.normalize('NFKC');
  return known ?? (plain !== character && /^[!-~]+$/.test(plain) ? `Type ${plain} in its place.` : undefined);
}

export function nameCharacter(character: string): string {
  const code = `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
  return /[\p{C}\p{Z}\p{M}]/u.test(character) ? code : `${character} (${code})`;
}

/** Sentences to append to a message about a text that looks right, with a leading space, or nothing. */
export function lookalikeIn(text: string): string {
  const found = [...text.slice(0, 200)].find((character) => character > '~' && lookalikeAdvice(character));
  return found ? ` It holds the character ${nameCharacter(found)}. ${lookalikeAdvice(found)}` : '';
}
