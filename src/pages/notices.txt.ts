import { noticesText } from '../ship/notices/notice.ts';
import { readNotices } from '../ship/notices/read.ts';

export function GET(): Response {
  // The mark tells a browser the encoding when a host does not.
  return new Response(`\uFEFF${noticesText(readNotices())}`);
}
