import type { JSX } from 'preact';
import { formatMinutes } from '../../site/minutes.ts';
import { href } from '../../site/paths.ts';
import { DONT_KNOW, type Picks, type Quiz } from '../../site/placement/quiz.ts';
import type { Suggestion } from '../../site/placement/suggest.ts';
import { chapterPage, pathOf, trackPath } from '../../site/tracks/track.ts';
import { Inline } from '../views/shared/Inline.tsx';
import { follow, markStep } from './learner.ts';
import { FollowingNote } from './parts.tsx';

interface Props {
  quiz: Quiz;
  suggestion: Suggestion;
  picks: Picks;
  restart: () => void;
}

function verdictOf(pick: string | undefined, answer: string): 'Right' | 'Not quite' | 'Not known' {
  if (pick === DONT_KNOW) return 'Not known';
  return pick === answer ? 'Right' : 'Not quite';
}

export function QuizResult({ quiz, suggestion, picks, restart }: Props): JSX.Element {
  const { track, start, skipped, reasons, right } = suggestion;

  async function accept(): Promise<void> {
    for (const step of skipped) markStep(track, step, 'known');
    await follow(track);
    location.assign(href(trackPath(track)));
  }

  return (
    <section class="card track-card quiz-result" aria-labelledby="suggestion" data-suggestion={track.slug}>
      <p class="eyebrow">
        Our suggestion · {right} of {quiz.questions.length} right
      </p>
      <h2 id="suggestion" class="panel-title">
        Start with “{start.title}”, on the {track.title} track
      </h2>
      {reasons.map((reason) => (
        <p key={reason}>{reason}</p>
      ))}
      <p>
        {skipped.length > 0 ? 'Following the track ticks off the steps that you skip. The rest' : 'The track'}{' '}
        takes about {formatMinutes(skipped.reduce((left, { minutes }) => left - minutes, track.minutes))}.
      </p>
      <div class="actions">
        <button type="button" class="button primary" onClick={accept}>
          Follow this track
        </button>
        <a class="button" href={href(start.path)}>
          Just open “{start.title}”
        </a>
        <button type="button" class="button quiet" onClick={restart}>
          Clear my answers
        </button>
      </div>
      <FollowingNote track={track} isReady />
      <details>
        <summary>See the answers</summary>
        {quiz.questions.map(({ id, question, answer, explanation, chapter }, index) => {
          const verdict = verdictOf(picks.get(id), answer);
          return (
            <div key={id} class="quiz-answer">
              <p>
                <strong data-verdict={verdict}>
                  {index + 1}. {verdict}.
                </strong>{' '}
                <Inline text={question} />
              </p>
              <p>
                <strong>The answer:</strong> <Inline text={answer} />
              </p>
              <p class="fine-print">
                <Inline text={explanation} /> See{' '}
                <a href={href(pathOf(chapterPage(chapter.slug), chapter.section))}>{chapter.title}</a>.
              </p>
            </div>
          );
        })}
      </details>
    </section>
  );
}
