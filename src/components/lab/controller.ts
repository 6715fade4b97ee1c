/** What a lab's buttons and knobs do. One run is under way at most; a newer request waits, and the last wins. */
import { type KnobValue, knobById, writeKnob } from '../../lab/knobs/knob.ts';
import { conflictOf, explainsFailure, failedAsMeant, failureOf } from '../../lab/run.ts';
import type { Lab } from '../../lab/schema.ts';
import type { SweepCase } from '../../lab/sweep.ts';
import { keepEditorsWaiting } from '../editor/turn.ts';
import { type SubmitOptions, startEngine, submit } from './engine/client.ts';
import type { Journal, Results, Step } from './engine/protocol.ts';
import { fetchLab, type LabOutline } from './outline.ts';
import { type Figures, initialState, type LabState, noticesOf, type Preview } from './state.ts';
import { Store } from './store.ts';

/** Moves of sliders that come closer together than this are one drag, which may turn two of them. */
const DRAG_GAP_MS = 400;

interface RunRequest {
  sql: string;
  grade: boolean;
}

/** What a learner has done in a lab, for a download. */
export interface Work {
  sql: string;
  /** Null until something has run. */
  ranSql: string | null;
  journal: Journal;
  /** The kept statements that `sql` builds on. */
  earlier: string[];
}

/** A download may stall, and Stop must still work. */
async function untilStopped<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  signal.throwIfAborted();
  return new Promise((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason));
    work.then(resolve, reject);
  });
}

export class LabController extends Store<LabState> {
  readonly #outline: LabOutline;
  #fetched: Lab | undefined;
  #next: RunRequest | null = null;
  /** The request whose result is awaited. */
  #awaited: RunRequest | null = null;
  #stop = new AbortController();
  #outdated = new AbortController();
  #journal: Journal = { resets: 0, runs: [] };
  #keptBeforeRun = 0;
  #draggedAt = -Infinity;
  /** While true, the next result keeps the figures from before the drag as the previous ones. */
  #midDrag = false;
  #sweptSql = '';
  #runsUnasked = true;

  constructor(lab: LabOutline, preview: Preview) {
    super(initialState(lab, preview));
    this.#outline = lab;
  }

  get work(): Work {
    const { sql, ranSql, run, outdated } = this.state;
    const journal = this.#journal;
    const earlier = journal.runs.slice(0, sql === ranSql ? this.#keptBeforeRun : undefined).flat();
    return { sql, ranSql: run || outdated ? ranSql : null, journal, earlier };
  }

  async lab(): Promise<Lab> {
    this.#fetched ??= await fetchLab(this.#outline.id);
    return this.#fetched;
  }

  async showSolution(): Promise<boolean> {
    try {
      this.update({ solution: (await this.lab()).solution });
    } catch (error) {
      this.update({ failure: (error as Error).message });
    }
    return this.state.solution !== null;
  }

  edit = (sql: string): void => this.update({ sql });

  /** Fills the editor with a saved draft or a link's SQL. */
  restore(sql: string, runsUnasked: boolean): void {
    this.#runsUnasked = runsUnasked;
    if (sql !== this.state.sql) this.update({ sql, replacedSql: null, verdict: null });
  }

  run = (): void => {
    this.#midDrag = false;
    this.#request(true);
  };

  /** Makes the picture live, unless something has run already. */
  wake = (): void => {
    const untouched = this.state.run === null && this.state.status === 'idle' && !this.#stop.signal.aborted;
    if (untouched && this.#runsUnasked) this.#request(false);
  };

  stop = (): void => {
    this.#next = null;
    this.#stop.abort();
  };

  setKnob = (id: string, value: KnobValue): void => {
    const knob = knobById(this.#outline.knobs, id);
    const sql = writeKnob(knob, this.state.sql, value);
    if (sql === this.state.sql) return;
    if (!('stops' in knob) || performance.now() - this.#draggedAt > DRAG_GAP_MS) this.#midDrag = false;
    this.#draggedAt = 'stops' in knob ? performance.now() : -Infinity;
    this.edit(sql);
    this.#request(true);
  };

  /** Runs other SQL in place of the learner's, which Undo brings back. */
  load = (sql: string): void => {
    const { sql: current, replacedSql } = this.state;
    const ours = [this.#outline.starter, ...this.#outline.examples.map((example) => example.sql)].includes(
      current,
    );
    this.stop();
    this.update({ sql, replacedSql: ours ? replacedSql : current, verdict: null });
    this.#midDrag = false;
    this.#request(false);
  };

  reset = (): void => {
    this.#journal = { resets: this.#journal.resets + 1, runs: [] };
    this.load(this.#outline.starter);
  };

  undo = (): void => {
    this.update({ sql: this.state.replacedSql ?? this.state.sql, replacedSql: null });
    // Running again what changes kept tables is for the learner to decide.
    if (!this.#outline.keepState) this.run();
  };

  #request(grade: boolean): void {
    const { sql } = this.state;
    // Pressing Run twice must not insert twice.
    const repeats = this.#awaited?.sql === sql && this.#awaited.grade === grade && !this.#stop.signal.aborted;
    this.#next = repeats ? null : { sql, grade };
    if (repeats) return;
    this.#outdated.abort();
    if (this.state.status !== 'running') keepEditorsWaiting(this.#work());
  }

  async #work(): Promise<void> {
    let ending: Partial<LabState> = {};
    for (let request = this.#next; request; request = this.#next) {
      [this.#next, this.#awaited] = [null, request];
      this.#stop = new AbortController();
      const first = this.state.run === null && !this.state.outdated;
      this.update({
        status: 'running',
        activity: first ? 'Building the tables…' : 'Running…',
        failure: null,
      });
      try {
        ending = { status: await this.#perform(request), activity: '' };
      } catch (error) {
        ending = { status: 'error', activity: '', failure: (error as Error).message };
      }
      const stopped = `Stopped.${this.#outline.keepState ? ' An unfinished statement changes nothing.' : ''}`;
      if (this.#stop.signal.aborted) ending = { status: 'idle', activity: stopped };
      // No result came, so what is on the screen must not pass for that of the new SQL.
      if (this.#awaited && this.state.run && request.sql !== this.state.ranSql)
        ending = { ...ending, outdated: 'all', notices: [] };
      this.#awaited = null;
      this.update({ soFar: null });
    }
    this.update(ending);
  }

  async #perform({ sql, grade }: RunRequest): Promise<'done' | 'error'> {
    const [journal, stop] = [this.#journal, this.#stop];
    const { signal } = stop;
    startEngine();
    const loading = import('./panels.ts').catch(() => {
      throw new Error('The pictures could not be downloaded. If this goes on, reload the page.');
    });
    loading.catch(() => undefined);
    const lab = await untilStopped(this.lab(), signal);
    const place = journal.runs.length;
    this.#keptBeforeRun = place;
    const onKept = (statement: string): void => {
      journal.runs[place] ??= [];
      journal.runs[place].push(statement);
    };
    const onStep = ({ part, report }: Step): void => {
      const soFar = this.state.soFar ?? { script: [], workload: lab.workload === null ? null : [] };
      this.update({ soFar: { ...soFar, [part]: [...(soFar[part] ?? []), report] } });
    };
    // A slow run gives way to other SQL, unless that needs the tables that it is building or changing.
    const onSlow = (): void => {
      if (this.#next && this.#next.sql !== sql && this.state.loaded && !lab.keepState) stop.abort();
    };
    const result = await submit({ type: 'run', lab, sql, journal }, { signal, onKept, onStep, onSlow });
    this.update({ tables: result.tables });
    const panels = await untilStopped(loading, signal);
    this.#awaited = null;
    this.update({ loaded: { lab, panels } });
    this.#show(sql, result, () => panels.measureAll(lab.figures, result.run));
    if (failureOf(result.run) && !conflictOf(result.run) && !failedAsMeant(lab, result.run)) return 'error';

    if (this.#next) return 'done';
    this.#outdated = new AbortController();
    const options = { signal, outdated: this.#outdated.signal, onSlow };
    if (grade && lab.challenge) {
      this.update({ activity: 'Grading…' });
      this.update({ verdict: await submit({ type: 'grade', lab, sql }, options) });
    }
    await this.#sweep(lab, panels.sweepCases(lab, sql), options);
    return 'done';
  }

  #show(sql: string, { run }: Results['run'], measure: () => Figures): void {
    const { state } = this;
    this.update({ ranSql: sql, soFar: null, notices: noticesOf(run), verdict: null });
    if (failureOf(run) && !explainsFailure(run)) {
      // What ran before the error is worth seeing. If that is nothing, the last picture stays.
      const script = run.script.filter(({ error }) => !error);
      const shows = script.some(({ plan, write, history }) => plan ?? write ?? history);
      this.update(shows ? { outdated: 'figures', run: { script, workload: null } } : { outdated: 'all' });
      return;
    }
    const repeatsPreview = state.run === null && sql === this.#outline.starter;
    if (!repeatsPreview && !this.#midDrag) this.update({ previous: state.figures, runBefore: state.run });
    this.#midDrag = !repeatsPreview;
    this.update({ run, outdated: null, figures: measure() });
  }

  /** Turning the swept knob leaves the cases as they were, so the sweep goes on from where it stood. */
  async #sweep(lab: Lab, cases: SweepCase[], options: SubmitOptions): Promise<void> {
    if (!lab.sweep) return;
    const sweptSql = JSON.stringify(cases);
    if (sweptSql !== this.#sweptSql) {
      const { points, earlier } = this.state.sweep;
      this.#sweptSql = sweptSql;
      this.update({
        sweep: { cases, points: [], earlier: points.length < earlier.length ? earlier : points },
      });
    }
    for (const sweepCase of cases.slice(this.state.sweep.points.length)) {
      const { sweep } = this.state;
      this.update({ activity: `Sweeping: run ${sweep.points.length + 1} of ${cases.length}…` });
      const point = await submit({ type: 'point', lab, sweepCase }, options);
      this.update({ sweep: { ...sweep, points: [...sweep.points, point] } });
    }
  }
}
