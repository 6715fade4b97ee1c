import { SqlError } from '../plan/errors.ts';
import { CATALOGUE, isSettingKey, type SettingKey } from './catalogue.ts';
import { FEATURES, type Feature } from './features.ts';
import { PLATFORM_LABELS, type Platform } from './setting.ts';
import { checkedValue, numericValue } from './values.ts';
import { keyAdvice, knownKeyWarnings, unknownKeyWarning } from './warnings.ts';

const SHUFFLE_PARTITIONS = 'spark.sql.shuffle.partitions';

/** A session's settings: what was set, over the defaults of the chosen platform. */
export class Settings {
  #values = new Map<string, string>();

  fork(): Settings {
    const copy = new Settings();
    copy.#values = new Map(this.#values);
    return copy;
  }

  get platform(): Platform {
    return (this.#values.get('lab.platform') ?? CATALOGUE['lab.platform'].defaults.spark) as Platform;
  }

  has(feature: Feature): boolean {
    return FEATURES[feature].platforms.includes(this.platform);
  }

  /** Returns warnings. Throws, and changes nothing, if the key cannot take the value. */
  set(key: string, value: string): string[] {
    if (!isSettingKey(key)) {
      if (/^lab\./i.test(key)) throw new SqlError(`The lab has no setting \`${key}\`.${keyAdvice(key)}`);
      this.#values.set(key, value);
      return [unknownKeyWarning(key)];
    }
    const text = value.trim();
    if (key === SHUFFLE_PARTITIONS && text.toLowerCase() === 'auto') return this.#chooseShufflePartitions();
    const checked = checkedValue(key, CATALOGUE[key], text);
    const owner = CATALOGUE[key].choicesOnlyOn?.[checked];
    if (owner && owner !== this.platform)
      throw new SqlError(`Only ${PLATFORM_LABELS[owner]} accepts \`${checked}\` for \`${key}\`.`);
    this.#values.set(key, checked);
    return knownKeyWarnings(key, this.platform);
  }

  #chooseShufflePartitions(): string[] {
    if (this.platform !== 'databricks') {
      throw new SqlError(`\`${SHUFFLE_PARTITIONS}\` takes a whole number. Only Databricks accepts \`auto\`.`);
    }
    this.reset(SHUFFLE_PARTITIONS);
    const kept = this.text(SHUFFLE_PARTITIONS);
    return [`Databricks does not publish how \`auto\` picks a number, so the lab keeps ${kept} partitions.`];
  }

  /** With no key, resets them all. */
  reset(key?: string): void {
    if (key === undefined) this.#values.clear();
    else this.#values.delete(key);
  }

  /** Whether the key was set, on a platform that has it. */
  isSet(key: SettingKey): boolean {
    return this.#values.has(key) && this.platform in CATALOGUE[key].defaults;
  }

  /** The value in force. A key that the platform lacks has none. */
  get(key: string): string | undefined {
    if (!isSettingKey(key)) return this.#values.get(key);
    const { defaults, fallback } = CATALOGUE[key];
    if (!(this.platform in defaults)) return undefined;
    return this.#values.get(key) ?? defaults[this.platform] ?? (fallback && this.get(fallback));
  }

  /** What was set, in order of key. */
  entries(): [key: string, value: string][] {
    return [...this.#values].sort(([a], [b]) => (a < b ? -1 : 1));
  }

  boolean(key: SettingKey): boolean {
    return this.get(key) === 'true';
  }

  /** Sizes are in bytes, and times in milliseconds since 1970. */
  optionalNumber(key: SettingKey): number | undefined {
    const text = this.get(key);
    return text === undefined ? undefined : numericValue(CATALOGUE[key], text);
  }

  number(key: SettingKey): number {
    const value = this.optionalNumber(key);
    if (value === undefined || Number.isNaN(value))
      throw new Error(`${key} has no number on ${this.platform}`);
    return value;
  }

  /** Choices are in lower case. Empty while the key is unset. */
  text(key: SettingKey): string {
    return this.get(key) ?? '';
  }
}
