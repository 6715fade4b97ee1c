import type { JSX } from 'preact';
import { Inline } from '../views/shared/Inline.tsx';
import { engineStatus, type SlowJob } from './engine/client.ts';
import type { LabState } from './state.ts';
import { useStore } from './store.ts';

/** An error is always the last notice. */
const MOST_NOTICES = 20;

interface Props {
  id: string;
  state: LabState;
  onRetry: () => void;
}

function SlowNotice({ own, job }: { own: boolean; job: SlowJob }): JSX.Element {
  return (
    <p class="lab-notice" data-slow>
      <strong>
        {own ? 'Running' : 'Waiting for a run that has gone on'} for {job.seconds} s
      </strong>
      <span role="status">
        {own
          ? `${job.silent ? 'The engine is not answering: it is deep in one step, or it has died.' : 'This is taking a while.'} Press Stop to end it. Your SQL is safe.`
          : `The labs on this page share one engine, and “${job.lab.title}” is using it. `}
      </span>
      {!own && (
        <button type="button" class="button" onClick={job.stop}>
          Stop that run
        </button>
      )}
    </p>
  );
}

export function Notices({ id, state, onRetry }: Props): JSX.Element {
  const { slow } = useStore(engineStatus);
  const hidden = state.notices.length - MOST_NOTICES;
  return (
    // A long list scrolls, so the keyboard must reach it.
    <section
      class="lab-notices"
      aria-label="Errors and warnings"
      tabIndex={state.notices.length > 0 ? 0 : undefined}
    >
      {slow && state.status === 'running' && <SlowNotice own={slow.lab.id === id} job={slow} />}
      {state.failure !== null && (
        <p class="lab-notice" data-level="error" role="alert">
          {state.failure} Your SQL is safe.{' '}
          <button type="button" class="button" onClick={onRetry}>
            Try again
          </button>
        </p>
      )}
      {hidden > 0 && <p class="lab-notice">Earlier warnings left out: {hidden}.</p>}
      {state.notices
        .slice(-MOST_NOTICES)
        .map(({ level, message, errorClass, line, column, inWorkload }, index) => (
          <p key={index} class="lab-notice" data-level={level} role={level === 'error' ? 'alert' : undefined}>
            <strong>
              {level === 'error' ? 'Error' : 'Warning'} {inWorkload && 'in the workload '}at line {line},
              column {column}
              {errorClass && <code>{errorClass}</code>}
            </strong>
            <Inline text={message} />
          </p>
        ))}
    </section>
  );
}
