/** Planning again with the measured sizes of finished stages: empty inputs, then join strategies. */
import { allPassed, type Check, check, countText } from '../../plan/checks.ts';
import type { Join, Plan } from '../../plan/operators.ts';
import { nodes, SIDES, sourceLabel } from '../../plan/tree.ts';
import { adaptiveEnabled, adaptiveRuleExcluded } from '../../settings/derived.ts';
import type { Settings } from '../../settings/settings.ts';
import { BuildSides, strategyHint } from '../build-sides.ts';
import { shufflesBothSides } from '../distribution.ts';
import { pendingShuffles } from '../exchanges.ts';
import { JOIN_TYPE_NAMES } from '../join-keys.ts';
import { isEmpty, propagateEmptyRelations } from '../optimizer/empty-relations.ts';
import { planPhysical, toLogical } from '../physical-plan.ts';
import { type AdaptiveDecision, aboutJoin, decide, enabledCheck } from './decision.ts';

function joinsOf(plan: Plan): Join[] {
  return nodes(plan).filter((node) => node.kind === 'join');
}

function emptyRelationSwitch(settings: Settings): Check {
  const label = 'Empty relation propagation is on';
  if (adaptiveRuleExcluded(settings, 'AQEPropagateEmptyRelation'))
    return check(label, false, 'excludedRules names AQEPropagateEmptyRelation.');
  return enabledCheck(
    settings,
    label,
    settings.platform === 'databricks'
      ? 'spark.databricks.adaptive.emptyRelationPropagation.enabled'
      : undefined,
  );
}

function emptyRelationDecision(join: Join, settings: Settings): AdaptiveDecision | undefined {
  const stages = SIDES.flatMap((side) => nodes(join[side])).filter((node) => node.kind === 'stage');
  if (stages.length === 0) return undefined;
  const empty = SIDES.find((side) => isEmpty(propagateEmptyRelations(join[side])));
  const found = empty
    ? `${sourceLabel(join[empty])} has no rows, so this ${JOIN_TYPE_NAMES[join.type]} join need not run.`
    : `${stages.map((stage) => `${sourceLabel(stage)} gave ${countText(stage.rows, 'row')}`).join(', and ')}.`;
  const checks = [
    emptyRelationSwitch(settings),
    check('One side turned out empty', empty !== undefined, found),
  ];
  return decide({ rule: 'empty-relation', ...aboutJoin(join), checks });
}

function broadcastDecision(join: Join, affordable: Check, settings: Settings): AdaptiveDecision {
  const sides = new BuildSides(join, settings);
  const side =
    sides.smallest((each) => allPassed(sides.broadcastChecks(each))) ?? sides.smallest(() => true) ?? 'right';
  const hint = SIDES.map((each) => strategyHint(join, each)?.name).find(
    (name) => name && name !== 'BROADCAST',
  );
  const checks = [
    enabledCheck(settings),
    check(
      'No hint asks for another strategy',
      !hint,
      hint ? `The ${hint} hint holds at run time too.` : 'There is none.',
    ),
    ...sides.broadcastChecks(side),
  ];
  return decide({
    rule: 'broadcast',
    ...aboutJoin(join),
    checks: allPassed(checks) ? [...checks, affordable] : checks,
  });
}

/** Decisions come with their join's id, as a later round may decide the same join again. */
export function replan(
  current: Plan,
  settings: Settings,
): { plan: Plan; decisions: [number, AdaptiveDecision][] } {
  const logical = toLogical(current);
  const reduced = emptyRelationSwitch(settings).passed ? propagateEmptyRelations(logical) : logical;
  const candidate = planPhysical(reduced, settings);
  const added = pendingShuffles(candidate) - pendingShuffles(current);
  const affordable = check(
    'The new plan needs no more shuffles',
    added <= 0,
    added > 0 ? 'A later step relies on the join’s partitioning.' : 'It needs none more.',
  );
  const adopted = adaptiveEnabled(settings) && affordable.passed;
  const remaining = new Set(joinsOf(adopted ? candidate : current).map(({ id }) => id));
  const decisions = joinsOf(logical).flatMap((join) => {
    const empty = emptyRelationDecision(join, settings);
    if (!empty) return [];
    const mightSwitch = join.method && shufflesBothSides(join.method) && remaining.has(join.id);
    const all = [
      empty.fired && !adopted ? decide({ ...empty, checks: [...empty.checks, affordable] }) : empty,
    ];
    if (mightSwitch) all.push(broadcastDecision(join, affordable, settings));
    return all.map((decision): [number, AdaptiveDecision] => [join.id, decision]);
  });
  return { plan: adopted ? candidate : current, decisions };
}
