import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { PlanInspection } from '../../../inspect/plan/index.ts';
import { plural } from '../../../lab/format.ts';
import { sum } from '../../../plan/numbers.ts';
import { Findings, type RecipeTitles } from '../Findings.tsx';
import { PlanTree } from './PlanTree.tsx';

interface Props {
  title: string;
  inspection: PlanInspection;
  /** The plan that this one is compared with. */
  other?: PlanInspection;
  recipes: RecipeTitles;
}

function countsOf({ joins, shuffles, scans, dynamicPruning }: PlanInspection): [string, string, string][] {
  return [
    ['joins', 'Joins', `${sum(Object.values(joins))}`],
    ['shuffles', 'Shuffles', `${shuffles}`],
    ['scans', 'Scans', `${scans}`],
    ['dynamicPruning', 'Dynamic pruning', dynamicPruning ? 'Yes' : 'No'],
  ];
}

export function PlanResult({ title, inspection, other, recipes }: Props): JSX.Element {
  const [picked, setPicked] = useState<number[]>([]);
  useLayoutEffect(() => setPicked([]), [inspection]);
  const { joins, findings, notes } = inspection;
  const others = other && countsOf(other);
  const isOnlyHere = (id: string): boolean => other?.findings.every((finding) => finding.id !== id) ?? false;

  return (
    <section class="plan-result" aria-label={title}>
      <div class="plan-summary">
        <h2 class="panel-title">{title}</h2>
        <dl class="inspect-totals">
          {countsOf(inspection).map(([name, label, value], index) => (
            <div key={name}>
              <dt>{label}</dt>
              <dd>
                <span data-metric={name}>{value}</span>
                {others && others[index]?.[2] !== value && <small> against {others[index]?.[2]}</small>}
              </dd>
            </div>
          ))}
        </dl>
        <p>
          {Object.entries(joins)
            .map(([name, count]) => `${count} × ${name}`)
            .join(', ')}
        </p>
        {notes.map((note) => (
          <p key={note} class="inspect-note">
            {note}
          </p>
        ))}
      </div>
      <div>
        <h3>{findings.length === 0 ? 'No findings' : plural(findings.length, 'finding')}</h3>
        <Findings
          findings={findings}
          recipes={recipes}
          action={({ id, rows }) => (
            <span>
              {isOnlyHere(id) && <span class="only-here">Only in this plan</span>}
              <button type="button" class="button" onClick={() => setPicked([...rows])}>
                Show in the tree
              </button>
            </span>
          )}
        />
      </div>
      <div>
        <h3>The tree: rows flow upwards</h3>
        <PlanTree inspection={inspection} picked={picked} />
      </div>
    </section>
  );
}
