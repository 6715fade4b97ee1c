/** Which finished shuffles a stage reads together, and their coalescing (CoalesceShufflePartitions). */
import { check, countText, sizeText } from '../../plan/checks.ts';
import { sum } from '../../plan/numbers.ts';
import type { Plan } from '../../plan/operators.ts';
import { children, nodes, replaceNodes, sourceLabel } from '../../plan/tree.ts';
import type { Settings } from '../../settings/settings.ts';
import { shufflesBothSides } from '../distribution.ts';
import { type CoalesceRules, coalescePartitions, targetSize } from './coalesce-rule.ts';
import { type AdaptiveDecision, decide, enabledCheck } from './decision.ts';
import { isShuffleStage, partitionSizes, type ShuffleStage } from './shuffle-sizes.ts';

interface Group {
  stages: ShuffleStage[];
  /** Beneath a nested loop or cartesian join, whose output can dwarf its input. */
  exploding: boolean;
}

function explodes(plan: Plan): boolean {
  return (
    plan.kind === 'join' &&
    (plan.method?.strategy === 'BroadcastNestedLoopJoin' || plan.method?.strategy === 'CartesianProduct')
  );
}

function groupsOf(plan: Plan, exploding: boolean): Group[] {
  if (isShuffleStage(plan))
    return plan.exchange.partitioning.kind === 'single' ? [] : [{ stages: [plan], exploding }];
  if (plan.kind !== 'join' || !plan.method || !shufflesBothSides(plan.method)) {
    return children(plan).flatMap((child) => groupsOf(child, exploding || explodes(plan)));
  }
  const all = nodes(plan);
  const onlyStages = all.every((node) => node.kind === 'stage' || children(node).length > 0);
  return onlyStages
    ? [{ stages: all.filter(isShuffleStage), exploding: exploding || all.some(explodes) }]
    : [];
}

function groupBytes({ stages }: Group): number {
  return sum(stages.flatMap(partitionSizes));
}

function rulesFor(group: Group, groups: Group[], settings: Settings): CoalesceRules {
  const parallelism = settings.boolean('spark.sql.adaptive.coalescePartitions.parallelismFirst')
    ? settings.number('lab.cores')
    : 1;
  const wanted =
    settings.optionalNumber('spark.sql.adaptive.coalescePartitions.minPartitionNum') ?? parallelism;
  const total = sum(groups.map(groupBytes));
  const minBytes = settings.number('spark.sql.adaptive.coalescePartitions.minPartitionSize');
  return {
    advisoryBytes: group.exploding
      ? minBytes
      : settings.number('spark.sql.adaptive.advisoryPartitionSizeInBytes'),
    minCount: Math.max(1, Math.round(wanted * (total > 0 ? groupBytes(group) / total : 1 / groups.length))),
    minBytes,
  };
}

export function coalesceShuffles(
  plan: Plan,
  settings: Settings,
): { plan: Plan; decisions: AdaptiveDecision[] } {
  const groups = groupsOf(plan, false).filter(({ stages }) => stages.length > 0);
  const replacements = new Map<Plan, Plan>();
  const decisions = groups.map((group) => {
    const { stages } = group;
    const rules = rulesFor(group, groups, settings);
    const skewSpecs = stages.flatMap(({ read }) => (read ? [read.specs] : []));
    const mixed = skewSpecs.length > 0 && skewSpecs.length < stages.length;
    const specs = mixed
      ? undefined
      : coalescePartitions(stages.map(partitionSizes), rules, skewSpecs.length > 0 ? skewSpecs : undefined);
    const before = skewSpecs[0]?.length ?? stages[0]?.blocks[0]?.length ?? 0;
    const fixed = stages.some(
      ({ exchange }) => exchange.origin === 'REPARTITION_BY_NUM' || exchange.partitioning.kind === 'single',
    );
    const targetBytes = targetSize(groupBytes(group), rules);
    const outcome = specs
      ? `${countText(before, 'task')} become ${specs[0]?.length}`
      : `The ${countText(before, 'task')} stay as they are`;
    const decision = decide({
      rule: 'coalesce',
      subject: [...new Set(stages.map(sourceLabel))].join(' and '),
      stages: stages.map(({ id }) => id),
      targetBytes,
      checks: [
        enabledCheck(settings, 'Coalescing is on', 'spark.sql.adaptive.coalescePartitions.enabled'),
        check(
          'The query leaves the number of partitions to Spark',
          !fixed,
          fixed ? 'A REPARTITION with a number fixes it.' : 'No REPARTITION names a number.',
        ),
        check(
          'Neighbouring partitions fit in the target size together',
          specs !== undefined,
          `${outcome}, at a target of ${sizeText(targetBytes)}.`,
        ),
      ],
    });
    stages.forEach((stage, index) => {
      const own = decision.fired ? specs?.[index] : undefined;
      if (own)
        replacements.set(stage, {
          ...stage,
          read: { kind: stage.read ? 'coalesced and skewed' : 'coalesced', specs: own },
        });
    });
    return decision;
  });
  return { plan: replaceNodes(plan, replacements), decisions };
}
