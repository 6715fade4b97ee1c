/** Cuts the site's fonts down to what its pages use. Any other character comes from the system's font. */
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import subsetFont from 'subset-font';

const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index));
const CHARACTERS = `${ASCII}\u00a0·×÷–—‘’“”…↑↓−`;

/** The files that were cut. No bundler sees them, so the notices learn of them here. */
export const fontSources = new Set<string>();

/** The path of a cut copy of `file`, a font in a package. A variable font keeps only `weights`. */
export async function cutFont(file: string, weights: number[]): Promise<string> {
  const source = createRequire(import.meta.url).resolve(file);
  fontSources.add(source);
  const font = readFileSync(source);
  const [min, max] = weights;
  const options = {
    targetFormat: 'woff2',
    noHinting: true,
    keepFeatures: ['kern', 'tnum'],
    variationAxes: min && max ? { wght: { min, max } } : undefined,
  } as const;
  const key = createHash('sha256')
    .update(font)
    .update(JSON.stringify([CHARACTERS, options]))
    .digest('hex');
  const cut = resolve('.cache/fonts', `${key.slice(0, 12)}.woff2`);
  if (!existsSync(cut)) {
    mkdirSync(dirname(cut), { recursive: true });
    // Another build may be reading it.
    writeFileSync(`${cut}.${process.pid}`, await subsetFont(font, CHARACTERS, options));
    renameSync(`${cut}.${process.pid}`, cut);
  }
  return cut;
}
