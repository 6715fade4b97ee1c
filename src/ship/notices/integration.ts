/** Notes the files that end up in the site and in the command, and leaves their notices for the pages. */
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { AstroIntegration } from 'astro';
import type { OutputAsset, OutputChunk } from 'rolldown';
import { fontSources } from '../../site/node-fonts.ts';
import { bundleCli } from '../bundle-cli.ts';
import { collectNotices } from './collect.ts';
import { NOTICES_FILE } from './read.ts';

type Output = Pick<OutputChunk, 'type' | 'modules'> | Pick<OutputAsset, 'type' | 'originalFileNames'>;
type Bundle = Record<string, Output>;

/** Helpers that the bundlers write into their output have ids, but no files. */
const HELPERS: [id: RegExp, file: string][] = [
  [/^\0vite\//, 'node_modules/vite/package.json'],
  [/^\0(rolldown\/|@oxc-project)/, 'node_modules/rolldown/package.json'],
];
/** Astro writes the code that wakes an island into the page itself. */
const INLINED = 'node_modules/astro/package.json';

function isStyle(id: string): boolean {
  return /\.css($|\?)/.test(id);
}

/** A module that was shaken out is not shipped. A style sheet has moved to an asset, and is. */
function sourcesOf(output: Output): string[] {
  if (output.type === 'asset') return output.originalFileNames.map((file) => resolve(file));
  return Object.entries(output.modules)
    .filter(([id, { renderedLength }]) => renderedLength > 0 || isStyle(id))
    .map(([id]) => {
      const helper = HELPERS.find(([pattern]) => pattern.test(id));
      return helper ? resolve(helper[1]) : id;
    });
}

export function notices(): AstroIntegration {
  const site: string[] = [];
  const note = (bundle: Bundle, onlyStyles: boolean): void => {
    for (const output of Object.values(bundle))
      site.push(...sourcesOf(output).filter((id) => !onlyStyles || output.type === 'asset' || isStyle(id)));
  };
  return {
    name: 'notices',
    hooks: {
      'astro:config:setup': ({ command, updateConfig }) => {
        if (command !== 'build') return;
        updateConfig({
          vite: {
            worker: {
              plugins: () => [
                { name: 'notices', generateBundle: (_: unknown, bundle: Bundle) => note(bundle, false) },
              ],
            },
            plugins: [
              {
                name: 'notices',
                // The browser's bundle is the last, and the pages are rendered after it.
                async generateBundle(_, bundle): Promise<void> {
                  const isForBrowser = this.environment.name === 'client';
                  note(bundle, !isForBrowser);
                  if (!isForBrowser) return;
                  const found = collectNotices({
                    site: [...site, ...fontSources, resolve(INLINED)],
                    command: sourcesOf(await bundleCli()),
                  });
                  mkdirSync(dirname(NOTICES_FILE), { recursive: true });
                  writeFileSync(NOTICES_FILE, JSON.stringify(found));
                },
              },
            ],
          },
        });
      },
      'astro:build:done': () => rmSync(NOTICES_FILE),
    },
  };
}
