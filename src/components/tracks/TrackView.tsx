import type { JSX } from 'preact';
import { formatMinutes } from '../../site/minutes.ts';
import { href } from '../../site/paths.ts';
import { followedTrack, stepsLeft } from '../../site/tracks/standing.ts';
import type { Track } from '../../site/tracks/track.ts';
import { follow, useLearner } from './learner.ts';
import { FollowingNote, StepBars } from './parts.tsx';
import { TrackStep } from './TrackStep.tsx';

export function TrackView({ track }: { track: Track }): JSX.Element {
  const { progress, isReady } = useLearner();
  const isFollowed = followedTrack([track], progress) !== undefined;
  const left = stepsLeft(track, progress);
  const [next] = left;
  const done = track.steps.length - left.length;
  const minutesLeft = left.reduce((total, { minutes }) => total + minutes, 0);
  return (
    <div class="track-view">
      <div class="card track-card track-summary" data-followed={isFollowed}>
        <p role="status">
          <strong>
            {done} of {track.steps.length} steps done.
          </strong>{' '}
          {next ? `About ${formatMinutes(minutesLeft)} to go.` : 'You have finished this track.'}
          {isFollowed && ' You are following it.'}
        </p>
        <StepBars track={track} progress={progress} />
        <div class="actions">
          <button
            type="button"
            class={`button js-only ${isFollowed ? '' : 'primary'}`}
            disabled={!isReady}
            onClick={() => follow(isFollowed ? null : track)}
          >
            {isFollowed ? 'Stop following' : 'Follow this track'}
          </button>
          <a class={`button ${isFollowed ? 'primary' : ''}`} href={href(next?.path ?? '/progress/')}>
            {next ? `${done === 0 ? 'Start with' : 'Next:'} ${next.title}` : 'See your progress'}
          </a>
        </div>
        <FollowingNote track={track} isReady={isReady} />
      </div>
      <ol class="track-steps">
        {track.steps.map((step) => (
          <TrackStep key={step.page} {...{ track, step, progress, isReady }} isNext={step === next} />
        ))}
      </ol>
    </div>
  );
}
