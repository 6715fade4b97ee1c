import type { JSX } from 'preact';
import { answerId, DONT_KNOW, type Quiz as Placement, WORK } from '../../site/placement/quiz.ts';
import { suggest } from '../../site/placement/suggest.ts';
import type { Track } from '../../site/tracks/track.ts';
import { saved } from '../progress/saved.ts';
import { Inline } from '../views/shared/Inline.tsx';
import { useLearner } from './learner.ts';
import { QuizResult } from './QuizResult.tsx';

export function Quiz({ quiz, tracks }: { quiz: Placement; tracks: Track[] }): JSX.Element {
  const { progress, isReady } = useLearner();
  const asked = [
    {
      id: WORK,
      question: quiz.work.question,
      choices: quiz.work.choices.map(({ text }) => text),
      answer: null,
    },
    ...quiz.questions.map((each) => ({ ...each, choices: [...each.choices, DONT_KNOW] })),
  ];
  // A saved choice that the quiz no longer offers is no answer.
  const picks = new Map(
    asked.flatMap(({ id, choices }) =>
      choices
        .filter((text) => text === progress.answers.get(answerId(id))?.choice)
        .map((text) => [id, text] as const),
    ),
  );
  const suggestion = picks.size === asked.length ? suggest(quiz, tracks, picks) : null;
  const [open] = asked.filter(({ id }) => !picks.has(id));

  function restart(): void {
    for (const { id } of asked) saved.write('answers', answerId(id), undefined);
    document.querySelector<HTMLElement>('.quiz input')?.focus();
  }

  return (
    <div class="quiz js-only">
      {asked.map(({ id, question, choices, answer }, index) => (
        <div key={id} id={`ask-${id}`} class="question">
          <fieldset disabled={!isReady}>
            <legend>
              <span class="eyebrow">
                {index === 0 ? 'About you' : `Question ${index} of ${asked.length - 1}`}
              </span>
              <Inline text={question} />
            </legend>
            <div class="choices">
              {choices.map((choice) => (
                <label key={choice} class={`choice ${choice === DONT_KNOW ? 'quiz-pass' : ''}`}>
                  <input
                    type="radio"
                    name={id}
                    checked={picks.get(id) === choice}
                    onChange={() =>
                      saved.write('answers', answerId(id), {
                        choice,
                        correct: choice === answer,
                        at: Date.now(),
                      })
                    }
                  />
                  <span class="wording">
                    <Inline text={choice} />
                  </span>
                </label>
              ))}
            </div>
          </fieldset>
        </div>
      ))}
      <p role="status" class={suggestion ? 'visually-hidden' : 'quiz-count'}>
        {suggestion
          ? `Our suggestion is below: start with ${suggestion.start.title}, on ${suggestion.track.title}.`
          : `${picks.size} of ${asked.length} answered. Your suggestion appears here after the last. `}
        {open && picks.size > 0 && <a href={`#ask-${open.id}`}>Go to the first open question</a>}
      </p>
      {suggestion && <QuizResult {...{ quiz, suggestion, picks, restart }} />}
    </div>
  );
}
