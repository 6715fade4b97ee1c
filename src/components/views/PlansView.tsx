import type { JSX } from 'preact';
import { onlyIn, outline } from './plan-changes.ts';
import { PlanTrees } from './shared/PlanTrees.tsx';
import type { ViewProps } from './view.ts';

/** The first and final plans in outline, with what adaptive execution dropped and added. */
export function PlansView({ statements }: ViewProps<'plans'>): JSX.Element {
  const plan = statements.findLast((statement) => statement.plan)?.plan;
  if (!plan) return <p class="view-empty">This has no query plan.</p>;
  const initial = outline(plan.initial);
  const final = plan.final && outline(plan.final);
  const marks = new Map([
    ...onlyIn(initial, final ?? initial).map((node) => [node, 'gone'] as const),
    ...onlyIn(final ?? initial, initial).map((node) => [node, 'new'] as const),
  ]);
  return <PlanTrees plan={{ ...plan, initial, final }} marks={marks} />;
}
