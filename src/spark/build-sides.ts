/** Which side of a join may be held in memory, by type, hint and size. */
import { type Check, check, sizeText } from '../plan/checks.ts';
import type { Join, JoinHint, JoinType, Side } from '../plan/operators.ts';
import { isInnerLike, otherSide, preserves, returnsOnlyLeft, SIDES, sourceLabel } from '../plan/tree.ts';
import { broadcastThreshold, shufflePartitions } from '../settings/derived.ts';
import type { Settings } from '../settings/settings.ts';
import { prefersShuffledHash, sparsenessCheck } from './adaptive/runtime-hints.ts';
import { type Estimate, estimate } from './estimates.ts';
import { JOIN_TYPE_NAMES } from './join-keys.ts';

/** No task can tell that a broadcast row matched nowhere, so a preserved side is never broadcast. */
export function canBroadcast(type: JoinType, side: Side): boolean {
  return isInnerLike(type) || (!preserves(type, side) && !(returnsOnlyLeft(type) && side === 'left'));
}

export function canHash(type: JoinType, side: Side): boolean {
  return side === 'right' || !returnsOnlyLeft(type);
}

/** Of several strategy hints on one side, the first counts. */
export function strategyHint(join: Join, side: Side): JoinHint | undefined {
  return join.hints[side].find(({ name }) => name !== 'RANGE_JOIN');
}

export class BuildSides {
  readonly sizes: Record<Side, Estimate>;
  readonly #join: Join;
  readonly #settings: Settings;

  constructor(join: Join, settings: Settings) {
    const scale = settings.number('lab.scale');
    this.#join = join;
    this.#settings = settings;
    this.sizes = { left: estimate(join.left, scale), right: estimate(join.right, scale) };
  }

  /** The smaller of the sides that qualify. A tie goes to the right. */
  smallest(qualifies: (side: Side) => boolean): Side | undefined {
    const [first, second] = SIDES.filter(qualifies);
    if (!first || !second) return first;
    return this.sizes.right.bytes <= this.sizes.left.bytes ? 'right' : 'left';
  }

  label(side: Side): string {
    return sourceLabel(this.#join[side]);
  }

  sizeCheck(side: Side): Check {
    const { bytes, measured } = this.sizes[side];
    const threshold = broadcastThreshold(this.#settings, measured);
    const limit =
      threshold < 0 ? 'the threshold is -1, which turns it off' : `the threshold is ${sizeText(threshold)}`;
    return check(
      `${this.label(side)} is small enough to broadcast`,
      bytes <= threshold,
      `${this.label(side)} ${measured ? 'measured' : 'is estimated at'} ${sizeText(bytes)}, and ${limit}.`,
    );
  }

  /** The conditions for broadcasting a side without a hint. */
  broadcastChecks(side: Side): Check[] {
    const allowed = canBroadcast(this.#join.type, side);
    const verdict = `${JOIN_TYPE_NAMES[this.#join.type]} joins ${allowed ? 'can' : 'cannot'} broadcast their ${side} side.`;
    const sparseness = strategyHint(this.#join, side)
      ? undefined
      : sparsenessCheck(this.#join, side, this.#settings);
    return [
      check(`The join type allows broadcasting ${this.label(side)}`, allowed, verdict),
      this.sizeCheck(side),
      ...(sparseness ? [sparseness] : []),
    ];
  }

  /** Small enough for one hash table per partition, and much smaller than the other side. */
  suitsShuffledHash(side: Side): boolean {
    const { sizes } = this;
    const settings = this.#settings;
    if (!strategyHint(this.#join, side) && prefersShuffledHash(this.#join[side], settings)) return true;
    return (
      !settings.boolean('spark.sql.join.preferSortMergeJoin') &&
      sizes[side].bytes < broadcastThreshold(settings, false) * shufflePartitions(settings) &&
      sizes[side].bytes * settings.number('spark.sql.shuffledHashJoinFactor') <= sizes[otherSide(side)].bytes
    );
  }
}
