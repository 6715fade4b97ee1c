/** Findings in the table's history. */
import { VECTORS_PROPERTY } from '../../../delta/deletion-vectors/marked-files.ts';
import { healthOf } from '../../../lab/file-sizes.ts';
import { formatBytes, formatNumber, plural } from '../../../lab/format.ts';
import { sumBy } from '../../../plan/numbers.ts';
import { amplification, type Commit } from '../history.ts';
import { MANY, type Rule } from './rule.ts';

const MANY_ROWS = 10_000;
const WASTEFUL = 10;
/** Delta checkpoints every 10 commits by default. This leaves room for writers that do so less often. */
const LONG_REPLAY = 200;

function total(commits: Commit[], pick: (commit: Commit) => number | null): number {
  return sumBy(commits, (commit) => pick(commit) ?? 0);
}

function worst(commits: Commit[]): string[] {
  return commits
    .toSorted((a, b) => (b.rowsCopied ?? 0) - (a.rowsCopied ?? 0))
    .slice(0, 3)
    .map(
      ({ version, operation, rowsChanged, rowsCopied }) =>
        `Version ${version}, ${operation}: ${plural(rowsChanged ?? 0, 'row')} changed, ${formatNumber(rowsCopied ?? 0)} copied`,
    );
}

const amplifiedWrites: Rule = ({ history, vectors }, name) => {
  const rewrites = history.filter(({ rowsCopied, rowsChanged }) => rowsCopied && rowsChanged);
  const [rowsChanged, rowsCopied] = [
    total(rewrites, (each) => each.rowsChanged),
    total(rewrites, (each) => each.rowsCopied),
  ];
  const factor = amplification({ rowsChanged, rowsCopied }) ?? 0;
  if (rowsCopied < MANY_ROWS || factor < WASTEFUL) return false;
  return {
    id: 'write-amplification',
    severity: factor >= 10 * WASTEFUL && !vectors.enabled ? 'high' : 'medium',
    title: `Writes rewrote ${formatNumber(Math.round(factor))} rows for each one changed`,
    detail: `One changed row rewrites its whole file.${vectors.enabled ? ' Deletion vectors are on now: check that every writer uses them.' : ' Deletion vectors avoid that, but older readers then cannot open the table.'}`,
    evidence: worst(rewrites),
    recipe: 'small-update-rewrites-files',
    command: vectors.enabled
      ? undefined
      : `ALTER TABLE ${name}\nSET TBLPROPERTIES ('${VECTORS_PROPERTY}' = 'true');`,
  };
};

const idleMerges: Rule = ({ history }) => {
  const idle = history.filter(
    ({ operation, rowsChanged, rowsCopied }) => operation === 'MERGE' && rowsChanged === 0 && rowsCopied,
  );
  return (
    total(idle, ({ rowsCopied }) => rowsCopied) >= MANY_ROWS && {
      id: 'idle-merges',
      severity: 'medium',
      title: `${plural(idle.length, 'merge')} rewrote files and changed nothing`,
      detail: 'Rows matched, so their files were rewritten, although no clause applied to them.',
      evidence: worst(idle),
      recipe: 'merge-rewrites-unchanged-rows',
    }
  );
};

const smallBatches: Rule = ({ history }, name) => {
  const batches = history.filter(
    ({ operation, filesAdded }) => operation === 'STREAMING UPDATE' && filesAdded > 0,
  );
  const files = total(batches, ({ filesAdded }) => filesAdded);
  const size = total(batches, ({ bytesAdded }) => bytesAdded) / files;
  return (
    batches.length >= MANY &&
    healthOf(size) === 'tiny' && {
      id: 'small-batches',
      severity: 'medium',
      title: 'A stream writes small files',
      detail: 'Each batch writes a file for each task and partition. A longer trigger interval helps most.',
      evidence: [
        `${formatNumber(batches.length)} batches wrote ${plural(files, 'file')} of ${formatBytes(size)} on average`,
      ],
      recipe: 'stream-writes-small-files',
      command: `ALTER TABLE ${name}\nSET TBLPROPERTIES ('delta.autoOptimize.optimizeWrite' = 'true');`,
    }
  );
};

const unvacuumed: Rule = ({ expiredBytes, liveBytes }, name) =>
  expiredBytes > liveBytes / 2 && {
    id: 'expired-files',
    severity: 'low',
    title: `Up to ${formatBytes(expiredBytes)} may be waiting for VACUUM`,
    detail:
      'These files left the table longer ago than its retention. The log shows no VACUUM since, though not every writer records one.',
    evidence: [
      `${formatBytes(expiredBytes)} of removed files, against ${formatBytes(liveBytes)} of live ones`,
    ],
    recipe: 'storage-keeps-growing',
    command: `VACUUM ${name} DRY RUN;`,
  };

const longReplay: Rule = ({ version, checkpoint }) => {
  const commits = version - (checkpoint ?? -1);
  return (
    commits > LONG_REPLAY && {
      id: 'no-recent-checkpoint',
      severity: 'medium',
      title: `A reader must replay ${plural(commits, 'commit')}`,
      detail:
        'Without a recent checkpoint, opening the table reads every later commit, and old commits are never cleaned up.',
      evidence: [
        checkpoint === null
          ? 'The log has no checkpoint'
          : `The last checkpoint is of version ${checkpoint}, and the table is at ${version}`,
      ],
      recipe: 'log-keeps-growing',
    }
  );
};

export const WRITE_RULES = [amplifiedWrites, idleMerges, smallBatches, longReplay, unvacuumed];
