import { saved } from './saved.ts';

/** Notes which section of the chapter is being read, for the home page's offer to continue. */
export function keepPlace(chapter: string): void {
  const headings = [...document.querySelectorAll('article > h2[id]')];
  // Opening a chapter at its top does not lose the place reached before.
  let section = saved.read('places', chapter)?.section ?? '';
  const note = (): void => saved.write('places', chapter, { section, at: Date.now() });
  note();
  addEventListener(
    'scroll',
    () => {
      const current =
        headings.findLast((heading) => heading.getBoundingClientRect().top < innerHeight / 3)?.id ?? '';
      if (current === section) return;
      section = current;
      note();
    },
    { passive: true },
  );
}
