import { type MdastNode, mdxToMdast } from 'satteri';

/** A snippet must not give an answer away, nor show a wrong choice as a fact. Citations are only noise. */
const UNSEARCHED_COMPONENTS = ['Choice', 'Explanation', 'Teach', 'Sources'];
const PROSE_ATTRIBUTES = ['question', 'title', 'summary'];
const INLINE_PARENTS = ['emphasis', 'strong', 'delete', 'link', 'linkReference'];

/** The plain text before an MDX page's first heading, then the text under each heading in turn. */
export function sectionTexts(mdx: string): string[] {
  const sections: string[][] = [[]];
  const add = (text: string): void => void sections.at(-1)?.push(text);

  function visit(node: MdastNode): void {
    if (node.type === 'heading') {
      sections.push([]);
      return;
    }
    if (node.type === 'text' || node.type === 'inlineCode') add(node.value);
    if (node.type === 'code') add(` ${node.value} `);
    if (node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement') {
      if (UNSEARCHED_COMPONENTS.includes(node.name ?? '')) return;
      for (const attribute of node.attributes) {
        const isProse = attribute.type === 'mdxJsxAttribute' && PROSE_ATTRIBUTES.includes(attribute.name);
        if (isProse && typeof attribute.value === 'string') add(`${attribute.value.replaceAll('`', '')} `);
      }
    }
    if ('children' in node) {
      for (const child of node.children) visit(child);
      if (!INLINE_PARENTS.includes(node.type)) add(' ');
    }
  }

  visit(mdxToMdast(mdx));
  return sections.map((pieces) => pieces.join('').replace(/\s+/g, ' ').trim());
}
