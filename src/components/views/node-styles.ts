/**
 * A page carries the styles of its own views only: all of them together would take a twelfth of its weight.
 * A view's stylesheet is `<type>.css` in this folder. The styles in shared/ are imported as usual.
 */
import type { View } from '../../lab/views/index.ts';

const SHEETS = import.meta.glob<string>('./*.css', { query: '?inline', import: 'default', eager: true });

/** Views that draw with the parts of another. */
const BORROWS: Partial<Record<View['type'], View['type']>> = {
  archive: 'ranges',
  attempts: 'race',
  checkpoints: 'stream',
  'file-grid': 'files',
  matrix: 'race',
  prefixes: 'stream',
  pruning: 'ranges',
  race: 'files',
  trend: 'sweep',
};

const written = new WeakMap<Request, Set<string>>();

/** The CSS that `views` need and that no other lab has put in this page. */
export function newViewStyles(page: Request, views: View[]): string {
  const known = written.get(page) ?? new Set();
  const wanted = new Set(views.flatMap(({ type }) => [BORROWS[type] ?? type, type]));
  written.set(page, known.union(wanted));
  return [...wanted.difference(known)].map((type) => SHEETS[`./${type}.css`] ?? '').join('');
}
