/** What the tracks' pages read from the learner's records, and write to them. */
import { useEffect, useState } from 'preact/hooks';
import type { Progress } from '../../progress/records.ts';
import { type Mark, markId } from '../../site/tracks/standing.ts';
import type { Step, Track } from '../../site/tracks/track.ts';
import { saved } from '../progress/saved.ts';
import { useProgress } from '../progress/use-progress.ts';

/** Controls wait for `isReady`, so that no click is lost. */
export function useLearner(): { progress: Progress; isReady: boolean } {
  const [isReady, setReady] = useState(false);
  useEffect(() => setReady(true), []);
  return { progress: useProgress(), isReady };
}

export async function follow(track: Track | null): Promise<void> {
  saved.write('profile', 'track', track ? { text: track.slug, at: Date.now() } : undefined);
  // It needs a document, so it cannot load while the page is built.
  if (track?.platform) (await import('../site/preferences.ts')).choose('platform', track.platform);
}

export function markStep(track: Track, step: Step, mark: Mark | null): void {
  saved.write(
    'answers',
    markId(track, step),
    mark ? { choice: mark, correct: true, at: Date.now() } : undefined,
  );
}
