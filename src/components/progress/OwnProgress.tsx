import type { JSX } from 'preact';
import type { Progress } from '../../progress/records.ts';
import {
  attemptAt,
  countAnswers,
  countSolved,
  type ListedChapter,
  withOtherLabs,
} from '../../progress/standing.ts';
import { Inline } from '../views/shared/Inline.tsx';
import { AttemptText } from './AttemptText.tsx';
import { Transfer } from './Transfer.tsx';
import { useProgress } from './use-progress.ts';

function Tally({ label, count, of }: { label: string; count: number; of: number }): JSX.Element {
  return (
    <p class="tally">
      <strong>{count}</strong> of {of} {label}
      <progress value={count} max={of} aria-hidden="true" />
    </p>
  );
}

function ChapterRow({ chapter, progress }: { chapter: ListedChapter; progress: Progress }): JSX.Element {
  const { right, answered, of } = countAnswers(progress, [chapter]);
  return (
    <li data-chapter={chapter.slug}>
      <p class="standing-title">
        {chapter.url ? <a href={chapter.url}>{chapter.title}</a> : chapter.title}
        <small>{answered > 0 && `${right} of ${of} questions right`}</small>
      </p>
      <div>
        {chapter.challenges.map(({ id, title, url }) => {
          const attempt = attemptAt(progress, id);
          const { solved, sql } = attempt;
          return (
            <div key={id} class="standing-challenge" data-challenge={id}>
              <span>
                {url ? (
                  <a href={url}>
                    <Inline text={title} />
                  </a>
                ) : (
                  title
                )}
              </span>
              {sql === null ? (
                <span class="outcome">Not started</span>
              ) : (
                <details>
                  <summary class="outcome" data-outcome={solved ? 'solved' : 'started'}>
                    {solved ? `Solved · ${solved.score}` : 'Started'}
                  </summary>
                  <AttemptText attempt={attempt} />
                </details>
              )}
            </div>
          );
        })}
      </div>
    </li>
  );
}

export function OwnProgress({ course }: { course: ListedChapter[] }): JSX.Element {
  const progress = useProgress();
  const chapters = withOtherLabs(course, [progress]);
  const challenges = countSolved(progress, chapters);
  const answers = countAnswers(progress, chapters);
  return (
    <div class="own-progress">
      <div>
        <div class="tallies">
          <Tally label="challenges solved" count={challenges.solved} of={challenges.of} />
          <Tally label="questions right" count={answers.right} of={answers.of} />
        </div>
        <ol class="standing">
          {chapters.map((chapter) => (
            <ChapterRow key={chapter.slug} chapter={chapter} progress={progress} />
          ))}
        </ol>
      </div>
      <Transfer progress={progress} />
    </div>
  );
}
