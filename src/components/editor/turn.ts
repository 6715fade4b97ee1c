/** Monaco holds the page's thread for long as it starts, so it waits until no lab is working on a picture. */
const underWay = new Set<Promise<unknown>>();

export function keepEditorsWaiting(work: Promise<unknown>): void {
  const done = work.finally(() => underWay.delete(done));
  underWay.add(done);
}

/** Resolves after a frame, so that the last picture is on the screen. */
export async function editorsTurn(): Promise<void> {
  do {
    await Promise.allSettled(underWay);
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  } while (underWay.size > 0);
}
