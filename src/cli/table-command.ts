import { tableFindings } from '../inspect/table/findings/index.ts';
import { overviewOf, type TableOverview } from '../inspect/table/overview.ts';
import type { Pruning } from '../inspect/table/predicate.ts';
import { readLog, type UserLog } from '../inspect/table/read/index.ts';
import { medianSize } from '../lab/file-sizes.ts';
import { formatBytes, formatNumber, plural } from '../lab/format.ts';
import { type Command, parseCall, UsageError } from './command.ts';
import { alignColumns } from './print.ts';
import { findingLines } from './print-findings.ts';
import { printable } from './printable.ts';
import { logFiles } from './table-files.ts';

const FILES_PRINTED = 20;

async function pruneWithEngine(log: UserLog, where: string): Promise<Pruning> {
  // Only a filter needs the SQL engine, which takes a second to start.
  const { openDuckInNode } = await import('../engine/duck/node.ts');
  const { prune } = await import('../inspect/table/predicate.ts');
  return prune(log, where, await openDuckInNode(), Date.now());
}

function overviewLines(table: TableOverview): string[] {
  const { version, liveFiles, liveBytes, sizes, rows, partitions, filesWithStats, vectors } = table;
  return alignColumns([
    ['Version', `${version}`],
    ['Live files', `${formatNumber(liveFiles)}, with a median of ${formatBytes(medianSize(sizes) ?? 0)}`],
    ['Size', formatBytes(liveBytes)],
    ['Rows', rows === null ? 'not in the log' : formatNumber(rows)],
    [
      'Partitions',
      partitions
        ? `${formatNumber(partitions.count)}, with a median of ${formatBytes(partitions.medianBytes)}`
        : 'none',
    ],
    ['Statistics', `in ${plural(filesWithStats, 'file')}`],
    [
      'Deletion vectors',
      vectors.files > 0 ? `${plural(vectors.rows, 'row')} in ${plural(vectors.files, 'file')}` : 'none',
    ],
  ]);
}

function readPaths({ files }: Pruning): string[] {
  return files.filter(({ outcome }) => outcome === 'read').map(({ path }) => path);
}

function pruningLines(pruning: Pruning): string[] {
  const { filesRead, bytesRead, files, filters } = pruning;
  return [
    '',
    `The filter reads ${formatNumber(filesRead)} of ${plural(files.length, 'file')}, ${formatBytes(bytesRead)}.`,
    ...filters.flatMap(({ sql, reason }) => (reason ? `  ${sql}: ${reason}` : [])),
    ...readPaths(pruning)
      .slice(0, FILES_PRINTED)
      .map((path) => `  ${path}`),
    ...(filesRead > FILES_PRINTED ? ['  Add --json for the rest.'] : []),
  ];
}

export const tableCommand: Command = {
  summary: 'Find the problems in a Delta table, from its log',
  help: `Usage: lakehouse-lab table DIR [--where FILTER] [--json]

DIR is the folder that holds _delta_log, that log itself, or a zip of either. No data file is read.

  --where  Also say which files this filter would read
  --json   Print {version, liveFiles, liveBytes, findings, notes}, and {filesRead, bytesRead, files} as where`,

  async run(args: string[]): Promise<number> {
    const options = { json: { type: 'boolean' }, where: { type: 'string' } } as const;
    const { values, positionals } = parseCall({ args, options, allowPositionals: true });
    const [given, ...others] = positionals;
    if (given === undefined || others.length > 0)
      throw new UsageError('Give one table’s folder, or a zip of its log.');
    const { files, folder } = await logFiles(given);
    const log = await readLog(files);
    const overview = overviewOf(log);
    const findings = tableFindings(overview, folder ?? overview.name);
    const pruning = values.where === undefined ? undefined : await pruneWithEngine(log, values.where);
    const { version, liveFiles, liveBytes, notes } = overview;
    const where = pruning && {
      filesRead: pruning.filesRead,
      bytesRead: pruning.bytesRead,
      files: readPaths(pruning),
    };
    const lines = [
      ...overviewLines(overview),
      ...notes,
      ...findingLines(findings),
      ...(pruning ? pruningLines(pruning) : []),
    ];
    console.log(
      values.json
        ? JSON.stringify({ version, liveFiles, liveBytes, findings, notes, where })
        : printable(lines.join('\n')),
    );
    return 0;
  },
};
