import type { JSX } from 'preact';
import { useContext } from 'preact/hooks';
import { knobById, readKnob } from '../../lab/knobs/knob.ts';
import { type SweepPoint, valueLabel } from '../../lab/sweep.ts';
import { EditorSql } from './shared/editor-sql.ts';
import { Legend } from './shared/Legend.tsx';
import { usePicker } from './shared/picker.ts';
import type { ViewProps } from './view.ts';

/** `ConcurrentDeleteReadException` becomes `Delete Read`. */
function outcomeOf(point: SweepPoint | undefined): string {
  if (!point) return '…';
  const short = point.conflict?.replace(/^Concurrent|(Changed)?Exception$/g, '').replace(/\B[A-Z]/g, ' $&');
  return short ?? (point.error ? 'Error' : 'OK');
}

/** `Delete Read` becomes `DR`, for a cell too narrow for words. */
function initialsOf(point: SweepPoint | undefined): string {
  return outcomeOf(point).replace(/[a-z ]/g, '');
}

/** How the script ends for each pair of values of two knobs. Picking a cell turns both. */
export function MatrixView({ lab, sweep, setKnob }: ViewProps<'matrix'>): JSX.Element {
  const sql = useContext(EditorSql);
  const [down, across] = [lab.sweep?.knob, lab.sweep?.across].map((id) => knobById(lab.knobs, id ?? ''));
  const cells = sweep.cases.flatMap(({ label, value, across: other }, index) =>
    value === null || other === undefined ? [] : { label, value, other, index, point: sweep.points[index] },
  );
  const [row, column] = [down, across].map((knob) => knob && readKnob(knob, sql));
  const picker = usePicker(cells.length, {
    current: cells.find(({ value, other }) => value === row && other === column)?.index,
    onPick: (index) => {
      const cell = cells[index];
      if (!cell || !down || !across) return;
      setKnob(down.id, cell.value);
      setKnob(across.id, cell.other);
    },
  });
  const rows = [...Map.groupBy(cells, ({ label }) => label)];
  if (rows.length === 0)
    return <p class="view-empty">The SQL no longer holds both knobs. Reset brings them back.</p>;
  const failures = new Map(cells.flatMap(({ point }) => (point?.error ? [[initialsOf(point), point]] : [])));

  return (
    <figure class="view matrix-view">
      <table class="matrix">
        <caption class="view-note">
          Rows: {down?.label}. Columns: {across?.label}. Each cell is a run; select one to see why.
        </caption>
        <thead>
          <tr>
            <td />
            {rows[0]?.[1].map(({ other }) => (
              <th key={valueLabel(other)} scope="col">
                <span>{valueLabel(other)}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([label, members]) => (
            <tr key={label}>
              <th scope="row">{label}</th>
              {members.map(({ index, point }) => (
                <td key={index}>
                  <button
                    {...picker.item(index)}
                    class="race-end"
                    data-lost={point && !!point.error}
                    data-initials={initialsOf(point)}
                    aria-label={outcomeOf(point)}
                    title={point?.conflict}
                  >
                    <span>{outcomeOf(point)}</span>
                  </button>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <Legend
        entries={[...failures].map(([initials, point]) => ({
          mark: <b class="race-end" data-lost="true" data-initials={initials} />,
          label: point.conflict ?? 'Another error',
        }))}
      />
    </figure>
  );
}
