/** A transaction notes where it looked, so that its commit can tell whether the answer still holds. */
import type { AddFile } from '../../delta/actions.ts';
import type { TableRead } from '../../delta/conflicts/transaction.ts';
import { partitionValue } from '../../delta/partitions.ts';
import type { Snapshot } from '../../delta/snapshot.ts';
import { type Attribute, allOf, type Expr, isCall, literal, rewrite } from '../../plan/expression.ts';
import type { Plan } from '../../plan/operators.ts';
import { sqlText } from '../../plan/print.ts';
import type { Statement } from '../statement.ts';

/** How a writer picks its rows out of a scan of these columns. */
interface Search {
  columns: Attribute[];
  pick(rows: Plan): Plan;
}

export interface NotedRead extends TableRead {
  table: string;
  /** Absent when the writer wants every row. */
  search?: Search;
}

/** `filters` use partition columns alone. Without any, the writer has looked everywhere. */
export function noteRead(
  table: Snapshot,
  files: AddFile[],
  filters: Expr[],
  statement: Statement,
  search?: Search,
): void {
  const condition = table.partitionColumns.length > 0 ? allOf(filters) : undefined;
  const answers = new Map<string, boolean>();
  const covers = (file: AddFile): boolean => {
    if (!condition) return true;
    const key = JSON.stringify(file.partitionValues);
    if (!answers.has(key)) {
      const filled = rewrite(condition, (part) =>
        part.kind === 'attribute' ? literal(partitionValue(file, part), part.type) : undefined,
      );
      answers.set(key, statement.evaluate([filled])[0] === true);
    }
    return answers.get(key) ?? true;
  };
  const written = filters.filter((term) => filters.length === 1 || !isCall(term, 'isnotnull'));
  const partitions = condition ? written.map(sqlText).join(' AND ') || sqlText(condition) : null;
  statement.reads.push({ table: table.root, partitions, covers, files, search });
}
