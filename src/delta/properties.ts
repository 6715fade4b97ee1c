/** The `delta.` table properties, and the values that each takes. */
import { didYouMean, SqlError, unsupported } from '../plan/errors.ts';
import { sameName, unquoteName } from '../plan/names.ts';
import { PLATFORM_LABELS, type Platform } from '../settings/setting.ts';
import { parseBytes } from '../settings/values.ts';

interface Rule {
  expected: string;
  accepts(value: string): boolean;
  /** The platforms that take this value, unless all do. */
  onlyOn?(value: string): Platform[] | undefined;
  /** A warning for whoever turns it on. */
  caveat?: string;
  /** For a feature that the lab lacks: its name, and the one value that leaves it off. */
  lacks?: { feature: string; off: string };
}

function oneOf(...choices: string[]): Rule {
  return {
    expected: choices.join(' or '),
    accepts: (value) => choices.some((choice) => sameName(choice, value)),
  };
}

function atLeast(least: number): Rule {
  return {
    expected: `a whole number, ${least} or more`,
    accepts: (value) => /^[+-]?\d+$/.test(value) && Number(value) >= least && Number(value) < 2 ** 31,
  };
}

const FLAG = oneOf('true', 'false');

const DURATION: Rule = {
  expected: "an interval without months or years, such as 'interval 7 days'",
  accepts: (value) =>
    /^(interval )?(\s*\d+\s+(week|day|hour|minute|(milli|micro)?second)s?\b)+$/i.test(value.trim()),
};

const NAME_LIST: Rule = {
  expected: 'column names with commas between them',
  accepts: (value) => parseNameList(value) !== undefined,
};

function lacking(feature: string, rule = FLAG, off = 'false'): Rule {
  return { ...rule, lacks: { feature, off } };
}

const RULES: Record<string, Rule> = {
  'delta.appendOnly': FLAG,
  'delta.dataSkippingNumIndexedCols': atLeast(-1),
  'delta.dataSkippingStatsColumns': NAME_LIST,
  'delta.dataSkippingStringPrefixLength': atLeast(0),
  'delta.checkpointInterval': atLeast(1),
  'delta.checkpoint.writeStatsAsJson': FLAG,
  'delta.checkpoint.writeStatsAsStruct': FLAG,
  'delta.deletedFileRetentionDuration': DURATION,
  'delta.logRetentionDuration': DURATION,
  'delta.setTransactionRetentionDuration': DURATION,
  'delta.timeUntilArchived': { ...DURATION, onlyOn: () => ['databricks'] },
  'delta.enableExpiredLogCleanup': FLAG,
  'delta.isolationLevel': oneOf('Serializable', 'WriteSerializable'),
  'delta.randomPrefixLength': atLeast(1),
  'delta.autoOptimize': FLAG,
  'delta.autoOptimize.optimizeWrite': FLAG,
  'delta.autoOptimize.autoCompact': {
    ...oneOf('true', 'false', 'auto', 'legacy'),
    onlyOn: (value) => (FLAG.accepts(value) ? undefined : ['databricks']),
  },
  'delta.targetFileSize': {
    expected: "a number of bytes, or a size such as '256mb'",
    accepts: (value) => parseBytes(value) > 0,
    onlyOn: () => ['databricks', 'fabric'],
  },
  'delta.tuneFileSizesForRewrites': {
    ...FLAG,
    onlyOn: () => ['databricks'],
    caveat:
      'Databricks does not publish the sizes that it picks for rewrites, so this changes nothing in the lab. Set delta.targetFileSize to try smaller files.',
  },
  'delta.checkpointPolicy': lacking('V2 checkpoints', oneOf('classic', 'v2'), 'classic'),
  'delta.columnMapping.mode': lacking('column mapping', oneOf('none', 'name', 'id'), 'none'),
  'delta.compatibility.symlinkFormatManifest.enabled': lacking('symlink manifests'),
  'delta.enableChangeDataFeed': lacking('the change data feed'),
  'delta.enableDeletionVectors': FLAG,
  'delta.enableIcebergCompatV1': lacking('Iceberg compatibility'),
  'delta.enableIcebergCompatV2': lacking('Iceberg compatibility'),
  'delta.enableInCommitTimestamps': lacking('in-commit timestamps'),
  'delta.enableRowTracking': lacking('row tracking'),
  'delta.enableTypeWidening': lacking('type widening'),
  'delta.enableVariantShredding': lacking('variant shredding'),
  'delta.randomizeFilePrefixes': FLAG,
};

/** Real keys, and families of keys, that the lab refuses whatever their value. */
const REFUSED: [RegExp, what: string, advice?: string][] = [
  [/^delta\.constraints\./i, 'CHECK constraints'],
  [/^delta\.(feature\.|min(Reader|Writer)Version$)/i, 'choosing the protocol by hand'],
  [/^delta\.universalFormat\./i, 'UniForm'],
  [
    /^delta\.parquet\.vorder\./i,
    'V-Order',
    'It is Fabric’s way of writing Parquet, and its algorithm is not published.',
  ],
  [/^delta\.parquet\./i, 'choosing how Parquet files are encoded'],
];

/** Delta's keys may be written in any letter case. Other keys are the user's own, and stay as they are. */
export function properKey(written: string): string {
  return Object.keys(RULES).find((key) => sameName(key, written)) ?? written;
}

/** The properties under their proper keys. Throws if Delta or the lab refuses one. */
export function checkProperties(properties: Record<string, string>): Record<string, string> {
  return Object.fromEntries(
    Object.entries(properties).map(([key, value]) => [
      /^delta\./i.test(key) ? checkProperty(key, value) : key,
      value,
    ]),
  );
}

function checkProperty(written: string, value: string): string {
  for (const [pattern, what, advice] of REFUSED) {
    if (pattern.test(written)) throw unsupported(`${what} (${written})`, advice);
  }
  const key = properKey(written);
  const rule = RULES[key];
  if (!rule) {
    throw new SqlError(`Unknown table property \`${written}\`.${didYouMean(written, Object.keys(RULES))}`, {
      errorClass: 'DELTA_UNKNOWN_CONFIGURATION',
    });
  }
  const { accepts, expected, lacks } = rule;
  if (!accepts(value)) throw new SqlError(`${key} must be ${expected}, not '${value}'.`);
  if (lacks && !sameName(value, lacks.off))
    throw unsupported(lacks.feature, `Leave ${key} at '${lacks.off}'.`);
  return key;
}

/** The platforms that take this property with this value, unless all do. */
export function platformsWith(key: string, value: string): Platform[] | undefined {
  return RULES[properKey(key)]?.onlyOn?.(value);
}

/** Refuses newly set properties that the platform lacks, and returns warnings about the others. */
export function checkPlatform(properties: Record<string, string>, platform: Platform): string[] {
  return Object.entries(checkProperties(properties)).flatMap(([key, value]) => {
    const rule = RULES[key];
    const owners = platformsWith(key, value);
    if (owners && !owners.includes(platform)) {
      const known = platformsWith(key, 'true') === undefined;
      throw new SqlError(
        `${key} = '${value}' works only on ${owners.map((owner) => PLATFORM_LABELS[owner]).join(' and ')}.`,
        { errorClass: known ? undefined : 'DELTA_UNKNOWN_CONFIGURATION' },
      );
    }
    return rule?.caveat && isOn(value) ? rule.caveat : [];
  });
}

export function isOn(value: string | undefined): boolean {
  return value?.toLowerCase() === 'true';
}

/** Names with commas between them, each bare or in backticks. Undefined if the text is something else. */
export function parseNameList(text: string): string[] | undefined {
  if (text.trim() === '') return [];
  // No column of ours has a comma in its name.
  const names = text.split(',').map((part) => part.trim());
  if (!names.every((name) => /^(\w+|`([^`]|``)+`)$/.test(name))) return undefined;
  return names.map(unquoteName);
}
