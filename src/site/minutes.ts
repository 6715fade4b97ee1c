import { plural } from '../lab/format.ts';

/** How long a step, a track or a workshop takes. A line never breaks inside it. */
export function formatMinutes(total: number): string {
  const [hours, minutes] = [Math.floor(total / 60), total % 60];
  const long = minutes === 0 ? plural(hours, 'hour') : `${hours} h ${minutes} min`;
  return (total < 120 ? `${total} min` : long).replaceAll(' ', '\u00a0');
}
