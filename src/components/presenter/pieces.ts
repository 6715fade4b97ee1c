/** Cuts a rendered block at the places where a step may end, and guesses how tall each piece stands. */
import { HTMLElement, type Node, TextNode } from 'node-html-parser';

/** What goes around a run of pieces from one block, such as a table with its head. */
export interface Frame {
  wrap: (html: string, firstIndex: number) => string;
  height: number;
}

/** Heights are in lines of a step's prose. The browser makes up for a poor guess: see fit.ts. */
export interface Piece {
  frame: Frame;
  index: number;
  html: string;
  text: string;
  height: number;
  /** How much it hurts to end a step after this piece. */
  breakCost: number;
}

type Part = Omit<Piece, 'frame' | 'index'>;

const LINE_LENGTH = 70;
const LONGEST_LEAD = 110;
const BREAK_COST = { betweenBlocks: 0, betweenItems: 160, inParagraph: 110, inCode: 500, afterLeadIn: 300 };
const HOLE = '<!--parts-->';

export function childrenOf(parent: HTMLElement | undefined): HTMLElement[] {
  return parent?.childNodes.filter((node) => node instanceof HTMLElement) ?? [];
}

function linesOf(text: string, length = LINE_LENGTH): number {
  return Math.max(1, Math.ceil(text.trim().length / length));
}

function endsSentence(before: string, after: string): boolean {
  return /[.?!][”’)]?$/.test(before) && !/\b(e\.g|i\.e|vs|etc)\.$/.test(before) && !/^[a-z]/.test(after);
}

/** Cuts only between a paragraph's own words, so that emphasis, links and code stay whole. */
function sentencesOf(paragraph: HTMLElement): { html: string; text: string }[] {
  const words = paragraph.childNodes.flatMap((node): Node[] =>
    node instanceof TextNode
      ? (node.rawText.match(/\s+|\S+/g) ?? []).map((word) => new TextNode(word))
      : [node],
  );
  let sentence = { html: '', text: '' };
  const sentences = [sentence];
  for (const [index, word] of words.entries()) {
    const next = words[index + 1];
    const after = next instanceof TextNode ? next.text : '';
    if (next && word.text.trim() === '' && endsSentence(sentence.text, after)) {
      sentence = { html: '', text: '' };
      sentences.push(sentence);
    } else {
      sentence.html += word.toString();
      sentence.text += word.text;
    }
  }
  return sentences;
}

function paragraphParts(paragraph: HTMLElement): Part[] {
  return sentencesOf(paragraph).map(({ html, text }, index, all) => {
    const isLead = index === 0 && all.length > 1 && text.length <= LONGEST_LEAD;
    return {
      html: `<span class="${isLead ? 'sentence lead' : 'sentence'}">${html} </span>`,
      text,
      height: 0.35 + (isLead ? 1.2 * linesOf(text, 58) : linesOf(text)),
      breakCost: isLead ? BREAK_COST.afterLeadIn : BREAK_COST.inParagraph,
    };
  });
}

function itemParts(parent: HTMLElement, heightOf: (text: string) => number): Part[] {
  return childrenOf(parent).map((item) => ({
    html: item.toString(),
    text: item.structuredText,
    height: heightOf(item.text),
    breakCost: BREAK_COST.betweenItems,
  }));
}

function codeParts(code: HTMLElement): Part[] {
  return childrenOf(code).map((line) => ({
    html: `${line}\n`,
    text: line.text,
    height: 0.85 * linesOf(line.text),
    breakCost: line.text.trim() === '' ? BREAK_COST.inParagraph : BREAK_COST.inCode,
  }));
}

/** Empties `holder`, and leaves the rest of the block to go around each run of its parts. */
function frameAround(block: HTMLElement, holder: HTMLElement, height: number): Frame {
  const start = Number(holder.getAttribute('start') ?? 1);
  holder.set_content([new TextNode(HOLE)]);
  const wrap = (html: string, firstIndex: number): string => {
    if (holder.tagName === 'OL') holder.setAttribute('start', String(start + firstIndex));
    return block.toString().replace(HOLE, () => html);
  };
  return { wrap, height };
}

function takeApart(block: HTMLElement): [Part[], Frame] {
  if (block.tagName === 'P') return [paragraphParts(block), frameAround(block, block, 0.5)];
  if (block.tagName === 'UL' || block.tagName === 'OL')
    return [itemParts(block, (text) => 0.4 + linesOf(text, 64)), frameAround(block, block, 0.4)];

  const code = block.classList.contains('code-block') && block.querySelector('code');
  if (code && childrenOf(code).length > 0) return [codeParts(code), frameAround(block, code, 2.2)];

  const rows = block.querySelector('tbody');
  if (rows) {
    const head = block.classList.contains('platform-panel') ? 3.5 : 1.8;
    return [itemParts(rows, (text) => 0.45 + 0.8 * linesOf(text, 70)), frameAround(block, rows, head)];
  }
  const whole = { html: block.toString(), text: block.text, height: linesOf(block.text), breakCost: 0 };
  return [[whole], { wrap: (html) => html, height: 1 }];
}

export function piecesOf(block: HTMLElement): Piece[] {
  const [parts, frame] = takeApart(block);
  return parts.map((part, index) => {
    const atEnd = part.text.trim().endsWith(':') ? BREAK_COST.afterLeadIn : BREAK_COST.betweenBlocks;
    return { ...part, frame, index, breakCost: index === parts.length - 1 ? atEnd : part.breakCost };
  });
}
