import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundleCli } from './bundle-cli.ts';

/**
 * Fills `folder`, whose dist/ holds a built site, with the rest of the package. It is laid out like the
 * checkout, with lib/ for src/, so that the command finds its files in the same way.
 */
export async function assemble(folder: string): Promise<void> {
  for (const part of ['labs', 'content/chapters']) cpSync(part, join(folder, part), { recursive: true });
  cpSync(join(folder, 'dist/notices.txt'), join(folder, 'THIRD-PARTY-NOTICES.txt'));
  mkdirSync(join(folder, 'lib/cli'), { recursive: true });
  writeFileSync(join(folder, 'lib/cli/main.mjs'), (await bundleCli()).code, { mode: 0o755 });
}
