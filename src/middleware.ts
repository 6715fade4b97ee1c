import type { APIContext, MiddlewareNext } from 'astro';
import { withShortProps } from './site/node-islands.ts';
import { withPolicy } from './site/node-policy.ts';

/** Runs on each page as it is built. The dev server adds scripts of its own later, so it gets no policy. */
export async function onRequest(_: APIContext, next: MiddlewareNext): Promise<Response> {
  const response = await next();
  if (import.meta.env.DEV || !response.headers.get('content-type')?.startsWith('text/html')) return response;
  return new Response(withPolicy(withShortProps(await response.text())), response);
}
