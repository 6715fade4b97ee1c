import type { JSX } from 'preact';
import type { AdaptiveDecision } from '../../engine/report.ts';
import { Checklist } from './shared/Checklist.tsx';
import type { ViewProps } from './view.ts';

const RULES: Record<AdaptiveDecision['rule'], { name: string; needs: string }> = {
  coalesce: { name: 'Coalescing', needs: 'a shuffle into several partitions' },
  skew: { name: 'Skew splitting', needs: 'a join that shuffles both sides' },
  broadcast: { name: 'The switch to broadcast', needs: 'a join that was planned to shuffle both sides' },
  'local-read': { name: 'The local reader', needs: 'a join that was switched to broadcast' },
  'empty-relation': { name: 'Empty relation propagation', needs: 'a join of a finished stage' },
};

function Decision({ rule, subject, fired, checks }: AdaptiveDecision): JSX.Element {
  const [passed, failed] = [true, false].map((wanted) => checks.filter((check) => check.passed === wanted));
  return (
    <div class="adaptive-rule" data-fired={String(fired)}>
      <details>
        <summary>
          <b>
            {RULES[rule].name} {fired ? 'fired' : 'did not fire'}
          </b>{' '}
          on {subject}: {passed?.length} of {checks.length} conditions hold
        </summary>
        <Checklist checks={passed ?? []} />
      </details>
      {!fired && <Checklist checks={failed ?? []} />}
    </div>
  );
}

/** Whether one rule of adaptive execution fired. Conditions that failed show at once, and the rest on request. */
export function AdaptiveView({ options, statements }: ViewProps<'adaptive'>): JSX.Element {
  const decisions = statements
    .flatMap(({ adaptive }) => adaptive)
    .filter(({ rule }) => rule === options.rule);
  const { name, needs } = RULES[options.rule];
  return (
    <>
      {decisions.map((decision, index) => (
        <Decision key={index} {...decision} />
      ))}
      {decisions.length === 0 && (
        <p class="adaptive-rule">
          <b>{name} was not tried.</b> It needs {needs}.
        </p>
      )}
    </>
  );
}
