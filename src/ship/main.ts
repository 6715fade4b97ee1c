/** Builds bundle/, which is what the package holds. The site is built afresh, and dist/ is left alone. */

import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { assemble } from './assemble.ts';
import { startBuild } from './build-site.ts';

const folder = resolve('bundle');
rmSync(folder, { recursive: true, force: true });
const [status] = await once(startBuild('/', resolve(folder, 'dist'), 'inherit'), 'close');
if (status === 0) await assemble(folder);
else process.exitCode = status ?? 1;
