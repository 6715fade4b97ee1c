/** The format of an agenda in content/workshops/. Authors rely on it: add to it, but never rename or remove. */
import { type MdastNode, type MdxJsxFlowElement, type MdxJsxTextElement, mdxToMdast } from 'satteri';
import { parseDocument } from 'yaml';
import { z } from 'zod';
import { didYouMean, InputError } from '../../plan/errors.ts';
import { TIME_OF_DAY } from './clock.ts';

const text = z.string('must be some text').trim().min(1, 'must be some text');
const wholeMinutes = 'must be a whole number of minutes, such as {10}';
const minutes = z.int(wholeMinutes).positive(wholeMinutes);
const sectionList = "must list sections, such as {['opening', 'partitioning']}";
const sections = z.array(z.string(sectionList), sectionList).min(1, sectionList).optional();
/** Minutes from the start. What is left before a fixed item is slack. */
const at = minutes.optional();
const timeOfDay = "must be a time on the 24-hour clock, such as '09:30'";
const length = 'must be the length of the workshop, from 1 to 1440 minutes';

export const agendaSchema = z.strictObject({
  title: text,
  summary: text,
  audience: text.optional(),
  minutes: z.int(length).min(1, length).max(1440, length),
  start: z.string(timeOfDay).regex(TIME_OF_DAY, timeOfDay).default('09:00'),
});

const ITEMS = {
  Chapter: z.object({ id: text, sections, without: sections, at }),
  Talk: z.object({ title: text, minutes, at }),
  Break: z.object({ title: text.default('Break'), minutes, at }),
};

type Tag = keyof typeof ITEMS;
type Element = MdxJsxFlowElement | MdxJsxTextElement;

export type Item = { [Name in Tag]: { tag: Name } & z.output<(typeof ITEMS)[Name]> }[Tag];
export type ChapterItem = Extract<Item, { tag: 'Chapter' }>;

const TAGS = Object.keys(ITEMS) as Tag[];
const ONLY_LISTS = 'An agenda lists only <Chapter>, <Talk> and <Break>.';

/** Numbers and lists of strings read the same in YAML as in JavaScript, so nothing needs to be evaluated. */
function literal(expression: string): unknown {
  const document = parseDocument(expression.trim());
  return document.errors.length > 0 ? null : document.toJS();
}

function attributesOf(element: Element): Record<string, unknown> {
  return Object.fromEntries(
    element.attributes.map((attribute) => {
      if (attribute.type !== 'mdxJsxAttribute') return [`{${attribute.value}}`, null];
      const { name, value = null } = attribute;
      return [name, value === null || typeof value === 'string' ? value : literal(value.value)];
    }),
  );
}

function itemOf(element: Element): Item {
  const name = element.name ?? '';
  const tag = TAGS.find((each) => each === name);
  if (!tag) throw new InputError(`<${name}> cannot stand here. ${ONLY_LISTS}${didYouMean(name, TAGS)}`);
  const given = attributesOf(element);
  const naming = ['id', 'title'].find((key) => typeof given[key] === 'string');
  const label = naming ? `<${tag} ${naming}="${given[naming]}">` : `<${tag}>`;
  const known = Object.keys(ITEMS[tag].shape);
  const unknown = Object.keys(given).find((key) => !known.includes(key));
  if (unknown)
    throw new InputError(
      `${label} has no \`${unknown}\`. It takes ${known.join(', ')}.${didYouMean(unknown, known)}`,
    );
  if (tag !== 'Talk' && element.children.length > 0)
    throw new InputError(`${label} holds no text. Close it with "/>", and put your own notes in a <Talk>.`);
  const { data, error } = ITEMS[tag].safeParse(given);
  if (!error) return { tag, ...data } as Item;
  const key = String(error.issues[0]?.path[0]);
  const fault = key in given ? '' : 'is missing. It ';
  throw new InputError(`${label}: \`${key}\` ${fault}${error.issues[0]?.message}.`);
}

function itemsIn(node: MdastNode): Item[] {
  if (node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement') return [itemOf(node)];
  const isComment = node.type === 'mdxFlowExpression' && node.value.trim().startsWith('/*');
  if (isComment || (node.type === 'text' && node.value.trim() === '')) return [];
  if ('children' in node) return node.children.flatMap(itemsIn);
  const words = 'value' in node ? `"${String(node.value).trim().slice(0, 40)}"` : 'Some Markdown';
  throw new InputError(`${words} stands outside a <Talk>. ${ONLY_LISTS}`);
}

/** What an agenda's MDX lists, in order. */
export function itemsOf(mdx: string): Item[] {
  return itemsIn(mdxToMdast(mdx));
}
