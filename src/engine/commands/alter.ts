import { defineTable, type TableDefinition } from '../../delta/define-table.ts';
import { properKey } from '../../delta/properties.ts';
import { resolveColumns } from '../../delta/schema.ts';
import type { Snapshot } from '../../delta/snapshot.ts';
import { didYouMean } from '../../plan/errors.ts';
import type { CommandOf, TableChange } from '../../sql/ast.ts';
import type { Statement } from '../statement.ts';
import { checkGivenRetentions } from '../time-travel.ts';
import { commitChange } from '../write/commit-change.ts';
import { propertyMap } from './create.ts';
import { texts } from './names.ts';

interface Alteration {
  operation: string;
  parameters: Record<string, string>;
  changes: Partial<TableDefinition>;
}

function alteration(table: Snapshot, change: TableChange, statement: Statement): Alteration {
  switch (change.kind) {
    case 'set-properties': {
      const properties = propertyMap(change.properties, statement);
      checkGivenRetentions(properties, statement);
      return {
        operation: 'SET TBLPROPERTIES',
        parameters: { properties: JSON.stringify(properties) },
        changes: { properties: { ...table.properties, ...properties } },
      };
    }
    case 'unset-properties': {
      const keys = texts(change.keys);
      const absent = change.ifExists
        ? undefined
        : change.keys.find(({ text }) => !Object.hasOwn(table.properties, properKey(text)));
      // Spark passes over such a key, with or without IF EXISTS.
      if (absent)
        statement.warn(
          `The table has no property \`${absent.text}\`.${didYouMean(absent.text, Object.keys(table.properties))}`,
          absent.span,
        );
      const properties = Object.fromEntries(
        Object.entries(table.properties).filter(([key]) => !keys.some((text) => properKey(text) === key)),
      );
      return {
        operation: 'UNSET TBLPROPERTIES',
        parameters: { properties: JSON.stringify(keys) },
        changes: { properties },
      };
    }
    case 'cluster-by': {
      const clusteringColumns = texts(change.columns);
      const parameters = {
        oldClusteringColumns: table.clusteringColumns.join(','),
        newClusteringColumns: clusteringColumns.join(','),
      };
      return { operation: 'CLUSTER BY', parameters, changes: { clusteringColumns } };
    }
    case 'move-column': {
      const [moved, anchor] = resolveColumns(
        table.columns,
        texts(change.after ? [change.column, change.after] : [change.column]),
        'ALTER COLUMN',
      );
      const others = table.columns.filter((column) => column !== moved);
      const columns = moved ? others.toSpliced(anchor ? others.indexOf(anchor) + 1 : 0, 0, moved) : others;
      return {
        operation: 'CHANGE COLUMN',
        parameters: { column: change.column.text, position: anchor ? `AFTER ${anchor.name}` : 'FIRST' },
        changes: { columns },
      };
    }
  }
}

export function alterTable(command: CommandOf<'alter-table'>, statement: Statement): void {
  const table = statement.lakehouse.requireTable(command.table);
  const { operation, parameters, changes } = alteration(table, command.change, statement);
  const definition = defineTable(
    { ...table, comment: table.metadata.description, ...changes },
    table,
    table.root,
    statement.now,
  );
  commitChange(table.root, table, { operation, parameters, definition }, statement);
}
