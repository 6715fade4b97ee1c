import { createContext } from 'preact';

/**
 * What the editor holds now, which during a drag is ahead of a view's statements. It is no prop, because
 * each key and each turn of a knob would then draw every picture again.
 */
export const EditorSql = createContext('');
