import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';

/** For `beforeLoad`: labs and the check page then start neither the engine nor Monaco unasked. */
export function saveData() {
  Object.defineProperty(navigator, 'connection', { value: { saveData: true } });
}

/** For `openPage`: labs wait for Run, and their editors stay text areas. */
export const PLAIN = { touch: true, beforeLoad: saveData };

/** Presses a button, and gives the file that it saves in the form that a file input takes. */
export async function download(page: Page, button: string) {
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: button }).click(),
  ]);
  return {
    name: file.suggestedFilename(),
    mimeType: 'application/json',
    buffer: readFileSync(await file.path()),
  };
}

export function storedIn(page: Page) {
  return page.evaluate(() => ({ ...localStorage }));
}
