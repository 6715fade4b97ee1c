/** Reads the YAML files of content/, and words their faults for the author. */
import { closest } from 'fastest-levenshtein';
import { parse, YAMLError } from 'yaml';
import type { z } from 'zod';
import { describeIssue, plainWords } from '../lab/parse.ts';

export interface ContentFile<Data> {
  /** From the project's root. */
  file: string;
  slug: string;
  data: Data;
}

export function parseContentFile<Data>(
  file: string,
  text: string,
  schema: z.ZodType<Data>,
): ContentFile<Data> {
  const slug = file.replace(/^.*\/|\.(ya?ml|mdx)$/g, '');
  if (!/^[a-z0-9][a-z0-9-]*$/.test(slug))
    throw new Error(`${file}: name the file with small letters, digits and hyphens only.`);
  try {
    const parsed = schema.safeParse(parse(text), { error: plainWords });
    if (parsed.success) return { file, slug, data: parsed.data };
    throw new Error(parsed.error.issues.map((issue) => describeIssue(file, issue)).join('\n'));
  } catch (error) {
    if (!(error instanceof YAMLError)) throw error;
    throw new Error(`${file} is not valid YAML. Put quotes around text that holds a colon. ${error.message}`);
  }
}

/** Takes what `import.meta.glob` gives. Sorts by `order`, then by name. */
export function parseContentFiles<Data extends { order: number }>(
  texts: Record<string, string>,
  schema: z.ZodType<Data>,
): ContentFile<Data>[] {
  return Object.entries(texts)
    .map(([path, text]) => parseContentFile(path.replace(/^\//, ''), text, schema))
    .sort((a, b) => a.data.order - b.data.order || a.slug.localeCompare(b.slug, 'en'));
}

/** The item that an author named. `place` says where they wrote it, and `noun` what it should be. */
export function named<Item>(items: Map<string, Item>, name: string, noun: string, place: string): Item {
  const item = items.get(name);
  if (item !== undefined) return item;
  const hint = items.size > 0 ? ` The nearest one is "${closest(name, [...items.keys()])}".` : '';
  throw new Error(`${place}: there is no ${noun} "${name}".${hint}`);
}
