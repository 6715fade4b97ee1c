import { chapterSummaries } from '../../site/tracks/library.ts';
import type { Course } from '../../site/tracks/track.ts';
import { allTracks, courseLibrary } from '../../site/tracks.ts';

export async function GET(): Promise<Response> {
  const course: Course = { chapters: chapterSummaries(await courseLibrary()), tracks: await allTracks() };
  return Response.json(course);
}
