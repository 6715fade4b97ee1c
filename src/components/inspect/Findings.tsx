import type { ComponentChildren, JSX, TargetedMouseEvent } from 'preact';
import { useState } from 'preact/hooks';
import type { Finding } from '../../inspect/finding.ts';
import { href } from '../../site/paths.ts';
import { copyText } from '../site/copy.ts';

/** Each recipe's title, by its slug. */
export type RecipeTitles = Record<string, string>;

const SEVERITY_LABELS: Record<Finding['severity'], string> = {
  high: 'Fix first',
  medium: 'Check',
  low: 'Minor',
  info: 'Note',
};

function Command({ sql }: { sql: string }): JSX.Element {
  const [label, setLabel] = useState('Copy');
  const copy = async ({ currentTarget }: TargetedMouseEvent<HTMLButtonElement>): Promise<void> => {
    const code = currentTarget.parentElement?.querySelector('pre');
    if (code) await copyText(code, setLabel);
  };
  return (
    <div class="finding-command">
      <pre>{sql}</pre>
      <button type="button" class="button" aria-live="polite" onClick={copy}>
        {label}
      </button>
    </div>
  );
}

interface Props<Each extends Finding> {
  findings: Each[];
  recipes: RecipeTitles;
  /** More to show beside a finding's recipe. */
  action?: (finding: Each) => ComponentChildren;
}

export function Findings<Each extends Finding>({ findings, recipes, action }: Props<Each>): JSX.Element {
  if (findings.length === 0) return <p class="findings-none">Nothing here looks wrong.</p>;
  return (
    <ol class="findings">
      {findings.map((finding, index) => (
        <li key={index} class="card" data-finding={finding.id} data-severity={finding.severity}>
          <h4>
            <span class="severity">{SEVERITY_LABELS[finding.severity]}</span> {finding.title}
          </h4>
          <p>{finding.detail}</p>
          <ul aria-label="Evidence">
            {finding.evidence.map((line, position) => (
              <li key={position}>{line}</li>
            ))}
          </ul>
          {finding.command && <Command sql={finding.command} />}
          <p class="actions finding-links">
            <a href={href(`/cookbook/${finding.recipe}/`)}>Recipe: {recipes[finding.recipe]}</a>
            {action?.(finding)}
          </p>
        </li>
      ))}
    </ol>
  );
}
