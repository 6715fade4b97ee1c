import type { AddFile } from '../../../delta/actions.ts';
import { filter, output, passThrough, project } from '../../../plan/tree.ts';
import { INT } from '../../../plan/types.ts';
import { columnSql } from '../../../sql/duckdb/index.ts';
import { collectPositions, type TouchedFiles } from '../../write/rewrite.ts';
import type { Marks } from '../../write/vectors.ts';
import type { Matches } from './find-matches.ts';
import { joinSource, type Merge, matchingJoin, takenByClause } from './plans.ts';

/** The rows of one file that one clause takes. */
export interface Taken {
  file: AddFile;
  fate: number;
  positions: number[];
}

function takenIn(files: AddFile[], [indexes = [], fates = [], lists = []]: unknown[][]): Taken[] {
  return indexes.flatMap((index, row) => {
    const file = files[Number(index)];
    return file ? [{ file, fate: Number(fates[row]), positions: lists[row] as number[] }] : [];
  });
}

/** Low shuffle merge knows them from its first phase. Delta's own merge joins with the source a third time. */
export async function takenRows(merge: Merge, { touched, table, fate }: Matches): Promise<Taken[]> {
  const { target, statement } = merge;
  const { file, row } = target.position;
  if (fate) {
    const found = await statement.workspace.query(
      `SELECT ${columnSql(file)}, ${columnSql(fate)}, list(${columnSql(row)}) FROM ${table} WHERE ${columnSql(fate)} >= 0 GROUP BY ALL`,
      [INT, INT, { kind: 'array', element: INT }],
    );
    return takenIn(target.snapshot.files, found);
  }
  const files = [...touched.keys()];
  const joined = joinSource(merge, matchingJoin(merge), target.locatingScan(target.only(files)));
  const named = statement.ids.named('_clause_', joined.fate);
  const rows = filter(project(joined.plan, [...passThrough(output(joined.plan)), named]), [
    takenByClause(named.attribute),
  ]);
  return takenIn(files, await collectPositions(rows, [file, named.attribute], target, statement));
}

/** In the snapshot's order. */
export function marksOf(taken: Taken[], touched: TouchedFiles): Marks {
  const byFile = Map.groupBy(taken, ({ file }) => file);
  return new Map(
    [...touched.keys()].flatMap((file) => {
      const positions = byFile.get(file)?.flatMap((each) => each.positions);
      return positions ? [[file, positions]] : [];
    }),
  );
}
