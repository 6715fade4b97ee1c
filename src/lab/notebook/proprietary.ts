/** Finds the statements that need something that open-source Spark and Delta Lake lack. */
import { platformsWith } from '../../delta/properties.ts';
import { CATALOGUE, isSettingKey } from '../../settings/catalogue.ts';
import { FEATURES } from '../../settings/features.ts';
import { PLATFORM_LABELS, PLATFORMS, type Platform } from '../../settings/setting.ts';
import type { Command, CommandOf, Property } from '../../sql/ast.ts';
import { nodesOf } from './tree.ts';

export interface Need {
  platforms: readonly Platform[];
  /** What is needed, and what happens without it. */
  detail: string;
}

export function platformNames(platforms: readonly Platform[]): string {
  return platforms.map((platform) => PLATFORM_LABELS[platform]).join(' or ');
}

function onlyOn(platforms: Platform[], what: string): Need {
  return { platforms, detail: `Open-source Spark refuses ${what}, so skip this cell there.` };
}

function databricksOnly(what: string): Need {
  return onlyOn(['databricks'], what);
}

function propertyNeed({ key, value }: Property): Need | undefined {
  const platforms = platformsWith(key.text, value);
  return platforms && onlyOn(platforms, `this \`${key.text}\``);
}

function settingNeed({ key, value }: Omit<CommandOf<'set'>, 'kind'>): Need | undefined {
  if (!key || !isSettingKey(key.text)) return undefined;
  if (key.text === 'spark.sql.shuffle.partitions' && value?.toLowerCase() === 'auto')
    return databricksOnly('the value `auto`');
  const { defaults, meaning, choicesOnlyOn = {} } = CATALOGUE[key.text];
  const owner = Object.entries(choicesOnlyOn).find(([choice]) => choice === value?.toLowerCase())?.[1];
  if (owner) return onlyOn([owner], `the value \`${value}\``);
  if ('spark' in defaults) return undefined;
  const platforms = PLATFORMS.filter((platform) => platform in defaults);
  return { platforms, detail: `${meaning} Elsewhere the key does nothing.` };
}

export function proprietaryNeed(command: Command): Need | undefined {
  if (command.kind === 'explain') return proprietaryNeed(command.command);
  if (command.kind === 'set' || command.kind === 'reset') return settingNeed(command);
  if (command.kind === 'show-archived-files') return databricksOnly('`SHOW ARCHIVED FILES`');
  const change = command.kind === 'alter-table' ? command.change : command;
  const need = 'properties' in change && change.properties.map(propertyNeed).find(Boolean);
  if (need) return need;
  if (
    'properties' in change &&
    change.properties.some(({ key, value }) =>
      /^delta\.isolationLevel WriteSerializable$/i.test(`${key.text} ${value}`),
    )
  )
    return databricksOnly('`WriteSerializable`');
  if (command.kind === 'cache-select') return databricksOnly('`CACHE SELECT`');
  if (command.kind === 'compute-delta-statistics') return databricksOnly('`COMPUTE DELTA STATISTICS`');
  if (command.kind === 'analyze' && command.table) {
    return {
      platforms: command.scope === 'all-columns' ? ['databricks', 'fabric'] : ['databricks'],
      detail:
        'Open-source Spark refuses `ANALYZE TABLE` on a Delta table. To follow along there, make the tables `USING PARQUET`, and set `spark.sql.cbo.enabled` to true.',
    };
  }
  const condition = (command.kind === 'update' || command.kind === 'delete') && command.where;
  if (condition && nodesOf(condition).some(({ kind }) => kind === 'subquery'))
    return databricksOnly(`a subquery in the condition of ${command.kind.toUpperCase()}`);
  if (nodesOf(command).some(({ hints }) => hints?.some(({ name }) => name === 'RANGE_JOIN'))) {
    return {
      platforms: FEATURES['range-join'].platforms,
      detail:
        'Open-source Spark ignores the `RANGE_JOIN` hint. It finds the same rows without bins, which can be very slow on large tables.',
    };
  }
  return undefined;
}
