/**
 * When a join's keys may prune a scan. Partition pruning follows Spark's PartitionPruning.
 * File pruning is Databricks' and closed: its conditions follow the documentation.
 */
import { type Check, check, countText, sizeText } from '../plan/checks.ts';
import { type Expr, isCall } from '../plan/expression.ts';
import { sumBy } from '../plan/numbers.ts';
import type { Join, JoinMethod, Scan, Side } from '../plan/operators.ts';
import { sqlText } from '../plan/print.ts';
import {
  children,
  isInnerLike,
  nodesThroughStages,
  otherSide,
  preserves,
  sourceLabel,
} from '../plan/tree.ts';
import type { SettingKey } from '../settings/catalogue.ts';
import type { Settings } from '../settings/settings.ts';
import { estimate } from './estimates.ts';
import { JOIN_TYPE_NAMES } from './join-keys.ts';
import { toLogical } from './physical-plan.ts';

function looksSelective(expr: Expr): boolean {
  if (isCall(expr, 'not', 'or')) return expr.args.every(looksSelective);
  if (isCall(expr, 'and')) return expr.args.some(looksSelective);
  return isCall(
    expr,
    '=',
    '<=>',
    '<',
    '<=',
    '>',
    '>=',
    'in',
    'like',
    'rlike',
    'startswith',
    'endswith',
    'contains',
  );
}

export interface Candidate {
  join: Join;
  method: JoinMethod;
  /** The side to prune. */
  side: Side;
  scan: Scan;
  key: Expr;
  settings: Settings;
}

export function otherSideIsBroadcast({ method, side }: Candidate): boolean {
  return method.strategy === 'BroadcastHashJoin' && method.buildSide !== side;
}

function broadcastCheck(candidate: Candidate): Check {
  const { join, method, side, scan } = candidate;
  const found =
    method.strategy === 'BroadcastHashJoin' && method.buildSide
      ? `${sourceLabel(join[method.buildSide])} is broadcast.`
      : `The join is a ${method.strategy} when ${scan.table.name} is scanned.`;
  return check(
    `${sourceLabel(join[otherSide(side)])} is broadcast, so its keys come first`,
    otherSideIsBroadcast(candidate),
    found,
  );
}

function switchCheck(label: string, key: SettingKey, settings: Settings): Check {
  return check(label, settings.boolean(key), `${key} is ${settings.boolean(key)}.`);
}

/** Without a broadcast to reuse, Spark would have to run the other side twice. */
function subqueryCheck({ join, side, scan, settings }: Candidate): Check {
  const scale = settings.number('lab.scale');
  const ratio = settings.number('spark.sql.optimizer.dynamicPartitionPruning.fallbackFilterRatio');
  const saving = estimate(toLogical(join[side]), scale).bytes * ratio;
  const leaves = nodesThroughStages(join[otherSide(side)]).filter(
    (node) => node.kind !== 'stage' && children(node).length === 0,
  );
  const cost = sumBy(leaves, (leaf) =>
    leaf.kind === 'scan' ? leaf.selectedBytes * scale : estimate(leaf, scale).bytes,
  );
  return check(
    'A second scan of the other side pays for itself',
    saving > cost,
    `It costs ${sizeText(cost)}, and Spark expects to save ${sizeText(saving)} of ${scan.table.name}.`,
  );
}

export function partitionChecks(candidate: Candidate): Check[] {
  const { join, side, scan, settings } = candidate;
  const other = join[otherSide(side)];
  const selective = nodesThroughStages(other).some(
    (node) => node.kind === 'filter' && looksSelective(node.condition),
  );
  const prunable = !preserves(join.type, side) && join.type !== 'anti';
  const mayRunTwice = !settings.boolean('spark.sql.optimizer.dynamicPartitionPruning.reuseBroadcastOnly');
  return [
    switchCheck(
      'Dynamic partition pruning is on',
      'spark.sql.optimizer.dynamicPartitionPruning.enabled',
      settings,
    ),
    check(
      `The join type lets ${scan.table.name} lose rows`,
      prunable,
      `It is ${JOIN_TYPE_NAMES[join.type]}, with ${scan.table.name} on the ${side}.`,
    ),
    check(
      `${sourceLabel(other)} has a selective filter`,
      selective,
      selective ? 'It has a comparison, IN or LIKE.' : 'It has no comparison, IN or LIKE.',
    ),
    mayRunTwice && !otherSideIsBroadcast(candidate) ? subqueryCheck(candidate) : broadcastCheck(candidate),
  ];
}

export function fileChecks(candidate: Candidate): Check[] {
  const { join, side, scan, key, settings } = candidate;
  if (!settings.has('dynamic-file-pruning'))
    return [check('The platform has dynamic file pruning', false, 'Only Databricks has it.')];
  const { name, files, statsColumns } = scan.table;
  const bytes = scan.table.bytes * settings.number('lab.scale');
  const minBytes = settings.number('spark.databricks.optimizer.deltaTableSizeThreshold');
  const minFiles = settings.number('spark.databricks.optimizer.deltaTableFilesThreshold');
  const bare = key.kind === 'attribute';
  const indexed = bare && statsColumns.includes(key.name);
  const keyDetail = bare
    ? `${key.name} has ${indexed ? '' : 'no '}statistics.`
    : `The key is ${sqlText(key)}, and statistics describe only bare columns.`;
  return [
    switchCheck('Dynamic file pruning is on', 'spark.databricks.optimizer.dynamicFilePruning', settings),
    check(
      'The join is inner or left semi',
      isInnerLike(join.type) || (join.type === 'semi' && side === 'left'),
      `It is ${JOIN_TYPE_NAMES[join.type]}.`,
    ),
    broadcastCheck(candidate),
    check(
      `${name} is large enough`,
      bytes >= minBytes,
      `It has ${sizeText(bytes)}, and the threshold is ${sizeText(minBytes)}.`,
    ),
    check(
      `${name} has enough files`,
      files >= minFiles,
      `It has ${countText(files, 'file')}, and the threshold is ${minFiles}.`,
    ),
    check('The join key is a column with statistics', indexed, keyDetail),
  ];
}
