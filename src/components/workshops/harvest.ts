/** Picks the notes and answers out of rendered chapters, so that an agenda holds no copy of them. */
import { type HTMLElement, parse } from 'node-html-parser';
import { quoteFigure } from '../../lab/node-quote.ts';

/** Every string is HTML. */
export interface Harvest {
  /** The agenda's own talks, in order. */
  talks: string[];
  /** By `<chapter>#<section id>`. */
  notes: Map<string, { advice: string; mistakes: string[] }>;
  /** By `<chapter>#<question id>`. */
  answers: Map<string, { choice: string; explanation: string }>;
}

function inner(parent: HTMLElement, selector: string): string {
  return parent.querySelector(selector)?.innerHTML ?? '';
}

async function fillFigures(root: HTMLElement): Promise<void> {
  for (const kept of root.querySelectorAll('[data-talk], [data-teach], [data-answer]')) {
    for (const figure of kept.querySelectorAll('[data-request]')) {
      figure.textContent = await quoteFigure('labs', JSON.parse(figure.getAttribute('data-request') ?? ''));
      figure.removeAttribute('data-request');
    }
  }
}

/** `html` holds each chapter in an element with `data-chapter` and `data-url`. */
export async function harvest(html: string): Promise<Harvest> {
  const root = parse(html);
  await fillFigures(root);
  const found: Harvest = {
    talks: root.querySelectorAll('[data-talk]').map((talk) => talk.innerHTML),
    notes: new Map(),
    answers: new Map(),
  };
  for (const chapter of root.querySelectorAll('[data-chapter]')) {
    const slug = chapter.getAttribute('data-chapter');
    for (const link of chapter.querySelectorAll('a[href^="#"]'))
      link.setAttribute('href', `${chapter.getAttribute('data-url')}${link.getAttribute('href')}`);
    let section = '';
    for (const element of chapter.querySelectorAll('h2, [data-teach]')) {
      if (element.tagName === 'H2') {
        section = element.id;
        continue;
      }
      const mistakes = element
        .querySelectorAll('[data-mistake]')
        .map((mistake) => mistake.remove().innerHTML);
      found.notes.set(`${slug}#${section}`, { advice: element.innerHTML, mistakes });
    }
    for (const answer of chapter.querySelectorAll('[data-answer]')) {
      found.answers.set(`${slug}#${answer.getAttribute('data-answer')}`, {
        choice: inner(answer, '[data-choice="correct"] .wording'),
        explanation: inner(answer, '[data-explanation]'),
      });
    }
  }
  return found;
}
