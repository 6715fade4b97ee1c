import { chromium } from 'playwright-core';
import { BRIEF_ENGINE } from '../../support/v8-flags.ts';

/** For each new profile Chrome prepares its address bar's menus and a spare process, which cost more than a page. */
const UNSEEN_FEATURES = [
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'PreloadTopChromeWebUI',
  'SpareRendererForSitePerProcess',
];

/** Chrome obeys only the last such switch, so ours must repeat Playwright's, which no API gives. */
async function playwrightsDisabledFeatures(executablePath: string) {
  const server = await chromium.launchServer({ executablePath, host: '127.0.0.1' });
  await server.close();
  return server.process().spawnargs.findLast((arg) => arg.startsWith('--disable-features='));
}

/** A Chromium that does no work beside the pages'. */
export async function launchLean(executablePath: string, args: string[]) {
  const disabled = [await playwrightsDisabledFeatures(executablePath), ...UNSEEN_FEATURES].join();
  return chromium.launch({
    executablePath,
    args: [...args, disabled, `--js-flags=${BRIEF_ENGINE.join(' ')}`],
  });
}
