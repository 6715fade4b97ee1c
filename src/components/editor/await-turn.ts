/** Bundled ahead of Monaco, this lets it download at once but keeps its code from running during a run. */
import { editorsTurn } from './turn.ts';

await editorsTurn();
