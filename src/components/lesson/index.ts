import { labComponents } from '../lab/mdx.ts';
import Choice from './Choice.astro';
import CodeBlock from './CodeBlock.astro';
import Details from './Details.astro';
import Explanation from './Explanation.astro';
import H2 from './H2.astro';
import H3 from './H3.astro';
import Mistake from './Mistake.astro';
import Note from './Note.astro';
import Platform from './Platform.astro';
import Platforms from './Platforms.astro';
import Predict from './Predict.astro';
import Question from './Question.astro';
import Settings from './Settings.astro';
import Sources from './Sources.astro';
import Table from './Table.astro';
import Teach from './Teach.astro';
import TeachShown from './TeachShown.astro';

/** What every MDX page can use without an import. The lower-case names replace Markdown's own elements. */
export const lessonComponents = {
  ...labComponents,
  Choice,
  Details,
  Explanation,
  Mistake,
  Note,
  Platform,
  Platforms,
  Predict,
  Question,
  Settings,
  Sources,
  Teach,
  h2: H2,
  h3: H3,
  pre: CodeBlock,
  table: Table,
};

/** The same, for pages that show the notes for teachers. */
export const teachingComponents = { ...lessonComponents, Teach: TeachShown };
