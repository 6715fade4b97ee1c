import type { JSX } from 'preact';
import type { Attempt } from '../../progress/standing.ts';
import { SqlText } from '../editor/SqlText.tsx';
import { formatMoment } from './dates.ts';

export function AttemptText({ attempt: { solved, sql } }: { attempt: Attempt }): JSX.Element {
  const figures = solved?.figures.map(({ label, value }) => ` ${label}: ${value}.`).join('');
  return (
    <div class="attempt">
      <p>
        {solved
          ? `Solved ${formatMoment(solved.at)}, with a score of ${solved.score}.${figures}`
          : 'Not solved yet. This is the draft.'}
      </p>
      <SqlText sql={sql ?? ''} />
    </div>
  );
}
