import type { JSX } from 'preact';

const PATHS = {
  waiting: '',
  running: 'M10 5.5V10l3 2',
  download: 'M10 5.5v8.5m-3.5-3.5L10 14l3.5-3.5',
  passed: 'm6.2 10.3 2.6 2.6 5-5.6',
  warning: 'M10 5.8v5m0 3v.2',
  failed: 'm7 7 6 6m0-6-6 6',
  skipped: 'M6.5 10h7',
};

export type MarkName = keyof typeof PATHS;

/** The words beside it say the same. */
export function Mark({ name }: { name: MarkName }): JSX.Element {
  return (
    <svg class="offline-mark" data-mark={name} viewBox="0 0 20 20" aria-hidden="true">
      <circle cx="10" cy="10" r="9" />
      <path d={PATHS[name]} />
    </svg>
  );
}
