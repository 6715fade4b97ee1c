/** Small pieces that the tracks' pages and the quiz share. */
import type { JSX } from 'preact';
import type { Progress } from '../../progress/records.ts';
import { PLATFORM_NAMES } from '../../site/platforms.ts';
import { isDone } from '../../site/tracks/standing.ts';
import type { Track } from '../../site/tracks/track.ts';
import { saved } from '../progress/saved.ts';

/** A bar for each step, as long as its time. The text beside it says the same. */
export function StepBars({ track, progress }: { track: Track; progress: Progress }): JSX.Element {
  return (
    <div class="track-bars" aria-hidden="true">
      {track.steps.map((step) => (
        <span key={step.page} style={{ flexGrow: step.minutes }} data-done={isDone(track, step, progress)} />
      ))}
    </div>
  );
}

export function FollowingNote({ track, isReady }: { track: Track; isReady: boolean }): JSX.Element {
  return (
    <p class="fine-print js-only">
      {isReady && saved.trouble
        ? 'This browser is not saving your work, so it will forget your track when you leave the page.'
        : 'While you follow a track, each of its pages shows what to skip and where to go next.'}
      {track.platform && ` Following this one sets your platform to ${PLATFORM_NAMES[track.platform]}.`}
    </p>
  );
}
