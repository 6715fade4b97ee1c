/** Splits the skewed partitions of a shuffle join (OptimizeSkewedJoin), and of a REBALANCE. */
import { allPassed, type Check, check, countText, sizeText } from '../../plan/checks.ts';
import { maxOf } from '../../plan/numbers.ts';
import type { Join, JoinType, Plan, ReadSpec, Side } from '../../plan/operators.ts';
import { isInnerLike, nodes, replaceNodes, SIDES, sourceLabel, transformUp } from '../../plan/tree.ts';
import { adaptiveEnabled } from '../../settings/derived.ts';
import type { Settings } from '../../settings/settings.ts';
import { shufflesBothSides } from '../distribution.ts';
import { addExchanges, needsAnotherShuffle } from '../exchanges.ts';
import { JOIN_TYPE_NAMES } from '../join-keys.ts';
import { type AdaptiveDecision, aboutJoin, decide, enabledCheck } from './decision.ts';
import { isShuffleStage, partitionSizes, type ShuffleStage } from './shuffle-sizes.ts';
import { medianSize, splitPartition, splitTarget } from './skew-rule.ts';

/** The other side's partition is read once per piece, so its unmatched rows must not matter. */
function canSplit(type: JoinType, side: Side): boolean {
  return isInnerLike(type) || (type !== 'full' && (type === 'right') === (side === 'right'));
}

interface SideAnalysis {
  checks: Check[];
  largest: number;
  threshold: number;
  target: number;
  pieces: ReadSpec[][];
}

function analyzeSide(stage: ShuffleStage, type: JoinType, side: Side, settings: Settings): SideAnalysis {
  const sizes = partitionSizes(stage);
  const factor = settings.number('spark.sql.adaptive.skewJoin.skewedPartitionFactor');
  const minBytes = settings.number('spark.sql.adaptive.skewJoin.skewedPartitionThresholdInBytes');
  const median = medianSize(sizes);
  const threshold = Math.max(minBytes, Math.floor(median * factor));
  const target = splitTarget(
    sizes,
    threshold,
    settings.number('spark.sql.adaptive.advisoryPartitionSizeInBytes'),
  );
  const largest = maxOf(sizes);
  const allowed = canSplit(type, side);
  const pieces = sizes.map((size, reducer): ReadSpec[] =>
    allowed && size > threshold
      ? splitPartition(stage.blocks, reducer, target)
      : [{ reducers: [reducer, reducer + 1] }],
  );
  const label = sourceLabel(stage);
  const most = maxOf(
    pieces.map(({ length }) => length),
    1,
  );
  const checks = [
    check(
      `The largest partition of ${label} is over ${factor} times the median`,
      largest > Math.floor(median * factor),
      `It has ${sizeText(largest)}, and the median is ${sizeText(median)}.`,
    ),
    check(
      'It is also over the size threshold',
      largest > minBytes,
      `It has ${sizeText(largest)}, and the threshold is ${sizeText(minBytes)}.`,
    ),
    check(
      `The join type allows splitting ${label}`,
      allowed,
      `${JOIN_TYPE_NAMES[type]} joins ${allowed ? 'can' : 'cannot'} split their ${side} side.`,
    ),
  ];
  if (allowed && largest > threshold) {
    const detail =
      most > 1
        ? `It is cut into ${countText(most, 'piece')} of about ${sizeText(target)}.`
        : `Cuts fall only between mappers, and none gives pieces near ${sizeText(target)}.`;
    checks.push(check('It comes from enough mappers to be cut', most > 1, detail));
  }
  return { checks, largest, threshold, target, pieces };
}

/** Each piece of one side meets each piece of the other. */
function splitJoin(join: Join, stages: ShuffleStage[], [left, right]: SideAnalysis[]): Join {
  const pairs = (left?.pieces ?? []).flatMap((own, reducer) =>
    own.flatMap((first) => (right?.pieces[reducer] ?? []).map((second) => [first, second])),
  );
  const [newLeft = join.left, newRight = join.right] = stages.map(
    (stage, index): Plan => ({
      ...stage,
      read: { kind: 'skewed', specs: pairs.flatMap((pair) => pair[index] ?? []) },
    }),
  );
  return { ...join, left: newLeft, right: newRight, method: join.method && { ...join.method, skewed: true } };
}

function considerJoin(
  join: Join,
  settings: Settings,
): { decision: Omit<AdaptiveDecision, 'fired'>; split?: Join } {
  const stages = SIDES.map((side) => join[side])
    .filter(isShuffleStage)
    .filter(({ exchange }) => exchange.origin === 'ENSURE_REQUIREMENTS');
  const direct = stages.length === 2;
  const base = { rule: 'skew' as const, ...aboutJoin(join) };
  const checks = [
    enabledCheck(settings, 'Skew splitting is on', 'spark.sql.adaptive.skewJoin.enabled'),
    check(
      'The join reads two shuffles that Spark added for it',
      direct,
      direct
        ? 'It does.'
        : 'One side comes from a REPARTITION, or from an operator that was already partitioned.',
    ),
  ];
  if (!direct) return { decision: { ...base, checks } };
  const sides = stages.map((stage, index) => analyzeSide(stage, join.type, SIDES[index] ?? 'left', settings));
  const splits = (side: SideAnalysis): number => Number(allPassed(side.checks));
  // The side to explain is one that can be split, or else the one with the largest partition.
  const [telling] = sides.toSorted((a, b) => splits(b) - splits(a) || b.largest - a.largest);
  checks.push(...(telling?.checks ?? []));
  const decision = {
    ...base,
    checks,
    targetBytes: telling?.target,
    skewThresholdBytes: sides.map(({ threshold }) => threshold),
  };
  return {
    decision,
    split: allPassed(checks) ? splitJoin(join, stages, sides) : undefined,
  };
}

/** Looks at the shuffle joins whose inputs have all run. */
export function splitSkewedJoins(
  plan: Plan,
  settings: Settings,
): { plan: Plan; decisions: AdaptiveDecision[] } {
  const joins = nodes(plan).filter(
    (node): node is Join =>
      node.kind === 'join' &&
      Boolean(node.method && shufflesBothSides(node.method) && !node.method.skewed) &&
      !nodes(node).some(({ kind }) => kind === 'shuffle'),
  );
  const considered = joins.map((join) => ({ join, ...considerJoin(join, settings) }));
  const split = replaceNodes(
    plan,
    new Map(considered.flatMap(({ join, split }) => (split ? [[join, split]] : []))),
  );
  const costsShuffle = needsAnotherShuffle(split, settings);
  const forced = settings.boolean('spark.sql.adaptive.forceOptimizeSkewedJoin');
  const why = forced
    ? 'It adds one, which forceOptimizeSkewedJoin allows.'
    : 'A later step relies on the join’s partitioning, and forceOptimizeSkewedJoin is false.';
  const affordable = check(
    'Splitting adds no shuffle, or is forced',
    !costsShuffle || forced,
    costsShuffle ? why : 'It adds none.',
  );
  return {
    plan: affordable.passed ? addExchanges(split, settings) : plan,
    decisions: considered.map(({ decision, split }) =>
      decide({ ...decision, checks: [...decision.checks, ...(split ? [affordable] : [])] }),
    ),
  };
}

/** A REBALANCE promises no layout, so any partition over the advisory size may be cut. */
export function splitRebalancedPartitions(root: Plan, settings: Settings): Plan {
  if (
    !adaptiveEnabled(settings) ||
    !settings.boolean('spark.sql.adaptive.optimizeSkewsInRebalancePartitions.enabled')
  )
    return root;
  const target = settings.number('spark.sql.adaptive.advisoryPartitionSizeInBytes');
  const split = transformUp(root, (plan) => {
    if (!isShuffleStage(plan) || !plan.exchange.origin.startsWith('REBALANCE')) return plan;
    const specs = partitionSizes(plan).flatMap((size, reducer): ReadSpec[] =>
      size > target ? splitPartition(plan.blocks, reducer, target) : [{ reducers: [reducer, reducer + 1] }],
    );
    return specs.some(({ mappers }) => mappers) ? { ...plan, read: { kind: 'skewed', specs } } : plan;
  });
  return needsAnotherShuffle(split, settings) ? root : split;
}
