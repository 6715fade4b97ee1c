import type { JSX } from 'preact';
import { formatValue } from '../../lab/format.ts';
import { Inline } from '../views/shared/Inline.tsx';
import type { FigureCaption } from './captions.ts';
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
    <div class="lab-notices">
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
    </div>
  );
}

function summary(captions: FigureCaption[], { verdict, figures, notices }: LabState): string {
  const values = captions.map(
    ({ label, unit }, index) => `${label}: ${formatValue(figures[index] ?? null, unit)}.`,
  );
  const outcome = verdict ? (verdict.solved ? 'Solved.' : 'Not solved yet.') : 'Done.';
  return [
    outcome,
    ...values,
    ...notices.flatMap(({ level, message }) => (level === 'warning' ? `Warning: ${message}` : [])),
  ].join(' ');
}

/** Tells a screen reader how a run ended. It keeps quiet about a lab that merely woke as the page scrolled. */
export function Announcer({ captions, state }: { captions: FigureCaption[]; state: LabState }): JSX.Element {
  const asked = state.previous !== null || state.verdict !== null;
  return (
    <p class="visually-hidden" aria-live="polite">
      {state.status === 'done' && asked && summary(captions, state)}
      {state.status === 'idle' && state.activity}
    </p>
  );
}
