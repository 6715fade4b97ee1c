import type { JSX } from 'preact';
import { plural } from '../../lab/format.ts';
import type { Progress } from '../../progress/records.ts';
import { formatMinutes } from '../../site/minutes.ts';
import { href } from '../../site/paths.ts';
import { isDone, markOf, type Standing, standingOf } from '../../site/tracks/standing.ts';
import { pathOf, type Step, type Track } from '../../site/tracks/track.ts';
import { Inline } from '../views/shared/Inline.tsx';
import { markStep } from './learner.ts';

interface Props {
  track: Track;
  step: Step;
  progress: Progress;
  isReady: boolean;
  isNext: boolean;
}

function kindOf({ kind, sections }: Step): string {
  if (kind === 'chapter') return sections ? 'Part of a chapter' : 'Whole chapter';
  return kind === 'lab' ? 'Lab' : 'Recipe';
}

function challengeWords({ challenges: { length } }: Step, { scores }: Standing): string {
  if (scores.length === 0) return length === 1 ? 'A challenge to solve' : `${length} challenges to solve`;
  const solved = length === 1 ? 'Challenge solved' : `${scores.length} of ${length} challenges solved`;
  return `${solved}, score ${scores.join(' and ')}`;
}

function questionWords({ questions: { length } }: Step, { answered, right }: Standing): string {
  const questions = plural(length, 'question');
  return answered === 0 ? questions : `${answered} of ${questions} answered, ${right} right`;
}

export function TrackStep({ track, step, progress, isReady, isNext }: Props): JSX.Element {
  const standing = standingOf(step, progress);
  const mark = markOf(track, step, progress);
  const done = isDone(track, step, progress);
  return (
    <li class="track-step" data-step={step.page} data-done={done} aria-current={isNext ? 'step' : undefined}>
      <span class="track-dot" aria-hidden="true">
        {done ? <i /> : track.steps.indexOf(step) + 1}
      </span>
      <div class="track-what">
        <p class="eyebrow">
          {kindOf(step)} · {formatMinutes(step.minutes)}
          {(done || isNext) && <strong> · {done ? 'Done' : 'Next'}</strong>}
        </p>
        <h2 class="panel-title">
          <a href={href(step.path)}>{step.title}</a>
        </h2>
        <p>
          <Inline text={step.why} />
        </p>
        {step.kind === 'chapter' && step.sections && (
          <ul class="track-sections" aria-label={`Sections to read in ${step.title}`}>
            {[{ id: '', title: 'Opening' }, ...step.sections].map(({ id, title }) => (
              <li key={id}>
                <a href={href(pathOf(step.page, id))}>{title}</a>
              </li>
            ))}
          </ul>
        )}
      </div>
      <div class="track-standing fine-print">
        {step.challenges.length > 0 && (
          <p data-solved={standing.scores.length > 0}>{challengeWords(step, standing)}</p>
        )}
        {step.questions.length > 0 && <p>{questionWords(step, standing)}</p>}
        {!standing.isEarned && (
          <label class="js-only">
            <input
              type="checkbox"
              checked={mark !== null}
              disabled={!isReady}
              onChange={({ currentTarget }) => markStep(track, step, currentTarget.checked ? 'done' : null)}
            />
            {mark === 'known' ? 'Passed in the quiz' : 'Mark as done'}
            <span class="visually-hidden">: {step.title}</span>
          </label>
        )}
      </div>
    </li>
  );
}
