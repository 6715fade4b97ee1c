import { parse } from 'node-html-parser';
import { expect, test } from 'vitest';
import { withShortProps } from '../../../src/site/node-islands.ts';

test('an island’s props get shorter and read the same, and other text is left alone', () => {
  const props = `{&quot;sql&quot;:&quot;&#39;a&#39; &lt; 'b' &amp;quot; $1&quot;}`;
  const rest = '<p title="&quot;"> props="&quot;"</p>';
  const html = withShortProps(`<astro-island uid="1" props="${props}" ssr></astro-island>${rest}`);
  expect(html).toContain('{"sql":"');
  expect(html).toContain(rest);
  const { attributes } = parse(html).querySelector('astro-island');
  expect(JSON.parse(attributes.props)).toEqual({ sql: "'a' < 'b' &quot; $1" });
});
