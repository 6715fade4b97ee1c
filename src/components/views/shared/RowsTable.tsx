import type { JSX } from 'preact';
import type { StatementReport } from '../../../engine/report.ts';
import { plural } from '../../../lab/format.ts';
import { Scroller } from './Scroller.tsx';
import './rows-table.css';

const NUMERIC = /^((tiny|small|big)?int|double|float|decimal)\b/i;
const MAX_COLUMNS = 500;

export function RowsTable({ statement }: { statement: StatementReport | undefined }): JSX.Element {
  if (!statement) return <p class="view-empty">This returns no rows.</p>;
  const { columns, columnTypes, rows, rowCount } = statement;
  const align = (column: number): string | undefined =>
    NUMERIC.test(columnTypes[column] ?? '') ? 'numeric' : undefined;
  return (
    <div class="lab-rows">
      <Scroller label="Result rows">
        <table>
          <thead>
            <tr>
              {columns.slice(0, MAX_COLUMNS).map((name, column) => (
                <th key={column} scope="col" class={align(column)}>
                  {name} <small>{columnTypes[column]?.toLowerCase()}</small>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, index) => (
              <tr key={index}>
                {row.slice(0, MAX_COLUMNS).map((value, column) => (
                  <td key={column} class={align(column)}>
                    {value ?? <i>NULL</i>}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      <p class="view-note">
        {rows.length < rowCount && `The first ${rows.length} of `}
        {plural(rowCount, 'row')}
        {columns.length > MAX_COLUMNS &&
          `, and the first ${MAX_COLUMNS} of ${plural(columns.length, 'column')}`}
      </p>
    </div>
  );
}
