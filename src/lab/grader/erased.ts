/** Are the rows gone from storage, and not just from the table? */
import type { Check } from '../../engine/report.ts';
import { sum } from '../../plan/numbers.ts';
import { plural } from '../format.ts';
import type { Attempt } from '../workbench.ts';
import type { Challenge } from './schema.ts';

export async function checkErased({ erased }: Challenge, { end }: Attempt): Promise<Check[]> {
  if (!erased) return [];
  const { column, value } = erased;
  const found = await end.findStoredRows(column, `${value}`);
  const places = [true, false].flatMap((inTable) => {
    const files = found.filter((file) => file.inTable === inTable);
    const where = inTable ? 'that a table still lists' : 'that no table lists any more';
    return files.length === 0
      ? []
      : `${plural(sum(files.map(({ rows }) => rows)), 'such row')} in ${plural(files.length, 'file')} ${where}`;
  });
  return [
    {
      label: `No stored file holds ${column} ${value}`,
      passed: found.length === 0,
      detail: `Opening every data file in storage finds ${places.join(', and ') || 'no such row'}.`,
    },
  ];
}
