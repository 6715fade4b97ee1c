import type { ComponentChildren, JSX } from 'preact';
import { formatNumber } from '../../../lab/format.ts';

/** Says to a screen reader what only the shapes of a picture show. Its visible text is not repeated. */
export function Summary({ children }: { children: ComponentChildren }): JSX.Element {
  return <p class="visually-hidden">{children}</p>;
}

/** How many marks there are of each kind, as in `Read: 3; Skipped: 29.` */
export function tally<Kind extends string>(
  labels: Record<Kind, string>,
  drawn: (string | undefined)[],
): string {
  const groups = Map.groupBy(drawn, (kind) => kind);
  const counts = Object.entries<string>(labels).flatMap(([kind, label]) => {
    const group = groups.get(kind);
    return group ? `${label}: ${formatNumber(group.length)}` : [];
  });
  return `${counts.join('; ') || 'None'}.`;
}
