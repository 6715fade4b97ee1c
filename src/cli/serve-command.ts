import { networkInterfaces } from 'node:os';
import { join } from 'node:path';
import { type Command, PROJECT, parseCall, UsageError } from './command.ts';
import { serve } from './serve.ts';
import { welcome } from './serve-welcome.ts';

/** parseArgs has no optional values, so a bare `--host` is given its own here. */
function fillBareHost(args: string[]): string[] {
  return args.map((argument, index) =>
    argument === '--host' && (args[index + 1] ?? '-').startsWith('-') ? '--host=0.0.0.0' : argument,
  );
}

export function parseServeCall(args: string[]): { host?: string; port?: number } {
  const { host, port } = parseCall({
    args: fillBareHost(args),
    options: { host: { type: 'string' }, port: { type: 'string' } },
  }).values;
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= 65535))
    throw new UsageError(`--port takes a whole number from 0 to 65535, not "${port}".`);
  // Node reads an empty host as every address.
  if (host?.trim() === '') throw new UsageError('--host needs an address.');
  return { host, port: port ? Number(port) : undefined };
}

export const serveCommand: Command = {
  summary: 'Serve the built site',
  help: `Usage: lakehouse-lab serve [--host [H]] [--port N]

Serves the site to this machine alone, unless --host is given. In a checkout, the site
is what \`npm run build\` wrote.

  --host    Serve the room: listen on every network, and print the addresses and a QR code
  --host H  Listen on this address (default 127.0.0.1)
  --port N  The port (default 4321; 0 picks a free one)`,

  async run(args: string[]): Promise<number> {
    const options = parseServeCall(args);
    try {
      const site = await serve({ root: join(PROJECT, 'dist'), ...options });
      console.log(welcome(site, networkInterfaces, process.stdout.isTTY && process.stdout.hasColors()));
      return 0;
    } catch (error) {
      console.error((error as Error).message);
      return 1;
    }
  },
};
