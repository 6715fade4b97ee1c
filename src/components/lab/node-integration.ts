/** What labs need of the build: DuckDB as a gzipped asset, a lazy editor, and a reload when a lab's files change. */
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname, resolve, sep } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { AstroIntegration } from 'astro';
import { readDuckWasm } from '../../engine/duck/node-wasm.ts';

const MODULE = 'virtual:lab-engine';

/** Raw, the file is past some hosts' limit of 25 MiB, and others would not compress it. */
function engineModule(): string {
  const wasm = readDuckWasm();
  const file = resolve(
    '.cache/engine',
    createHash('sha256').update(wasm).digest('hex').slice(0, 12),
    'duckdb.wasm.gz',
  );
  if (!existsSync(file)) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(`${file}.${process.pid}`, gzipSync(wasm, { level: 9 }));
    renameSync(`${file}.${process.pid}`, file);
  }
  return `export { default as url } from ${JSON.stringify(`${file.replaceAll(sep, '/')}?url`)};
export const gzippedBytes = ${statSync(file).size};
export const wasmBytes = ${wasm.length};`;
}

/** Astro links every stylesheet that a page could ever import, so Monaco's would hold up the first paint. */
const lazyEditorStyles = {
  name: 'lazy-editor-styles',
  apply: 'build',
  enforce: 'pre',
  transform: {
    filter: { id: /node_modules\/monaco-editor\/.*\.js$/, code: '.css' },
    handler: (code: string): string =>
      code.replace(
        /^import '(.*\.css)';$/gm,
        (_, file: string, at: number) =>
          `import css${at} from '${file}?inline'; document.head.appendChild(document.createElement('style')).textContent = css${at};`,
      ),
  },
} as const;

/** The loader of DuckDB's build without exceptions, which we do not ship. It is half of the file. */
const UNUSED_LOADER = /\(exports,module\)=>\{"use strict";var DuckDB=.*?define\(\[\],\(\)=>DuckDB\)\}/s;

/** Its evals are for extensions, which are off. As long as one is direct, nothing in the worker can be minified. */
const leanDuckLoader = {
  name: 'lean-duck-loader',
  transform: {
    filter: { id: /duckdb-browser-blocking\.mjs$/ },
    handler: (code: string): string =>
      code.replace(UNUSED_LOADER, '()=>{}').replace(/\beval\(/g, '(0,eval)('),
  },
} as const;

export function labs(): AstroIntegration {
  return {
    name: 'labs',
    hooks: {
      'astro:config:setup': ({ updateConfig }) => {
        updateConfig({
          vite: {
            plugins: [
              lazyEditorStyles,
              {
                name: MODULE,
                resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
                load: (id) => (id === `\0${MODULE}` ? engineModule() : undefined),
              },
            ],
            // Monaco is one large chunk.
            build: { chunkSizeWarningLimit: 4000 },
            worker: { plugins: () => [leanDuckLoader] },
            // Found late, in the worker or the editor, a dependency would make the dev server reload the page.
            optimizeDeps: {
              entries: ['src/components/lab/engine/worker.ts', 'src/components/editor/monaco.ts'],
            },
          },
        });
      },
      'astro:server:setup': ({ server }) => {
        const folder = resolve('labs');
        server.watcher.add(folder).on('all', (_, file) => {
          if (file.startsWith(folder + sep)) server.ws.send({ type: 'full-reload' });
        });
      },
    },
  };
}
