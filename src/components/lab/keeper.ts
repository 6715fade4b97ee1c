/** Ties a lab to what outlives the page: its drafts, its best solution, and a share link in the address. */
import { formatValue } from '../../lab/format.ts';
import { DraftKeeper } from '../../progress/drafts.ts';
import { mergeRecord } from '../../progress/merge.ts';
import type { Draft, Records } from '../../progress/records.ts';
import { scoreOf } from '../../progress/score.ts';
import { saved, savedInTab } from '../progress/saved.ts';
import type { BudgetCaption } from './captions.ts';
import type { LabController } from './controller.ts';
import type { LabOutline } from './outline.ts';
import type { LabState } from './state.ts';
import { Store } from './store.ts';

export interface KeptState {
  best: Records['solved'] | undefined;
  otherDrafts: Draft[];
  /** The editor holds a link's SQL. */
  linked: boolean;
  /** Why the link in the address could not be opened. */
  linkFault: string | null;
}

export class LabKeeper extends Store<KeptState> {
  readonly #lab: LabOutline;
  readonly #budgets: BudgetCaption[];
  readonly #controller: LabController;
  #drafts: DraftKeeper | undefined;
  /** The SQL that needs no saving: the starter, or the link's. */
  #original: string;
  #last: LabState;

  constructor(lab: LabOutline, budgets: BudgetCaption[], controller: LabController) {
    super({ best: undefined, otherDrafts: [], linked: false, linkFault: null });
    this.#lab = lab;
    this.#budgets = budgets;
    this.#controller = controller;
    this.#original = lab.starter;
    this.#last = controller.state;
  }

  /** Resolves when the editor holds what it should, so that nothing else runs first. */
  async start(frame: HTMLElement): Promise<void> {
    this.#openOwn();
    this.#controller.subscribe((state) => this.#follow(state));
    saved.subscribe(() => this.#refresh());
    addEventListener('hashchange', () => this.#openLink(frame));
    await this.#openLink(frame);
  }

  leaveLink = (): void => {
    history.replaceState(null, '', location.pathname + location.search);
    if (this.state.linked) this.#openOwn();
    this.update({ linked: false, linkFault: null });
  };

  openDraft = (draft: Draft): void => {
    if (this.state.linked) this.leaveLink();
    this.#drafts?.open(draft);
    this.#put(draft.sql, false);
  };

  discardDraft = (draft: Draft): void => this.#drafts?.discard(draft);

  #openOwn(): void {
    this.#drafts = new DraftKeeper({ browser: saved, tab: savedInTab }, this.#lab.id);
    this.#original = this.#lab.starter;
    const { sql = this.#original, ran = true } = this.#drafts.held ?? {};
    // A draft that never finished may be endless, and one in a lab that keeps its tables may change them.
    this.#put(sql, sql === this.#original || (ran && !this.#lab.keepState));
  }

  async #openLink(frame: HTMLElement): Promise<void> {
    const { hash } = location;
    if (!hash.startsWith('#share=')) return;
    if (document.readyState === 'loading')
      await new Promise((resolve) => addEventListener('DOMContentLoaded', resolve));
    // A link that names no lab of this page is explained by the first one.
    const frames = [...document.querySelectorAll<HTMLElement>('[data-lab]')];
    const named = new URLSearchParams(hash.slice(1)).get('lab');
    if (frame !== (frames.find(({ dataset }) => dataset.lab === named) ?? frames[0])) return;
    frame.scrollIntoView({ behavior: 'instant' });
    try {
      const { lab, sql } = (await import('../../progress/link.ts')).readLink(hash);
      if (lab !== this.#lab.id) throw new Error('This link is for a lab that is not on this page.');
      this.#drafts = new DraftKeeper({ browser: saved, tab: savedInTab }, lab, hash.slice(-16));
      this.#original = sql;
      this.update({ linked: true, linkFault: null });
      this.#put(this.#drafts.held?.sql ?? sql, false);
    } catch (error) {
      this.update({ linkFault: (error as Error).message });
    }
  }

  #put(sql: string, runsUnasked: boolean): void {
    this.#last = { ...this.#last, sql };
    this.#controller.restore(sql, runsUnasked);
    this.#refresh();
  }

  #follow(state: LabState): void {
    const last = this.#last;
    this.#last = state;
    const { sql, ranSql, status, verdict } = state;
    const finished = status === 'done' && last.status !== 'done' && sql === ranSql;
    if (sql !== last.sql || (finished && this.#drafts?.held?.ran === false)) {
      const isOurs = sql === this.#original || sql === this.#lab.starter;
      this.#drafts?.keep(isOurs ? undefined : { sql, at: Date.now(), ran: finished });
      this.#refresh();
    }
    if (!verdict?.solved || verdict === last.verdict) return;
    const figures = this.#budgets.map(({ label, unit }, index) => ({
      label,
      value: formatValue(verdict.values[index] ?? 0, unit),
    }));
    const solved = { sql: ranSql, score: scoreOf(this.#budgets, verdict.values), figures, at: Date.now() };
    saved.write('solved', this.#lab.id, mergeRecord('solved', saved.read('solved', this.#lab.id), solved));
  }

  #refresh(): void {
    const next = {
      best: saved.read('solved', this.#lab.id),
      otherDrafts: (this.#drafts?.others ?? []).filter(({ sql }) => sql !== this.#controller.state.sql),
    };
    // Every key typed in any lab ends up here.
    const { best, otherDrafts } = this.state;
    if (JSON.stringify(next) !== JSON.stringify({ best, otherDrafts })) this.update(next);
  }
}
