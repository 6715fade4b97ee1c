/** A page carries only the outline of each lab. The rest is fetched when the lab first runs. */

import type { Lab } from '../../lab/schema.ts';
import { href } from '../../site/paths.ts';
import { fetchOurs, unlessOffline } from '../offline/load.ts';

export type LabOutline = Omit<Lab, 'setup' | 'solution' | 'views' | 'figures' | 'sweep' | 'expect'>;

export function outlineOf({ setup, solution, views, figures, sweep, expect, ...outline }: Lab): LabOutline {
  return outline;
}

export async function fetchLab(id: string): Promise<Lab> {
  const response = await fetchOurs(href(`/labs/${id}.json`)).catch(unlessOffline);
  if (!response?.ok) throw new Error('The lab could not be downloaded.');
  return response.json().catch(() => {
    throw new Error('The lab could not be downloaded whole.');
  });
}
