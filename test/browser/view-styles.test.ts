import { globSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { builtPages } from './support/index.ts';

/** The classes that a stylesheet defines, as against those that it adjusts inside its own. */
const definedIn = (css) => css.match(/(?<=(?:^|[{},])\s*\.)[\w-]+(?=\s*[{,])/g) ?? [];

it('gives each page the styles that its pictures use', () => {
  const sheets = globSync('src/components/views/*.css').map((file) => readFileSync(file, 'utf8'));
  const ofViews = new Set(sheets.flatMap((css) => css.match(/(?<=^\.)[\w-]+(?= \{)/gm) ?? []));
  expect(ofViews).toContain('tile');
  for (const { path, html } of builtPages()) {
    const styled = new Set(html.querySelectorAll('style').flatMap((style) => definedIn(style.rawText)));
    const used = new Set(
      html.querySelectorAll('[data-view] [class]').flatMap((element) => element.classList.value),
    );
    expect([...used.intersection(ofViews).difference(styled)], path).toEqual([]);
  }
});
