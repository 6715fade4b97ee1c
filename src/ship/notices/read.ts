import { readFileSync } from 'node:fs';
import type { Notice } from './notice.ts';

/** Carries the notices from the bundler to the pages of the same build. */
export const NOTICES_FILE = `.cache/notices-${process.pid}.json`;

/** The dev server bundles nothing, so it has none. */
export function readNotices(): Notice[] {
  return import.meta.env.DEV ? [] : JSON.parse(readFileSync(NOTICES_FILE, 'utf8'));
}
