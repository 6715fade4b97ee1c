/** Shares pieces among steps, as a typesetter shares words among lines: evenly, and at the best breaks. */
import type { Piece } from './pieces.ts';

/** Lines of prose under a heading, on both a 16:9 and a 4:3 screen. */
const ROOM = 15;

function runsOf(pieces: Piece[]): Piece[][] {
  return [...Map.groupBy(pieces, ({ frame }) => frame).values()];
}

function costOf(page: Piece[]): number {
  const frames = new Set(page.map(({ frame }) => frame));
  const height = [...frames, ...page].reduce((sum, part) => sum + part.height, 0);
  if (height > ROOM && page.length > 1) return Infinity;
  return (ROOM - height) ** 2 + (page.at(-1)?.breakCost ?? 0);
}

export function paginate(pieces: Piece[]): Piece[][] {
  // best[n] is the cheapest way to lay out the first n pieces.
  const best = [{ cost: 0, pages: [] as Piece[][] }];
  for (let end = 1; end <= pieces.length; end++) {
    const ways = best.map(({ cost, pages }, start) => {
      const page = pieces.slice(start, end);
      return { cost: cost + costOf(page), pages: [...pages, page] };
    });
    best.push(ways.reduce((cheapest, way) => (way.cost < cheapest.cost ? way : cheapest)));
  }
  return best.at(-1)?.pages ?? [];
}

export function htmlOf(page: Piece[]): string {
  return runsOf(page)
    .map((run) => run[0]?.frame.wrap(run.map(({ html }) => html).join(''), run[0].index))
    .join('');
}
