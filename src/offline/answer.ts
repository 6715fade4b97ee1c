/** How the service worker answers a request. The saved copy comes first, so a bad network delays nothing. */
import { isPage } from './manifest.ts';
import { isHashed, RELEASE_HEADER, restamp } from './release.ts';
import type { Copy, Shelf } from './shelf.ts';

async function read(shelf: Shelf, copies: Copy[], path: string, status = 200): Promise<Response | undefined> {
  for (const { release, files } of copies) {
    const file = files.find((each) => each.path === path);
    const stored = file && (await shelf.get(file.hash));
    if (!stored) continue;
    // A page may have been stored for an earlier release in which it read the same.
    const body = isPage(file) ? restamp(await stored.text(), release) : stored.body;
    return new Response(body, { status, headers: { 'Content-Type': file.type, [RELEASE_HEADER]: release } });
  }
  return undefined;
}

async function fromCopy(shelf: Shelf, request: Request): Promise<Response | undefined> {
  const url = new URL(request.url);
  const below = (url.origin + url.pathname).slice(shelf.root.length);
  const path = decodeURIComponent(below).replace(/(^|\/)index\.html$/, '$1');
  const { copies } = await shelf.contents();
  if (isHashed(path)) return read(shelf, copies, path);
  const wanted = request.headers.get(RELEASE_HEADER);
  const chosen = wanted ? copies.filter(({ release }) => release === wanted) : copies.slice(0, 1);
  if (chosen[0]?.files.some((file) => file.path === `${path}/`)) {
    url.pathname += '/';
    return Response.redirect(url);
  }
  return read(shelf, chosen, path);
}

export async function answer(shelf: Shelf, request: Request): Promise<Response> {
  // Storage that fails must not take the live site with it.
  const saved = await fromCopy(shelf, request).catch(() => undefined);
  if (saved) return saved;
  try {
    return await fetch(request);
  } catch {
    const copies = request.mode === 'navigate' ? (await shelf.contents()).copies : [];
    return (await read(shelf, copies.slice(0, 1), '404.html', 404)) ?? Response.error();
  }
}
