/** Long enough for a browser that first asks where to save. */
const KEEP_URL_MS = 60_000;

/** Hands the reader a file, and returns its name. */
export function saveFile(name: string, content: BlobPart, type: string): string {
  const url = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement('a'), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), KEEP_URL_MS);
  return name;
}
