/** Builds bundle/, which is what the package holds. The site is built afresh, and dist/ is left alone. */
import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { assemble } from './assemble.ts';
import { buildSite } from './build-site.ts';

const folder = resolve('bundle');
rmSync(folder, { recursive: true, force: true });
const { status } = buildSite('/', resolve(folder, 'dist'), 'inherit');
if (status === 0) await assemble(folder);
else process.exitCode = status ?? 1;
