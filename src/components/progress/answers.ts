/** Saves the choice made in a question, and brings it back. */
import { href } from '../../site/paths.ts';
import { saved } from './saved.ts';

const page = decodeURI(location.pathname.slice(href('/').length)).replace(/\/?(index\.html)?$/, '');

function wordingOf(choice: HTMLElement): string {
  return choice.querySelector('.wording')?.textContent.trim().replace(/\s+/g, ' ') ?? '';
}

export function keepAnswer(form: HTMLElement): void {
  const id = `${page}#${form.dataset.question}`;
  const answer = saved.read('answers', id);
  for (const choice of form.querySelectorAll<HTMLElement>('[data-choice]')) {
    const input = choice.querySelector('input');
    const correct = choice.dataset.choice === 'correct';
    input?.addEventListener('change', () =>
      saved.write('answers', id, { choice: wordingOf(choice), correct, at: Date.now() }),
    );
    if (!input || wordingOf(choice) !== answer?.choice) continue;
    input.checked = true;
    form.querySelector('details')?.setAttribute('open', '');
  }
}
