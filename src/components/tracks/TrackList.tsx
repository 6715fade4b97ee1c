import type { JSX } from 'preact';
import { plural } from '../../lab/format.ts';
import { formatMinutes } from '../../site/minutes.ts';
import { href } from '../../site/paths.ts';
import { followedTrack, stepsLeft } from '../../site/tracks/standing.ts';
import { type Track, trackPath } from '../../site/tracks/track.ts';
import { useProgress } from '../progress/use-progress.ts';
import { Inline } from '../views/shared/Inline.tsx';
import { StepBars } from './parts.tsx';

export function TrackList({ tracks }: { tracks: Track[] }): JSX.Element {
  const progress = useProgress();
  const followed = followedTrack(tracks, progress);
  return (
    <ul class="link-cards track-list">
      {tracks.map((track) => {
        const { length } = track.steps;
        const left = stepsLeft(track, progress);
        const [next] = left;
        const done = length - left.length;
        return (
          <li key={track.slug} data-track={track.slug} data-followed={track === followed}>
            <p class="eyebrow">
              {formatMinutes(track.minutes)} · {plural(length, 'step')}
              {track === followed && <strong> · Following</strong>}
            </p>
            <h2>
              <a href={href(trackPath(track))}>{track.title}</a>
            </h2>
            <p>
              <Inline text={track.summary} />
            </p>
            {track.audience && <p class="fine-print">For: {track.audience}</p>}
            <StepBars track={track} progress={progress} />
            <p class="fine-print track-line">
              {!next && 'Finished'}
              {next && (done === 0 ? 'No step done yet' : `${done} of ${length} done. Next: ${next.title}`)}
            </p>
          </li>
        );
      })}
    </ul>
  );
}
