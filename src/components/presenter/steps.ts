/** Turns a chapter's rendered HTML into a deck. It runs in the build, so a step is the same on every screen. */
import { type HTMLElement, parse } from 'node-html-parser';
import { htmlOf, paginate } from './paginate.ts';
import { childrenOf, type Piece, piecesOf } from './pieces.ts';

export interface Step {
  id: string;
  kind: 'title' | 'prose' | 'note' | 'platform' | 'question' | 'lab' | 'end';
  /** Names the step in lists. */
  label: string;
  /** The id of the same place on the chapter's page. */
  anchor: string;
  /** HTML, as is `html`. */
  subheading: string;
  html: string;
}

export interface DeckSection {
  /** Empty for the opening. */
  id: string;
  title: string;
  /** HTML, as is `notes`. Empty for the opening. */
  heading: string;
  notes: string;
  minutes: number | null;
  optional: boolean;
  steps: Step[];
}

export interface Deck {
  sections: DeckSection[];
  /** The components' scripts. Each is written once, beside its first user, which a deck may repeat or drop. */
  scripts: string;
}

type Content = Pick<Step, 'kind' | 'label' | 'html'> & { anchor?: string };

function squeeze(text = ''): string {
  return text.replace(/\s+/g, ' ').trim();
}

/** "Predict: How many…", from an element that starts with such a tag. */
function taggedText(element: HTMLElement | null): string {
  const [tag, ...rest] = (element?.childNodes ?? []).filter(
    (node, index) => index > 0 || node.text.trim() !== '',
  );
  return `${squeeze(tag?.text)}: ${squeeze(rest.map(({ text }) => text).join(''))}`;
}

/** Null for a block that shares a step with its neighbours. */
function ownStep(block: HTMLElement): Content | null {
  const html = block.toString();
  const lab = block.querySelector('[data-lab]');
  if (lab) return { kind: 'lab', label: taggedText(lab.querySelector('.lab-title')), anchor: lab.id, html };
  if (block.hasAttribute('data-question'))
    return { kind: 'question', label: taggedText(block.querySelector('legend')), anchor: block.id, html };
  if (block.getAttribute('role') === 'note') {
    const text = block.querySelector('.heading strong') ?? block.querySelector('.flow');
    return { kind: 'note', label: `Note: ${squeeze(text?.text)}`, html };
  }
  if (block.querySelector('.body > [data-for-platform]'))
    return { kind: 'platform', label: 'On your platform', html };
  return null;
}

function contentsOf(blocks: HTMLElement[]): Content[] {
  const contents: Content[] = [];
  const pieces: Piece[] = [];
  const flush = (): void => {
    for (const page of paginate(pieces.splice(0)))
      contents.push({ kind: 'prose', label: squeeze(page[0]?.text), html: htmlOf(page) });
  };
  for (const block of blocks) {
    const own = ownStep(block);
    if (own) {
      flush();
      contents.push(own);
    } else pieces.push(...piecesOf(block));
  }
  flush();
  return contents;
}

/** The blocks under one heading or subheading. */
interface Passage {
  anchor: string;
  subheading: string;
  blocks: HTMLElement[];
}

function headingHtml(heading: HTMLElement | null): string {
  return heading?.querySelector('a, span')?.innerHTML ?? '';
}

function passagesOf(sectionId: string, blocks: HTMLElement[]): Passage[] {
  let passage: Passage = { anchor: sectionId, subheading: '', blocks: [] };
  const passages = [passage];
  for (const block of blocks) {
    if (block.tagName === 'H3') {
      passage = { anchor: block.id, subheading: headingHtml(block), blocks: [] };
      passages.push(passage);
    } else if (block.tagName === 'DETAILS') {
      // What a page folds away is shown open, under its summary.
      const subheading = headingHtml(block.querySelector('summary'));
      const folded = { ...passage, subheading, blocks: childrenOf(childrenOf(block).at(-1)) };
      passage = { ...passage, blocks: [] };
      passages.push(folded, passage);
    } else passage.blocks.push(block);
  }
  return passages;
}

function sectionOf(heading: HTMLElement | null, blocks: HTMLElement[]): DeckSection {
  const id = heading?.id ?? '';
  const teach = blocks.find((block) => block.hasAttribute('data-teach'));
  const shown = blocks.filter((block) => block !== teach && !block.hasAttribute('data-sources'));
  const steps: Step[] = [];
  for (const { anchor, subheading, blocks: passage } of passagesOf(id, shown)) {
    for (const content of contentsOf(passage)) {
      // The first step under a heading takes its id, so that links to the chapter's headings work here too.
      const taken = anchor === '' || steps.some((step) => step.id === anchor);
      const own = steps.length === 0 && id !== '' ? id : anchor;
      steps.push({
        id: taken ? `${id || 'opening'}.${steps.length + 1}` : own,
        anchor,
        subheading,
        ...content,
      });
    }
  }
  return {
    id,
    title: squeeze(heading?.text),
    heading: headingHtml(heading),
    notes: teach?.innerHTML ?? '',
    minutes: teach ? Number(teach.getAttribute('data-minutes')) : null,
    optional: teach?.hasAttribute('data-optional') ?? false,
    steps,
  };
}

export function deckOf(html: string): Deck {
  // Islands need their comments, and the lines of a <pre> must be elements.
  const root = parse(html, { comment: true, blockTextElements: { script: true, style: true } });
  const scripts = root.querySelectorAll('script, style').map((script) => script.remove());
  let part = { heading: null as HTMLElement | null, blocks: [] as HTMLElement[] };
  const parts = [part];
  for (const block of childrenOf(root)) {
    if (block.tagName === 'H2') {
      part = { heading: block, blocks: [] };
      parts.push(part);
    } else part.blocks.push(block);
  }
  const sections = parts.map(({ heading, blocks }) => sectionOf(heading, blocks));
  return {
    sections: sections.filter(({ id, steps }) => id === '' || steps.length > 0),
    scripts: scripts.join(''),
  };
}
