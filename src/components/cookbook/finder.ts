/** The cookbook's search field and filters. The address holds them, so that a search can be linked to. */
import { createRecipeSearch, type SearchableRecipe } from '../../site/cookbook/search.ts';

const FILTERS = ['topic', 'chapter'];

function statusText(shown: number, total: number, query: string): string {
  if (shown === 0)
    return 'No recipe fits. Try other words, clear the filters, or let an inspector look at your plan or table.';
  if (query) return shown === 1 ? 'One recipe fits.' : `${shown} recipes, best first.`;
  return shown < total ? `${shown} of ${total} recipes` : `${total} recipes`;
}

function fill(section: Element, cards: Element[]): void {
  section.querySelector('ol')?.replaceChildren(...cards);
  section.toggleAttribute('hidden', cards.length === 0);
}

export function setUpFinder(): void {
  const form = document.querySelector<HTMLFormElement>('#finder');
  const ranked = document.querySelector('#finder-ranked');
  const status = document.querySelector('#finder-status');
  const recipes: SearchableRecipe[] = JSON.parse(
    document.getElementById('recipe-index')?.textContent ?? '[]',
  );
  if (!form || !ranked || !status) return;
  const fields = [...form.querySelectorAll<HTMLInputElement | HTMLSelectElement>('[name]')];
  const topics = [...document.querySelectorAll('.finder-topic')].map((section) => ({
    section,
    own: [...section.querySelectorAll('li')],
  }));
  const cards = new Map(topics.flatMap(({ own }) => own).map((card) => [card.dataset.slug ?? '', card]));
  let search: ReturnType<typeof createRecipeSearch> | undefined;

  const choices = (): URLSearchParams =>
    new URLSearchParams(fields.filter(({ value }) => value.trim()).map(({ name, value }) => [name, value]));

  const show = (): void => {
    const chosen = choices();
    const isWanted = (slug: string): boolean =>
      FILTERS.every((name) => {
        const value = chosen.get(name);
        return value === null || cards.get(slug)?.dataset[name]?.split('|').includes(value);
      });
    const query = chosen.get('q') ?? '';
    if (query) search ??= createRecipeSearch(recipes);
    const slugs = query && search ? search(query, isWanted) : [...cards.keys()].filter(isWanted);
    const shown = slugs.flatMap((slug) => cards.get(slug) ?? []);
    // A search gives one list, best first. Without one, each recipe stands under its topic.
    fill(ranked, query ? shown : []);
    for (const { section, own } of topics)
      fill(section, query ? [] : own.filter((card) => shown.includes(card)));
    document.querySelector('#finder-topics')?.toggleAttribute('hidden', chosen.size > 0);
    status.textContent = statusText(slugs.length, cards.size, query);
  };

  const given = new URLSearchParams(location.search);
  for (const field of fields) field.value = given.get(field.name) ?? field.value;
  show();
  form.addEventListener('submit', (event) => event.preventDefault());
  form.addEventListener('input', () => {
    show();
    const address = new URL(location.href);
    address.search = choices().toString();
    history.replaceState(null, '', address);
  });
}
