import type { IncomingMessage, ServerResponse } from 'node:http';
import type { LoadedFile } from './serve-cache.ts';

interface FileAnswer {
  file: LoadedFile;
  status: number;
  /** The file's name holds a hash of its content, so a browser may keep it for good. */
  immutable: boolean;
}

export function sendFile(
  request: IncomingMessage,
  response: ServerResponse,
  { file, status, immutable }: FileAnswer,
): void {
  response.setHeader('Cache-Control', immutable ? 'public, max-age=31536000, immutable' : 'no-cache');
  response.setHeader('ETag', file.etag);
  response.setHeader('Vary', 'Accept-Encoding');
  if (status === 200 && request.headers['if-none-match'] === file.etag) {
    response.writeHead(304).end();
    return;
  }

  const gzipped = acceptsGzip(request) ? file.gzipped : undefined;
  const body = gzipped ?? file.bytes;
  if (gzipped) response.setHeader('Content-Encoding', 'gzip');
  // Node leaves the body out of an answer to HEAD.
  response.writeHead(status, { 'Content-Type': file.type, 'Content-Length': body.length }).end(body);
}

function acceptsGzip(request: IncomingMessage): boolean {
  return (request.headers['accept-encoding'] ?? '').split(',').some((coding) => {
    const [name, quality = '1'] = coding.replaceAll(' ', '').split(';q=');
    return name === 'gzip' && Number(quality) > 0;
  });
}
