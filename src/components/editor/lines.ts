export interface EditorLines {
  wide: number;
  narrow: number;
}

/** A row breaks after a space where it can, as it does in the editor. */
function rowsOf(text: string, columns: number): number {
  const row = new RegExp(`.{1,${columns}}(?: +|$)|.{${columns}}|^$`, 'gm');
  return text.slice(0, 2000).match(row)?.length ?? 0;
}

/** On a phone, where empty lines push the picture off the screen, the editor grows to this as it is filled. */
export function narrowLines(text: string, spare = 0): number {
  return Math.min(22, Math.max(5, rowsOf(text, 37)) + spare);
}

/** Heights that fit the starter without scrolling, and on a wide screen each of `others` too. */
export function editorLines(starter: string, others: string[]): EditorLines {
  const rows = [starter, ...others].map((text) => rowsOf(text, 58));
  return { wide: Math.min(18, Math.max(5, ...rows) + 1), narrow: narrowLines(starter, 1) };
}
