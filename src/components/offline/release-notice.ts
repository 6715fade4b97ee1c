/**
 * Runs each time that ReleaseWatch.astro adds it to a page, which may be of an older release.
 * It never reloads unasked, so it cannot loop.
 */
import { formatBytes } from '../../lab/format.ts';
import { type Advice, adviceFor } from '../../offline/advice.ts';
import { hostOffer, hostRelease } from '../../offline/host.ts';
import { BEFORE_RELOAD, LIVE } from '../../offline/release.ts';
import { costOf } from '../../offline/save.ts';
import { Shelf } from '../../offline/shelf.ts';
import { REMEDIES, troubleOf } from '../../offline/trouble.ts';
import { currentBanner, hideBanner, showBanner } from './banner.ts';
import { obstacle, registrationOf, rouse, saveCopy } from './device.ts';
import { tabRelease } from './tab.ts';

const script = document.currentScript as HTMLScriptElement;
const shelf = new Shelf(new URL('.', script.src).href);
const DISMISSED = `lakehouse-lab:dismissed:${shelf.root}`;

function dismissed(): string | null {
  try {
    return sessionStorage.getItem(DISMISSED);
  } catch {
    return null;
  }
}

function dismiss(subject: string): void {
  hideBanner();
  try {
    sessionStorage.setItem(DISMISSED, subject);
  } catch {
    // It will show again on the next page.
  }
}

function reload(): void {
  if (dispatchEvent(new Event(BEFORE_RELOAD, { cancelable: true }))) location.reload();
  else
    showBanner(
      'unsaved',
      'This browser is not saving your work, so a reload would lose your SQL and answers. Open the new release in another tab, and copy over what you need.',
      {
        'Open a new tab': () => open(location.href, '_blank', 'noopener'),
        'Reload anyway': () => location.reload(),
        Cancel: hideBanner,
      },
    );
}

async function update(): Promise<void> {
  const stop = new AbortController();
  const bar = Object.assign(document.createElement('progress'), { ariaLabel: 'Download' });
  showBanner('updating', 'Updating your offline copy…', { Cancel: () => stop.abort() }, bar);
  try {
    await saveCopy(shelf, stop.signal, ({ done, total }) => Object.assign(bar, { max: total, value: done }));
    hideBanner();
    await review(true);
  } catch (error) {
    const text = `Your offline copy was not updated. ${REMEDIES[troubleOf(error)]}`;
    if (stop.signal.aborted) hideBanner();
    else showBanner('failed', text, { 'Try again': update, Later: hideBanner });
  }
}

function openLive(): void {
  const url = new URL(location.href);
  url.searchParams.set(LIVE, '');
  open(url, '_blank', 'noopener');
}

async function updateSize(): Promise<string> {
  const { download } = await costOf(shelf, await hostOffer(shelf.root));
  return ` The update is ${formatBytes(download)}.`;
}

async function wordsFor(advice: Advice): Promise<[text: string, label: string, act: () => void]> {
  switch (advice) {
    case 'reload':
      return ['The course has been updated since this page was opened. Reload to go on.', 'Reload', reload];
    case 'switch':
      return [
        'Your offline copy is up to date. This tab keeps the older release until you reload.',
        'Reload',
        reload,
      ];
    case 'update':
      return [
        `A newer release than your offline copy is out.${await updateSize().catch(() => '')}`,
        'Update',
        update,
      ];
    case 'sign-in':
      return [
        'You are reading your offline copy, which may be out of date. Something else answers at this address, perhaps a sign-in page.',
        'Open the live site',
        openLive,
      ];
  }
}

async function savedReleases(): Promise<string[]> {
  const registration = obstacle() ? undefined : await registrationOf(shelf);
  if (!registration) return [];
  await rouse(registration);
  return (await shelf.contents()).copies.map(({ release }) => release);
}

/** `insist` shows even what the reader has put off. */
async function review(insist: boolean): Promise<void> {
  const copies = await savedReleases().catch(() => []);
  const host = await hostRelease(shelf.root).then(
    (release) => ({ release }),
    (error) => ({ trouble: troubleOf(error) }),
  );
  const advice = adviceFor({ tab: tabRelease(), copies, host });
  const subject = JSON.stringify([advice, host]);
  const words = advice && (insist || dismissed() !== subject) ? await wordsFor(advice) : null;
  // The reader is in the middle of something.
  if (['updating', 'unsaved'].includes(currentBanner()?.dataset.state ?? '')) return;
  if (!advice) hideBanner();
  else if (words) showBanner(advice, words[0], { [words[1]]: words[2], Later: () => dismiss(subject) });
}

void review(script.dataset.cause === 'need');
