/** One editor's draft. It replaces only the text that it started from, so the same lab in two tabs makes two drafts. */
import type { Draft } from './records.ts';
import type { SavedProgress } from './saved.ts';

interface Stores {
  /** Seen by every tab. */
  browser: SavedProgress;
  /** Seen by this tab alone, so that a reload brings back its own draft and not another tab's. */
  tab: SavedProgress;
}

export class DraftKeeper {
  readonly #stores: Stores;
  readonly #lab: string;
  readonly #link: string | null;
  /** The stored draft that the editor holds. */
  #held: Draft | undefined;

  /** Edits to the SQL of a `link` are kept behind the reader's own draft. */
  constructor(stores: Stores, lab: string, link: string | null = null) {
    this.#stores = stores;
    this.#lab = lab;
    this.#link = link;
    this.#held = stores.tab.read('drafts', this.#tabId)?.[0] ?? (link === null ? this.#stored[0] : undefined);
  }

  get held(): Draft | undefined {
    return this.#held;
  }

  get others(): Draft[] {
    return this.#stored.filter(({ sql }) => sql !== this.#held?.sql);
  }

  /** `undefined` leaves the editor with no draft, as Reset does. */
  keep(draft: Draft | undefined): void {
    const others = this.others;
    // Text that happens to equal another draft must not take that draft over, or the next key would erase it.
    const own = draft && !others.some(({ sql }) => sql === draft.sql) ? [draft] : [];
    this.#stores.browser.write(
      'drafts',
      this.#lab,
      orNone(this.#link ? [...others, ...own] : [...own, ...others]),
    );
    this.#stores.tab.write('drafts', this.#tabId, orNone(own));
    this.#held = own[0];
  }

  /** Holds another draft. The one held until now becomes one of the others. */
  open(draft: Draft): void {
    const left = [...this.others, ...(this.#held ? [this.#held] : [])].filter(({ sql }) => sql !== draft.sql);
    this.#stores.browser.write('drafts', this.#lab, orNone(left));
    this.#held = undefined;
    this.keep(draft);
  }

  discard(draft: Draft): void {
    this.#stores.browser.write(
      'drafts',
      this.#lab,
      orNone(this.#stored.filter(({ sql }) => sql !== draft.sql)),
    );
  }

  get #stored(): Draft[] {
    return this.#stores.browser.read('drafts', this.#lab) ?? [];
  }

  get #tabId(): string {
    return this.#lab + (this.#link ?? '');
  }
}

function orNone(drafts: Draft[]): Draft[] | undefined {
  return drafts.length > 0 ? drafts : undefined;
}
