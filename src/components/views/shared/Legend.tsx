import type { ComponentChildren, JSX } from 'preact';

export interface LegendEntry {
  /** A small copy of the thing itself, so that its shape is explained along with its colour. */
  mark: ComponentChildren;
  label: string;
}

/** An entry for each kind that the picture holds, in the order of `labels`. */
export function entriesFor<Kind extends string>(
  labels: Record<Kind, string>,
  drawn: Iterable<string | undefined>,
  mark: (kind: Kind) => ComponentChildren,
): LegendEntry[] {
  const present = new Set(drawn);
  return (Object.keys(labels) as Kind[])
    .filter((kind) => present.has(kind))
    .map((kind) => ({ mark: mark(kind), label: labels[kind] }));
}

/** Entries that are false are left out, so that a caller can write `present && entry`. */
export function Legend({ entries }: { entries: (LegendEntry | false)[] }): JSX.Element {
  return (
    <ul class="legend" aria-label="Legend">
      {entries.map(
        (entry) =>
          entry && (
            <li key={entry.label}>
              <span class="legend-mark" aria-hidden="true">
                {entry.mark}
              </span>
              {entry.label}
            </li>
          ),
      )}
    </ul>
  );
}
