import { satteri } from '@astrojs/markdown-satteri';
import mdx from '@astrojs/mdx';
import preact from '@astrojs/preact';
import { defineConfig, fontProviders } from 'astro/config';
import { labs } from './src/components/lab/node-integration.ts';
import { offline } from './src/components/offline/node-integration.ts';
import { notices } from './src/ship/notices/integration.ts';
import { baseLinks } from './src/site/markdown/base-links.ts';
import { keepMeta } from './src/site/markdown/snippets.ts';
import { chunkGroups } from './src/site/node-chunks.ts';
import { cutFont } from './src/site/node-fonts.ts';
import { normalizeBase } from './src/site/paths.ts';

// Astro reads this when it is about to send an event, which is after it has loaded this file.
process.env.ASTRO_TELEMETRY_DISABLED = '1';

const base = normalizeBase(process.env.BASE_PATH);

/** One file per family. Astro sizes a fallback font to match it, so that text stays put as it loads. */
async function font(name, cssVariable, file, weights, generic) {
  return {
    name,
    cssVariable,
    provider: fontProviders.local(),
    fallbacks: [generic],
    options: {
      variants: [{ src: [await cutFont(file, weights)], weight: weights.join(' '), style: 'normal' }],
    },
  };
}

export default defineConfig({
  base,
  outDir: process.env.OUT_DIR || 'dist',
  devToolbar: { enabled: false },
  // The default drops the space between a word and an element that starts the next line.
  compressHTML: true,
  integrations: [mdx(), preact(), labs(), notices(), offline()],
  markdown: {
    processor: satteri({ hastPlugins: [baseLinks(base)] }),
    // The colours are the --astro-code-* tokens, so one rendering serves both themes.
    shikiConfig: { theme: 'css-variables', transformers: [keepMeta] },
  },
  fonts: [
    await font(
      'Instrument Sans',
      '--font-sans',
      '@fontsource-variable/instrument-sans/files/instrument-sans-latin-wght-normal.woff2',
      [400, 620],
      'sans-serif',
    ),
    await font(
      'Newsreader',
      '--font-serif',
      '@fontsource/newsreader/files/newsreader-latin-500-normal.woff2',
      [500],
      'serif',
    ),
    await font(
      'IBM Plex Mono',
      '--font-mono',
      '@fontsource/ibm-plex-mono/files/ibm-plex-mono-latin-400-normal.woff2',
      [400],
      'monospace',
    ),
  ],
  vite: {
    worker: { format: 'es' },
    environments: {
      client: { build: { rolldownOptions: { output: { codeSplitting: { groups: chunkGroups } } } } },
    },
  },
});
