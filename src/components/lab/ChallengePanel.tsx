import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { formatValue, plural } from '../../lab/format.ts';
import type { Verdict } from '../../lab/grader/grader.ts';
import { isWithin } from '../../lab/grader/limit.ts';
import type { Challenge } from '../../lab/grader/schema.ts';
import { PAR_SCORE, scoreOf } from '../../progress/score.ts';
import { Checklist } from '../views/shared/Checklist.tsx';
import { Inline } from '../views/shared/Inline.tsx';
import type { BudgetCaption } from './captions.ts';

function BudgetRow({ budget, value }: { budget: BudgetCaption; value: number | null }): JSX.Element {
  const { label, unit, limit, par } = budget;
  const met = value === null ? undefined : isWithin(value, limit);
  return (
    <tr>
      <th scope="row">{label} </th>
      <td>
        {limit.side} {formatValue(limit.value, unit)}
      </td>
      <td>{formatValue(par, unit)}</td>
      <td data-change={met === undefined ? undefined : met ? 'better' : 'worse'}>
        {formatValue(value, unit)}
      </td>
    </tr>
  );
}

function VerdictPanel({
  verdict: { solved, checks, values },
  budgets,
}: {
  verdict: Verdict;
  budgets: BudgetCaption[];
}): JSX.Element {
  const passed = checks.filter((check) => check.passed).map((check) => ({ ...check, detail: '' }));
  const failed = checks.filter((check) => !check.passed);
  return (
    <div class="lab-verdict" data-solved={String(solved)}>
      <strong>{solved ? 'Solved' : 'Not solved yet'}</strong>
      {solved && (
        <p>
          Your score is {scoreOf(budgets, values)}, and par is {PAR_SCORE}.
        </p>
      )}
      {failed.length > 0 && <Checklist checks={failed} />}
      {passed.length > 0 && (
        <details>
          <summary>{plural(passed.length, 'check')} passed</summary>
          <Checklist checks={passed} />
        </details>
      )}
    </div>
  );
}

interface Props {
  challenge: Challenge;
  budgets: BudgetCaption[];
  verdict: Verdict | null;
  awake: boolean;
  onShowSolution: () => void;
  /** Absent when there is no best attempt to go back to. */
  onLoadBest: (() => void) | undefined;
}

export function ChallengePanel({
  challenge,
  budgets,
  verdict,
  awake,
  onShowSolution,
  onLoadBest,
}: Props): JSX.Element {
  const [hintsShown, setHintsShown] = useState(0);
  const { goal, hints } = challenge;
  return (
    <div class="lab-challenge">
      <p>
        <strong>Goal.</strong> <Inline text={goal} />
      </p>
      <table>
        <thead>
          <tr>
            <th scope="col">Figure</th>
            <th scope="col">Budget</th>
            <th scope="col" title="What our solution measures">
              Par
            </th>
            <th scope="col">Yours</th>
          </tr>
        </thead>
        <tbody>
          {budgets.map((budget, index) => (
            <BudgetRow key={index} budget={budget} value={verdict?.values[index] ?? null} />
          ))}
        </tbody>
      </table>
      {verdict && <VerdictPanel verdict={verdict} budgets={budgets} />}
      <ol class="lab-hints" aria-live="polite">
        {hints.slice(0, hintsShown).map((hint) => (
          <li key={hint}>
            <Inline text={hint} />
          </li>
        ))}
      </ol>
      <div class="lab-actions js-only">
        <button
          type="button"
          class="button"
          disabled={!awake}
          aria-disabled={hintsShown === hints.length || undefined}
          onClick={() => setHintsShown(Math.min(hints.length, hintsShown + 1))}
        >
          {hintsShown === hints.length ? 'No more hints' : `Hint ${hintsShown + 1} of ${hints.length}`}
        </button>
        <button type="button" class="button quiet" disabled={!awake} onClick={onShowSolution}>
          Show solution
        </button>
        {onLoadBest && (
          <button type="button" class="button quiet" onClick={onLoadBest}>
            Load my best
          </button>
        )}
      </div>
    </div>
  );
}
