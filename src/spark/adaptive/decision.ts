import { allPassed, type Check, check } from '../../plan/checks.ts';
import type { Join } from '../../plan/operators.ts';
import { nodes, SIDES, sourceLabel } from '../../plan/tree.ts';
import type { SettingKey } from '../../settings/catalogue.ts';
import { adaptiveEnabled } from '../../settings/derived.ts';
import type { Settings } from '../../settings/settings.ts';
import { isShuffleStage } from './shuffle-sizes.ts';

export interface AdaptiveDecision {
  rule: 'coalesce' | 'skew' | 'broadcast' | 'local-read' | 'empty-relation';
  /** The join or shuffle that it was tried on. */
  subject: string;
  fired: boolean;
  checks: Check[];
  /** The shuffles concerned, by their stage. */
  stages: number[];
  /** Scaled sizes that the rule worked with, for a picture to mark. */
  targetBytes?: number;
  skewThresholdBytes?: number[];
}

export function decide(decision: Omit<AdaptiveDecision, 'fired'>): AdaptiveDecision {
  return { ...decision, fired: allPassed(decision.checks) };
}

export function enabledCheck(
  settings: Settings,
  label = 'Adaptive execution is on',
  key?: SettingKey,
): Check {
  if (!adaptiveEnabled(settings)) return check(label, false, 'Adaptive execution is off.');
  const on = !key || settings.boolean(key);
  return check(label, on, `${key ?? 'spark.sql.adaptive.enabled'} is ${on}.`);
}

/** How a decision names a join and the shuffles beneath it. */
export function aboutJoin(join: Join): Pick<AdaptiveDecision, 'subject' | 'stages'> {
  const inputs = SIDES.map((side) => join[side]);
  return {
    subject: inputs.map(sourceLabel).join(' joined with '),
    stages: inputs
      .flatMap(nodes)
      .filter(isShuffleStage)
      .map(({ id }) => id),
  };
}
