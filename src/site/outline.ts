/** What a chapter holds, read from its MDX, so that tracks, agendas and progress need no second list. */
import Slugger, { slug } from 'github-slugger';
import { type MdastNode, type MdxJsxFlowElement, type MdxJsxTextElement, mdxToMdast } from 'satteri';

export interface QuestionOutline {
  id: string;
  question: string;
  isPrediction: boolean;
}

export interface Section {
  /** The heading's id. Empty for the opening, which comes before the first heading. */
  id: string;
  title: string;
  labs: string[];
  questions: QuestionOutline[];
  /** From the section's `<Teach>`. Null without one. */
  minutes: number | null;
  optional: boolean;
}

type Element = MdxJsxFlowElement | MdxJsxTextElement;

export function questionId(question: string, id?: string): string {
  return id ?? `q-${slug(question)}`;
}

function attribute({ attributes }: Element, name: string): string | undefined {
  const found = attributes.find((each) => each.type === 'mdxJsxAttribute' && each.name === name);
  if (!found) return undefined;
  return typeof found.value === 'string' ? found.value : (found.value?.value ?? 'true');
}

function textOf(node: MdastNode): string {
  if (node.type === 'text' || node.type === 'inlineCode') return node.value;
  return 'children' in node ? node.children.map(textOf).join('') : '';
}

function newSection(id: string, title: string): Section {
  return { id, title, labs: [], questions: [], minutes: null, optional: false };
}

function note(section: Section, element: Element): void {
  const id = attribute(element, 'id');
  if (element.name === 'Lab' && id) section.labs.push(id);
  if (element.name === 'Question' || element.name === 'Predict') {
    const question = attribute(element, 'question') ?? '';
    section.questions.push({
      id: questionId(question, id),
      question,
      isPrediction: element.name === 'Predict',
    });
  }
  if (element.name === 'Teach') {
    section.minutes = Number(attribute(element, 'minutes'));
    section.optional = attribute(element, 'optional') === 'true';
  }
}

/** The opening, then a section for each second-level heading. */
export function sectionsOf(mdx: string): Section[] {
  const slugger = new Slugger();
  let section = newSection('', 'Opening');
  const sections = [section];

  function visit(node: MdastNode): void {
    if (node.type === 'heading') {
      // Every heading takes a slug, since a repeated one is numbered.
      const id = slugger.slug(textOf(node));
      if (node.depth !== 2) return;
      section = newSection(id, textOf(node));
      sections.push(section);
    }
    if (node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement') note(section, node);
    if ('children' in node) for (const child of node.children) visit(child);
  }

  visit(mdxToMdast(mdx));
  return sections;
}
