/** Text from a user's SQL or files must not be able to move the cursor or recolour the terminal. */

function escaped(control: string): string {
  // JSON leaves DEL and the codes after it as they are, and terminals obey some of those.
  return control < ' ' ? JSON.stringify(control).slice(1, -1) : `\\u00${control.charCodeAt(0).toString(16)}`;
}

export function printableLine(text: string): string {
  return text.replace(/\p{Cc}/gu, escaped);
}

/** Keeps the line breaks. */
export function printable(text: string): string {
  return text.split('\n').map(printableLine).join('\n');
}
