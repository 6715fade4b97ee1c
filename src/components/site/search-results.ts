import { href } from '../../site/paths.ts';
import type { TextRun } from '../../site/search/highlight.ts';
import { createSearch, type Hit } from '../../site/search/search.ts';
import { fetchOurs } from '../offline/load.ts';

export interface SearchElements {
  dialog: HTMLDialogElement;
  input: HTMLInputElement;
  list: HTMLElement;
  status: HTMLElement;
}

/** Loads the index, then keeps the list in step with the field. */
export async function startSearch({ dialog, input, list, status }: SearchElements): Promise<void> {
  const response = await fetchOurs(href('/search-index.json'));
  const search = createSearch(await response.json());
  let options: HTMLAnchorElement[] = [];
  let selected = 0;

  function select(index: number): void {
    selected = index;
    for (const [at, option] of options.entries()) option.setAttribute('aria-selected', String(at === index));
    input.setAttribute('aria-activedescendant', options[index]?.id ?? '');
    options[index]?.scrollIntoView({ block: 'nearest' });
  }

  function update(): void {
    const query = input.value.trim();
    options = search(query).map(renderHit);
    list.replaceChildren(...options);
    input.setAttribute('aria-expanded', String(options.length > 0));
    status.textContent = describe(query, options.length);
    select(0);
  }

  input.addEventListener('input', update);
  input.addEventListener('keydown', (event) => {
    if (event.isComposing || options.length === 0) return;
    if (event.key === 'Enter') options[selected]?.click();
    if (event.key === 'ArrowDown' || event.key === 'ArrowUp') {
      event.preventDefault();
      select((selected + (event.key === 'ArrowDown' ? 1 : options.length - 1)) % options.length);
    }
  });
  // A result on the same page loads no new page that would take the dialog away.
  list.addEventListener('click', () => dialog.close());
  update();
}

function describe(query: string, count: number): string {
  if (query === '') return 'Type a topic, a command or part of a setting’s key.';
  if (count === 0) return `Nothing matches “${query}”.`;
  return `${count} ${count === 1 ? 'result' : 'results'}. Arrow keys move, Enter opens.`;
}

function renderHit(hit: Hit, index: number): HTMLAnchorElement {
  const link = document.createElement('a');
  Object.assign(link, { id: `search-hit-${index}`, className: 'search-hit', href: hit.url, tabIndex: -1 });
  link.setAttribute('role', 'option');
  link.append(
    element('small', hit.place),
    element('strong', ...hit.title.map(renderRun)),
    element('span', ...hit.snippet.map(renderRun)),
  );
  return link;
}

function renderRun({ text, isMatch }: TextRun): Node | string {
  return isMatch ? element('mark', text) : text;
}

/** Strings are appended as text nodes, so nothing in the index or the query is ever read as HTML. */
function element(tag: string, ...children: (Node | string)[]): HTMLElement {
  const parent = document.createElement(tag);
  parent.append(...children);
  return parent;
}
