import { globSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { builtPages, siteFile } from './support/index.ts';

const classesIn = (css) => new Set(css.match(/(?<=\.)[a-z][\w-]*/g));

it('gives each page the styles that its pictures use', () => {
  const ofViews = classesIn(
    globSync('src/components/views/*.css')
      .map((file) => readFileSync(file, 'utf8'))
      .join(''),
  );
  for (const { path, html } of builtPages()) {
    const linked = html
      .querySelectorAll('link[rel="stylesheet"]')
      .map((link) => siteFile(link.getAttribute('href')));
    const styled = classesIn(
      [...linked, ...html.querySelectorAll('style').map((style) => style.rawText)].join(''),
    );
    const used = new Set(
      html.querySelectorAll('[data-view] [class]').flatMap((element) => element.classList.value),
    );
    expect([...used.intersection(ofViews).difference(styled)], path).toEqual([]);
  }
});
