import type { JSX } from 'preact';
import type { Check } from '../../../engine/report.ts';
import { Inline } from './Inline.tsx';

interface Props {
  checks: Check[];
  /** Goes before the label of a check that failed, which would otherwise read as a fact. */
  failure?: string;
}

export function Checklist({ checks, failure = 'Not met' }: Props): JSX.Element {
  return (
    <ul class="checklist">
      {checks.map(({ label, passed, detail }, index) => (
        <li key={index} data-passed={String(passed)}>
          <svg viewBox="0 0 16 16" role="img" aria-label={passed ? 'Passed:' : 'Failed:'}>
            <path d={passed ? 'M4.5 8.3l2.4 2.4 4.6-5' : 'M5.3 5.3l5.4 5.4m0-5.4l-5.4 5.4'} />
          </svg>
          <span>
            <span>
              {!passed && <b>{failure}</b>} <Inline text={label} />
            </span>{' '}
            <small>
              <Inline text={detail} />
            </small>
          </span>
        </li>
      ))}
    </ul>
  );
}
