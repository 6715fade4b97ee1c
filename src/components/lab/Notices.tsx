import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { Inline } from '../views/shared/Inline.tsx';
import { engineStatus, type SlowJob } from './engine/client.ts';
import type { LabState } from './state.ts';
import { usePart } from './store.ts';

/** An error is always the last notice. */
const MOST_NOTICES = 20;

interface Props {
  id: string;
  state: LabState;
  /** The learner has worked in this lab, so the page may move for it. */
  used: boolean;
  onRetry: () => void;
}

function SlowNotice({ own, job }: { own: boolean; job: SlowJob }): JSX.Element {
  return (
    <p class={own ? 'lab-notice' : 'lab-notice lab-actions'} data-slow>
      <strong>
        {own ? 'Running' : 'Waiting for a run that has gone on'} for {job.seconds} s
      </strong>
      <span role="status">
        {own
          ? `${job.silent ? 'The engine is not answering: it is deep in one step, or it has died.' : 'This is taking a while.'} Press Stop to end it. Your SQL is safe.`
          : `The labs on this page share one engine, and “${job.lab.title}” is using it.`}
      </span>
      {!own && (
        <button type="button" class="button" onClick={job.stop}>
          Stop that run
        </button>
      )}
    </p>
  );
}

/** An error comes last in a list that scrolls, under an editor that may reach the foot of the window. */
function revealError(list: HTMLElement, mayMovePage: boolean): void {
  const top = (element: Element | null): number => element?.getBoundingClientRect().top ?? 0;
  list.scrollTop += top(list.lastElementChild) - top(list);
  if (
    mayMovePage &&
    top(list.parentElement) < innerHeight &&
    list.getBoundingClientRect().bottom > innerHeight
  )
    list.scrollIntoView({ block: 'nearest' });
}

export function Notices({ id, state, used, onRetry }: Props): JSX.Element {
  const slow = usePart(engineStatus, (engine) => engine.slow);
  const list = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    if (state.status === 'error' && list.current) revealError(list.current, used);
  }, [state.status]);
  const slowJob = state.status === 'running' && slow;
  // Beside a slow run or a failure, they would be about the run before.
  const notices = slowJob || state.failure !== null ? [] : state.notices;
  const hidden = notices.length - MOST_NOTICES;
  return (
    // A long list scrolls, so the keyboard must reach it.
    <section
      ref={list}
      class="lab-notices"
      aria-label="Errors and warnings"
      tabIndex={notices.length > 0 ? 0 : undefined}
    >
      {slowJob && <SlowNotice own={slowJob.lab.id === id} job={slowJob} />}
      {state.failure !== null && (
        <p class="lab-notice lab-actions" data-level="error" role="alert">
          <span>{state.failure} Your SQL is safe.</span>
          <button type="button" class="button" onClick={onRetry}>
            Try again
          </button>
        </p>
      )}
      {hidden > 0 && <p class="lab-notice">Earlier warnings left out: {hidden}.</p>}
      {notices.slice(-MOST_NOTICES).map(({ level, message, errorClass, line, column, inWorkload }, index) => (
        <p key={index} class="lab-notice" data-level={level} role={level === 'error' ? 'alert' : undefined}>
          <strong>
            {level === 'error' ? 'Error' : 'Warning'} {inWorkload && 'in the workload '}at line {line}, column{' '}
            {column}
            {errorClass && <code>{errorClass}</code>}
          </strong>
          <Inline text={message} />
        </p>
      ))}
    </section>
  );
}
