import type { JSX } from 'preact';
import { formatValue } from '../../lab/format.ts';
import type { LabState, Preview } from './state.ts';

interface Props {
  preview: Preview;
  state: LabState;
  /** A key was pressed in the lab, or something in it was clicked. */
  used: boolean;
}

function outcomeOf({ preview: { captions }, state: { verdict, figures, notices } }: Props): string {
  return [
    verdict ? (verdict.solved ? 'Solved.' : 'Not solved yet.') : 'Done.',
    ...(verdict?.checks ?? []).flatMap(({ passed, label }) => (passed ? [] : `Failed: ${label}.`)),
    ...captions.map(({ label, unit }, index) => `${label}: ${formatValue(figures[index] ?? null, unit)}.`),
    ...notices.flatMap(({ level, message }) => (level === 'warning' ? `Warning: ${message}` : [])),
  ].join(' ');
}

/** Tells a screen reader how a run ended. It keeps quiet about a lab that merely woke as the page scrolled. */
export function Announcer(props: Props): JSX.Element {
  const { status, activity, previous } = props.state;
  // An error has its own alert, which stays silent when the same error comes again.
  const news = { idle: activity, running: '', error: 'The run failed.', done: outcomeOf(props) };
  return (
    <p class="visually-hidden" aria-live="polite">
      {(props.used || previous) && news[status]}
    </p>
  );
}
