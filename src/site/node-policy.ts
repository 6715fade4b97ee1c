/** The content security policy. It is a tag in each page, because a static host sends no headers of ours. */
import { createHash } from 'node:crypto';

const CHARSET = /<meta charset="utf-8"\s*\/?>/;
/** A script with no `src`, which is not mere JSON. */
const INLINE_SCRIPT = /<script(?![^>]*(?:\ssrc=|application\/json))[^>]*>(.*?)<\/script>/gs;

function policy(scriptHashes: string[]): string {
  return [
    "default-src 'self'",
    ["script-src 'self' 'wasm-unsafe-eval'", ...scriptHashes].join(' '),
    // Pictures place their marks with style attributes, and Monaco writes its styles as it runs.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
  ].join('; ');
}

/** Allows the inline scripts that the build wrote and no others. A tag guards only what follows it, so it comes first. */
export function withPolicy(html: string): string {
  const hashes = [...html.matchAll(INLINE_SCRIPT)].map(
    ([, script = '']) =>
      `'sha256-${createHash('sha256').update(script.replace(/\r\n?/g, '\n')).digest('base64')}'`,
  );
  const tag = `<meta http-equiv="Content-Security-Policy" content="${policy([...new Set(hashes)])}">`;
  return html.replace(CHARSET, (charset) => charset + tag);
}
