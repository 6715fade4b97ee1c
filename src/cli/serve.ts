import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { join, sep } from 'node:path';
import { FileCache } from './serve-cache.ts';
import { sendFile } from './serve-file.ts';
import { type BuiltSite, openBuiltSite, route } from './serve-routes.ts';

interface ServeOptions {
  /** The folder that the build wrote. */
  root: string;
  host?: string;
  /** 0 picks a free port. */
  port?: number;
}

interface RunningSite {
  /** The home page's address, base path included. */
  url: string;
  /** What it listens on, as an IP address even if `host` was a name. */
  address: string;
  close: () => Promise<void>;
}

/** Serves a built site under the base path that it was built with. Rejects with a message for people. */
export async function serve({ root, host = '127.0.0.1', port = 4321 }: ServeOptions): Promise<RunningSite> {
  const site = await openBuiltSite(root);
  const files = new FileCache();
  // On a slow network, Node's 5 seconds would close connections that browsers are about to use again.
  const server = createServer({ keepAliveTimeout: 60_000 }, (request, response) => {
    answer(site, files, request, response).catch(() => {
      // A rebuild under way ends up here.
      sendText(response, 500, 'The file could not be read.');
    });
  });

  try {
    await once(server.listen(port, host), 'listening');
  } catch (cause) {
    throw new Error(explainListenError(cause as NodeJS.ErrnoException, host, port), { cause });
  }

  // Failing to accept one connection must not end everyone's.
  server.on('error', (error) => console.error(error.message));

  const address = server.address() as AddressInfo;
  return {
    url: `http://${isIPv6(host) ? `[${host}]` : host}:${address.port}${site.base}`,
    address: address.address,
    async close(): Promise<void> {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}

async function answer(
  site: BuiltSite,
  files: FileCache,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  response.setHeader('X-Content-Type-Options', 'nosniff');
  if (request.method !== 'GET' && request.method !== 'HEAD') {
    response.setHeader('Allow', 'GET, HEAD');
    return sendText(response, 405, 'This server only hands out files.');
  }

  const found = await route(site, request.url ?? '/');
  switch (found.kind) {
    case 'file': {
      const immutable = found.file.startsWith(join(site.root, '_astro') + sep);
      return sendFile(request, response, { file: await files.get(found.file), status: 200, immutable });
    }
    case 'redirect':
      // Not a permanent one: the next build on this port may have another base.
      response.setHeader('Location', found.location);
      return sendText(response, 302, `See ${found.location}`);
    case 'missing':
      return sendFile(request, response, {
        file: await files.get(join(site.root, '404.html')),
        status: 404,
        immutable: false,
      });
    case 'malformed':
      return sendText(response, 400, 'The address is not valid.');
  }
}

function sendText(response: ServerResponse, status: number, text: string): void {
  response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(`${text}\n`);
}

function explainListenError(error: NodeJS.ErrnoException, host: string, port: number): string {
  switch (error.code) {
    case 'EADDRINUSE':
      return `Port ${port} is already in use. Stop what is using it, or choose another with --port.`;
    case 'EACCES':
      return `This user may not listen on port ${port}. Choose one above 1023 with --port.`;
    case 'ERR_SOCKET_BAD_PORT':
      return `${port} is not a port. Give --port a whole number from 0 to 65535.`;
    case 'EADDRNOTAVAIL':
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return `"${host}" is not an address of this machine. Check --host.`;
    default:
      return `Cannot listen on ${host}:${port}: ${error.message}`;
  }
}
