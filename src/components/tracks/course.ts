import { href } from '../../site/paths.ts';
import type { Course } from '../../site/tracks/track.ts';
import { fetchOurs } from '../offline/load.ts';

let course: Promise<Course | null> | undefined;

/** Null when it cannot be fetched. The page is then as a newcomer sees it. */
export function fetchCourse(): Promise<Course | null> {
  course ??= fetchOurs(href('/tracks/course.json'))
    .then((response) => (response.ok ? response.json() : null))
    .catch(() => null);
  return course;
}
