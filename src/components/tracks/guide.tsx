/** On a chapter or a recipe: where the followed track jumps ahead, and where it goes next. */

import { type JSX, render } from 'preact';
import { formatMinutes } from '../../site/minutes.ts';
import { href } from '../../site/paths.ts';
import { signposts } from '../../site/tracks/signposts.ts';
import { followedTrack, isDone, nextStep, placeInTrack } from '../../site/tracks/standing.ts';
import { type Heading, pathOf, type Step, type Track, trackPath } from '../../site/tracks/track.ts';
import { saved } from '../progress/saved.ts';
import { useProgress } from '../progress/use-progress.ts';
import { fetchCourse } from './course.ts';
// As text, or the build would link it from every chapter.
import styles from './guide.css?inline';
import { markStep } from './learner.ts';

interface Props {
  track: Track;
  /** Missing on a page that is not on the track. */
  step: Step | undefined;
  /** The section to skip to. Without one, the step ends here. */
  to: Heading | null;
}

function Onward({ track, step }: Omit<Props, 'to'>): JSX.Element {
  const progress = useProgress();
  const next = nextStep(track, progress, step?.page);
  // A step with nothing to solve or answer is done by going on.
  const isReading = step !== undefined && step.challenges.length + step.questions.length === 0;
  const isOpen = step !== undefined && !isReading && !isDone(track, step, progress);
  const task = step?.challenges.length ? 'solve its challenge' : 'answer its questions';
  return (
    <>
      <p>
        {step ? 'The step ends here.' : 'This page is not on your track.'}
        {isOpen && ` It counts as done once you ${task}.`}
      </p>
      <a
        class="button primary"
        href={href(next?.path ?? trackPath(track))}
        onClick={() => isReading && markStep(track, step, 'done')}
      >
        {next ? `Next step: ${next.title} (${formatMinutes(next.minutes)})` : 'See how you did'}
      </a>
    </>
  );
}

function Guide({ track, step, to }: Props): JSX.Element {
  return (
    <div class="track-guide">
      <a class="eyebrow" href={href(trackPath(track))}>
        {step ? placeInTrack(track, step) : track.title}
      </a>
      {to ? (
        <p>
          Your track skips ahead to <a href={`#${to.id}`}>{to.title}</a>.
        </p>
      ) : (
        <Onward track={track} step={step} />
      )}
    </div>
  );
}

const end = document.querySelector<HTMLElement>('[data-track-guide]');
const track = followedTrack((await fetchCourse())?.tracks ?? [], saved.all());
if (end && track) {
  const address = location.pathname.replace(/\/(index\.html)?$|$/, '/');
  const step = track.steps.find(({ page }) => href(pathOf(page)) === address);
  const headings = [...document.querySelectorAll('article h2[id]')].map(({ id }) => id);
  document.head.appendChild(document.createElement('style')).textContent = styles;
  for (const { before, to } of step ? signposts(headings, step) : []) {
    const post = document.createElement('div');
    document.getElementById(before)?.before(post);
    render(<Guide {...{ track, step, to }} />, post);
  }
  render(<Guide {...{ track, step }} to={null} />, end);
  end.hidden = false;
}
