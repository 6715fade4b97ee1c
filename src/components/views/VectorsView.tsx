import type { JSX } from 'preact';
import { formatNumber, plural } from '../../lab/format.ts';
import { sumBy } from '../../plan/numbers.ts';
import { FileDetail } from './shared/FileDetail.tsx';
import { entriesFor, Legend } from './shared/Legend.tsx';
import { usePicked } from './shared/picker.ts';
import { Summary } from './shared/Summary.tsx';
import { Why } from './shared/Why.tsx';
import {
  HEIGHT,
  type Ink,
  panelsOf,
  rowsPerSquare,
  type Sheet,
  sharesPath,
  squaresPath,
  storedRows,
  vectorFileText,
} from './vectors-layout.ts';
import type { ViewProps } from './view.ts';

const MAX_PANELS = 4;
const MAX_SHEETS = 100;

const INKS: Record<Ink, string> = {
  kept: 'Left in place',
  read: 'Read',
  marked: 'Marked as deleted',
  removed: 'In a removed file',
  copied: 'Copied unchanged',
  changed: 'Changed or new',
};

function Squares({
  sheet: { file, ink, over },
  perSquare,
}: {
  sheet: Sheet;
  perSquare: number;
}): JSX.Element {
  const rows = storedRows(file);
  const squares = Math.ceil(rows / perSquare);
  const columns = Math.max(1, Math.ceil(squares / HEIGHT));
  return (
    <svg viewBox={`0 0 ${columns} ${HEIGHT}`} style={{ '--columns': columns }} aria-hidden="true">
      <path data-ink={ink} d={squaresPath(squares)} />
      {over && <path data-ink={over.ink} d={sharesPath(over.slices, rows, squares)} />}
    </svg>
  );
}

/** The rows of each file: which a write marked, copied or changed, and which a query read only to drop. */
export function VectorsView({ statements }: ViewProps<'vectors'>): JSX.Element {
  const all = panelsOf(statements);
  const panels = all.slice(-MAX_PANELS);
  const drawn = panels.flatMap(({ shelves }) => shelves.flatMap(({ sheets }) => sheets.slice(0, MAX_SHEETS)));
  const [picked, picker] = usePicked(drawn);
  if (panels.length === 0) return <p class="view-empty">No data file was read or changed.</p>;
  const perSquare = rowsPerSquare(panels);
  const inks = drawn.flatMap(({ ink, over }) => [ink, over?.ink]);
  return (
    <div class="view vectors">
      {all.length > panels.length && (
        <p class="view-note">
          The last {panels.length} of {all.length} steps are drawn.
        </p>
      )}
      {panels.map(({ table, summary, shelves }, index) => (
        <figure key={index} class="view">
          <figcaption class="view-head">
            <code>{table}</code> <b>{summary}</b>
          </figcaption>
          {shelves
            .filter(({ sheets, vectorFile }) => sheets.length > 0 || vectorFile)
            .map(({ label, sheets, vectorFile }) => (
              <div key={label} class="shelf">
                <span class="view-note">{label}</span>
                <Summary>
                  {plural(sheets.length, 'file')}, of{' '}
                  {plural(
                    sumBy(sheets, ({ file }) => storedRows(file)),
                    'row',
                  )}
                  .
                </Summary>
                <div>
                  {sheets.slice(0, MAX_SHEETS).map((sheet, place) => (
                    <button
                      key={place}
                      {...picker.mark(drawn.indexOf(sheet))}
                      class="sheet"
                      data-ink={sheet.ink}
                      aria-label={`${sheet.title} ${place + 1} of ${table}`}
                    >
                      <Squares sheet={sheet} perSquare={perSquare} />
                    </button>
                  ))}
                  {sheets.length > MAX_SHEETS && (
                    <span class="view-note">and {formatNumber(sheets.length - MAX_SHEETS)} more</span>
                  )}
                  {vectorFile && (
                    <span class="vector-file">
                      <code>.bin</code> {vectorFileText(vectorFile)}
                    </span>
                  )}
                </div>
              </div>
            ))}
        </figure>
      ))}
      <Legend
        entries={[
          ...entriesFor(INKS, inks, (ink) => <i data-ink={ink} />),
          { mark: null, label: `A square is ${plural(perSquare, 'row')}` },
        ]}
      />
      <Why prompt="Select a file to see what happened to it." picker={picker}>
        {picked && (
          <FileDetail title={picked.title} file={picked.file} columns={[]} sentence={picked.sentence} />
        )}
      </Why>
    </div>
  );
}
