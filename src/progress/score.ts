import type { Limit } from '../lab/grader/limit.ts';

export const PAR_SCORE = 100;

/** So that one figure near zero cannot outweigh all the others. */
const BEST_RATIO = 2;

/** How a solved challenge's figures compare with the solution's, averaged over its budgets. Par scores 100. */
export function scoreOf(budgets: { limit: Limit; par: number }[], values: (number | null)[]): number {
  const ratios = budgets.map(({ limit, par }, index) => {
    const value = values[index] ?? 0;
    if (value === par) return 1;
    return Math.max(0, Math.min(BEST_RATIO, limit.side === 'at most' ? par / value : value / par));
  });
  return Math.round((PAR_SCORE * ratios.reduce((sum, ratio) => sum + ratio, 0)) / ratios.length);
}
