/** What the home page offers to someone who has been here before. */
import type { Progress } from '../../progress/records.ts';
import { followedTrack, isDone, nextStep, placeInTrack, standingOf } from './standing.ts';
import { type ChapterSummary, type Course, chapterPage, pathOf, trackPath } from './track.ts';

export interface Link {
  text: string;
  /** From the site's root, without the base. */
  path: string;
}

export interface Offer {
  go: Link;
  /** Where that leaves the learner. */
  note: Link;
}

const PROGRESS: Link = { text: 'See your progress', path: '/progress/' };

/** Records are looked up by the site's own slugs, so one for a chapter that is gone is never seen. */
function lastRead(chapters: ChapterSummary[], { places }: Progress): ChapterSummary | undefined {
  const timeOf = ({ slug }: ChapterSummary): number => places.get(slug)?.at ?? 0;
  return chapters.filter(({ slug }) => places.has(slug)).sort((a, b) => timeOf(b) - timeOf(a))[0];
}

function resumeIn(chapter: ChapterSummary, progress: Progress): Link {
  const section = chapter.sections.find(({ id }) => id === progress.places.get(chapter.slug)?.section);
  return {
    text: `Continue “${chapter.title}”${section ? `: ${section.title}` : ''}`,
    path: pathOf(chapterPage(chapter.slug), section?.id),
  };
}

export function offerFor({ chapters, tracks }: Course, progress: Progress): Offer | null {
  const track = followedTrack(tracks, progress);
  const chapter = lastRead(chapters, progress);
  const page = chapter && chapterPage(chapter.slug);
  const step = track?.steps.find((each) => each.page === page);
  const onTrack = track && step;

  if (chapter && !(onTrack ? isDone(track, step, progress) : standingOf(chapter, progress).isEarned)) {
    const text = onTrack ? placeInTrack(track, step) : `Back to your track, ${track?.title}`;
    return { go: resumeIn(chapter, progress), note: track ? { text, path: trackPath(track) } : PROGRESS };
  }

  const next = track && nextStep(track, progress, page);
  if (track && next) {
    const note = { text: placeInTrack(track, next), path: trackPath(track) };
    return { go: { text: `Continue with “${next.title}”`, path: next.path }, note };
  }

  const note = track ? { text: `You have finished ${track.title}`, path: trackPath(track) } : PROGRESS;
  if (!chapter && !track) return null;
  const onward = chapter ? chapters.indexOf(chapter) + 1 : 0;
  const open = [...chapters.slice(onward), ...chapters.slice(0, onward)].find(
    (other) => other !== chapter && !standingOf(other, progress).isEarned,
  );
  const go = open
    ? { text: `Continue with “${open.title}”`, path: pathOf(chapterPage(open.slug)) }
    : { text: 'Try your own SQL in the playground', path: '/playground/' };
  return { go, note };
}
