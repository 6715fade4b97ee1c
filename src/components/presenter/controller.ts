/** What the commands do to the deck that the room sees. */
import { Store } from '../lab/store.ts';
import { answerOf, fitToScreen, scrollable, scrollPage } from './fit.ts';
import type { Command } from './keys.ts';
import { type DeckState, recallClocks, remember, slotOf, stepAt, steps } from './state.ts';
import { MINUTE, toggled, UNSTARTED } from './timer.ts';

const ZOOM = { least: 0.6, most: 2, step: 0.1 };

export class DeckController extends Store<DeckState> {
  /** The step that was left for a look at its lab. */
  #leftForLab: number | null = null;

  constructor() {
    super({ index: 0, ahead: 'step', cover: null, zoom: 1, ...recallClocks() });
    this.subscribe(({ timer, deadline }) => remember(location.pathname, { timer, deadline }));
  }

  get #step(): HTMLElement {
    return stepAt(this.state.index);
  }

  get #nextChapter(): HTMLAnchorElement | null {
    return this.#step.querySelector('a[rel="next"]');
  }

  go(index: number): void {
    if (!steps[index]) return;
    this.#leftForLab = null;
    this.update({ index, cover: null });
    this.refit();
  }

  refit = (): void => {
    fitToScreen(this.#step, this.state.zoom);
    this.lookAhead();
  };

  lookAhead = (): void => {
    const ahead = this.#ahead();
    if (ahead !== this.state.ahead) this.update({ ahead });
  };

  run(command: Command): void {
    const { cover, timer, deadline, zoom } = this.state;
    const now = Date.now();
    const setZoom = (wanted: number): void =>
      this.update({ zoom: Math.min(ZOOM.most, Math.max(ZOOM.least, wanted)) });
    const actions: Partial<Record<Command, () => void>> = {
      next: () => (cover ? this.update({ cover: null }) : this.#next()),
      previous: () => (cover ? this.update({ cover: null }) : this.#previous()),
      first: () => this.go(0),
      last: () => this.go(steps.length - 1),
      lab: () => this.#visitLab(),
      blank: () => this.update({ cover: cover === 'blank' ? null : 'blank' }),
      qr: () => this.update({ cover: cover === 'qr' ? null : 'qr' }),
      release: () => this.update({ cover: null }),
      timer: () => this.update({ timer: toggled(timer, now, slotOf(this.#step)) }),
      reset: () => this.update({ timer: UNSTARTED }),
      countdown: () =>
        this.update({ deadline: deadline ? null : now + Number(this.#step.dataset.countdown) * MINUTE }),
      longer: () => this.update({ deadline: deadline && Math.max(now, deadline) + MINUTE }),
      shorter: () => this.update({ deadline: deadline && deadline - MINUTE }),
      larger: () => setZoom(zoom + ZOOM.step),
      smaller: () => setZoom(zoom - ZOOM.step),
    };
    actions[command]?.();
    if (this.state.zoom !== zoom) this.refit();
    this.lookAhead();
  }

  #ahead(): DeckState['ahead'] {
    if (answerOf(this.#step)?.open === false) return 'reveal';
    if (scrollable(this.#step, 1).length > 0) return 'scroll';
    if (this.state.index < steps.length - 1) return 'step';
    return this.#nextChapter ? 'chapter' : 'nothing';
  }

  #visitLab(): void {
    const { index } = this.state;
    const lab = steps.findLastIndex((step, at) => at <= index && step.dataset.step === 'lab');
    this.go(this.#leftForLab ?? lab);
    if (this.state.index < index) this.#leftForLab = index;
  }

  #next(): void {
    const ahead = this.#ahead();
    if (ahead === 'reveal') answerOf(this.#step)?.toggleAttribute('open', true);
    if (ahead === 'scroll') scrollPage(this.#step, 1);
    if (ahead === 'step') this.go(this.state.index + 1);
    if (ahead === 'chapter') this.#nextChapter?.click();
  }

  #previous(): void {
    if (scrollPage(this.#step, -1)) return;
    const answer = answerOf(this.#step);
    if (answer?.open) answer.open = false;
    else this.go(this.state.index - 1);
  }
}
