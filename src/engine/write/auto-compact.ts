/** Auto compaction: after a write has committed, a small OPTIMIZE of the partitions that it wrote to. */
import type { AddFile } from '../../delta/actions.ts';
import { partitionKey } from '../../delta/optimize/bin-packing.ts';
import {
  afterCommit,
  afterTrying,
  smallFilesTrigger,
  type Tally,
  tallyTrigger,
} from '../../delta/optimize/compaction-trigger.ts';
import { autoCompactMode, autoCompactSizes } from '../../delta/optimize/file-size-options.ts';
import { compactAutomatically } from '../commands/optimize/index.ts';
import type { Statement } from '../statement.ts';
import type { Committed } from './commit-change.ts';

const MOST_PARTITIONS = 128;

function tallyAfter(
  { previous, snapshot, added, removed }: Committed,
  { lakehouse, settings }: Statement,
): Tally {
  const limit = settings.optionalNumber('spark.databricks.delta.autoCompact.minFileSize') ?? Infinity;
  const counts = ({ size }: AddFile): boolean => size * settings.number('lab.scale') <= limit;
  const before = (previous && lakehouse.tallies.get(snapshot.root)) ?? new Map();
  return afterCommit(before, added.filter(counts), removed.filter(counts));
}

/** OPTIMIZE does not count, and nor does a commit that only adds old files again. */
function wroteFiles({ previous, added }: Committed): boolean {
  const old = new Set([...(previous?.files ?? []), ...(previous?.tombstones ?? [])].map(({ path }) => path));
  return added.some(({ path, dataChange }) => dataChange && !old.has(path));
}

/** A file with a new deletion vector is added to the log again, so its partition is looked at too. */
function filesLogged({ snapshot, added, write }: Committed): AddFile[] {
  const marked = new Set(write.vectors?.marked.map(({ path }) => path));
  return [...added, ...snapshot.files.filter(({ path }) => marked.has(decodeURIComponent(path)))];
}

async function compactAfter(committed: Committed, statement: Statement): Promise<void> {
  const { snapshot, write } = committed;
  const { lakehouse, settings } = statement;
  const tally = tallyAfter(committed, statement);
  lakehouse.tallies.set(snapshot.root, tally);
  const mode = autoCompactMode(snapshot, write.operation, settings);
  if (mode === 'off' || !wroteFiles(committed)) return;

  const table = lakehouse.snapshot(snapshot.root) ?? snapshot;
  const sizes = autoCompactSizes(table, mode, settings);
  const minNumFiles = settings.number('spark.databricks.delta.autoCompact.minNumFiles');
  const filesOf = Map.groupBy(table.files, partitionKey);
  const triggers = [...Map.groupBy(filesLogged(committed), partitionKey)].map(([key, [file]]) => ({
    key,
    partition: file?.partitionValues ?? {},
    check:
      settings.platform === 'spark'
        ? tallyTrigger(tally, key, minNumFiles)
        : smallFilesTrigger(filesOf.get(key) ?? [], sizes, minNumFiles),
  }));
  write.autoCompaction = triggers.map(({ partition, check }) => ({ ...check, partition }));
  // Delta draws these at random.
  const chosen = triggers.flatMap(({ key, check }) => (check.passed ? key : [])).slice(0, MOST_PARTITIONS);
  if (chosen.length === 0) return;
  lakehouse.tallies.set(table.root, afterTrying(tally, chosen));
  await compactAutomatically(table, chosen, sizes, statement);
}

/** Follows up the commits made so far. Every statement ends with it, and one that commits often calls it after each. */
export async function autoCompact(statement: Statement): Promise<void> {
  for (let next = statement.newCommits.shift(); next; next = statement.newCommits.shift())
    await compactAfter(next, statement);
}
