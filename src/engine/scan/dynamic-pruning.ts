/** Applies the other side's join keys to a scan's files. */
import { mayHoldAnyKey } from '../../delta/skipping/keys.ts';
import { compareValues } from '../../plan/compare.ts';
import type { DynamicFilter } from '../../plan/operators.ts';
import { sqlText } from '../../plan/print.ts';
import { toBound } from '../describe-files.ts';
import type { Execution } from '../execute/execution.ts';
import type { DynamicPruningReport } from '../report.ts';
import { kept, narrow, narrowByPartition, type Selection } from './selection.ts';

const REPORTED_KEYS = 1000;

interface DynamicOutcome {
  selection: Selection;
  report: DynamicPruningReport;
  /** Passes the rows whose key the other side has. */
  rowTest?: string;
  /** The stages that the scan had to wait for. */
  after: number[];
}

export async function pruneDynamically(
  selection: Selection,
  filter: DynamicFilter,
  execution: Execution,
): Promise<DynamicOutcome> {
  const { kind, key, from, checks, source } = filter;
  const idle: DynamicPruningReport = {
    kind,
    column: sqlText(key),
    from,
    applied: false,
    checks,
    keyCount: 0,
    keys: [],
    filesPruned: 0,
  };
  if (!source) return { selection, report: idle, after: [] };

  const { workspace } = execution.statement;
  const other = await execution.run(source.plan);
  await execution.prepare([key, source.key]);
  const { table } = await workspace.store(
    `SELECT DISTINCT _key FROM (SELECT ${execution.sql(source.key)} AS _key FROM (${other.sql})) WHERE _key IS NOT NULL`,
  );
  const [keys = []] = await workspace.query(`SELECT _key FROM ${table}`, [key.type]);
  keys.sort(compareValues);
  const rowTest = `${execution.sql(key)} IN (SELECT _key FROM ${table})`;
  const pruned =
    kind === 'file' && key.kind === 'attribute'
      ? narrow(selection, 'dynamic-file', ({ file }) =>
          mayHoldAnyKey(file, selection.snapshot, key.name, keys),
        )
      : await narrowByPartition(
          selection,
          {
            over: [key],
            sql: rowTest,
            outcome: 'dynamic-partition',
            passes: 'is one of the join keys',
            fails: 'is none of the join keys',
          },
          workspace,
        );
  const report: DynamicPruningReport = {
    ...idle,
    applied: true,
    keyCount: keys.length,
    keys: keys.slice(0, REPORTED_KEYS).flatMap((value) => toBound(value, key.type) ?? []),
    filesPruned: kept(selection).length - kept(pruned).length,
  };
  return { selection: pruned, report, rowTest, after: other.after };
}
