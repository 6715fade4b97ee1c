import type { StatementReport } from '../../engine/report.ts';
import type { KnobValue } from '../../lab/knobs/knob.ts';
import type { Lab } from '../../lab/schema.ts';
import type { SweepPoint } from '../../lab/sweep.ts';
import type { View, ViewOf } from '../../lab/views/index.ts';

export interface SweepState {
  /** All the runs of the sweep, those still to come included. */
  cases: Pick<SweepPoint, 'label' | 'value' | 'across'>[];
  points: SweepPoint[];
  /** The sweep before this one, which holds the axes still while this one is drawn. */
  earlier: SweepPoint[];
}

/** A view is drawn while the site is built too, so it may not measure or touch the DOM as it renders. */
export interface ViewProps<Type extends View['type']> {
  options: ViewOf<Type>;
  /** Those that the view's `of` names, or the one that the learner picked. */
  statements: StatementReport[];
  /** The same of the run that the figures call "was". Empty when there is none. */
  before: StatementReport[];
  /** The same of a run that is still under way. See `drawsAsItRuns`. */
  soFar?: StatementReport[];
  lab: Lab;
  sweep: SweepState;
  setKnob: (id: string, value: KnobValue) => void;
}
