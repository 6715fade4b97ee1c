import { readFileSync } from 'node:fs';

export const GUIDE = readFileSync('docs/your-own-content.md', 'utf8');

/** Each code block of the guide that stands under a path, by that path. */
export const guideFiles = new Map(
  [...GUIDE.matchAll(/^`(\S+)`\r?\n\s*^```\w+\r?\n(.*?)^```/gms)].map(([, path, text]) => [path, text]),
);
