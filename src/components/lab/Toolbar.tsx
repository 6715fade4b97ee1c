import type { JSX } from 'preact';
import { formatBytes } from '../../lab/format.ts';
import type { LabController } from './controller.ts';
import { engineStatus } from './engine/client.ts';
import type { LabState } from './state.ts';
import { usePart, useStore } from './store.ts';

interface Props {
  state: LabState;
  controller: LabController;
  awake: boolean;
  loading: boolean;
}

function EngineProgress(): JSX.Element {
  const { phase, loaded, total } = useStore(engineStatus);
  if (phase !== 'downloading') return <>Starting the engine…</>;
  return (
    <>
      <span key={loaded}>
        Engine: {formatBytes(loaded)} of {formatBytes(total)}
      </span>
      <progress value={loaded} max={total} aria-label="Download of the SQL engine" />
    </>
  );
}

function restingStatus({ sql, ranSql, run, verdict, outdated, failure }: LabState): JSX.Element | string {
  if (outdated && (sql === ranSql || failure !== null)) return 'Grey results are from an earlier run.';
  if (sql !== ranSql)
    return run ? 'Edited. Ctrl or ⌘ + Enter runs it.' : 'Not run yet, so the picture is old.';
  if (!verdict) return run ? '' : 'Showing a saved run.';
  // The verdict itself may be below the fold.
  return (
    <strong data-change={verdict.solved ? 'better' : 'worse'}>
      {verdict.solved ? 'Solved' : 'Not solved yet'}
    </strong>
  );
}

export function Toolbar({ state, controller, awake, loading }: Props): JSX.Element {
  const phase = usePart(engineStatus, (engine) => engine.phase);
  return (
    <>
      <div class="lab-toolbar js-only">
        <button type="button" class="button primary" disabled={!awake} onClick={controller.run}>
          <svg viewBox="0 0 10 10" aria-hidden="true">
            <path d="M1.5 .5v9l8-4.5z" />
          </svg>
          Run
        </button>
        <button type="button" class="button" disabled={state.status !== 'running'} onClick={controller.stop}>
          Stop
        </button>
        <button type="button" class="button quiet" disabled={!awake} onClick={controller.reset}>
          Reset
        </button>
        {state.replacedSql !== null && (
          <button type="button" class="button quiet" title="Bring back your SQL" onClick={controller.undo}>
            Undo
          </button>
        )}
        {/* Each message gets a new element. In the old one, text that is aligned right would shift. */}
        <span key={loading ? phase : state.activity} class="lab-status">
          {loading ? <EngineProgress /> : state.activity || restingStatus(state)}
        </span>
      </div>
      <p class="lab-toolbar lab-status no-js-only">This is a saved run. Turn on JavaScript to change it.</p>
    </>
  );
}
