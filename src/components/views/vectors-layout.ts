/** Files as sheets of squares, ten high. Every square of a picture stands for the same number of rows. */
import type {
  FileInfo,
  ScannedFile,
  ScanReport,
  StatementReport,
  WriteReport,
  WrittenFile,
} from '../../engine/report.ts';
import { commitsOf } from '../../engine/report.ts';
import { formatBytes, plural } from '../../lab/format.ts';
import { maxOf, sum } from '../../plan/numbers.ts';

export type Ink = 'kept' | 'removed' | 'read' | 'copied' | 'changed' | 'marked';

export interface Sheet {
  file: FileInfo;
  title: string;
  sentence: string;
  ink: Ink;
  /** Rows drawn over the others: their count in each of some equal slices of the file. */
  over?: { ink: Ink; slices: number[] };
}

export interface Panel {
  table: string;
  summary: string;
  shelves: { label: string; sheets: Sheet[]; vectorFile?: WriteReport['vectors'] }[];
}

export const HEIGHT = 10;
const MAX_SQUARES = 2400;
const MAX_SQUARES_IN_SHEET = 800;

export function storedRows({ rows, deletedRows = 0 }: FileInfo): number {
  return (rows ?? 0) + deletedRows;
}

/** A file that has every row marked leaves the table, so its vector is written and never used. */
export function vectorFileText({ marked, bytes }: NonNullable<WriteReport['vectors']>): string {
  return marked.length > 0
    ? `${plural(marked.length, 'vector')}, ${formatBytes(bytes)}`
    : `${formatBytes(bytes)}, unused: a file with every row marked is removed`;
}

/** For rows whose places the report does not hold. They are drawn at the file's end. */
function atTheEnd(ink: Ink, count: number | undefined, file: FileInfo): Sheet['over'] {
  if (!count) return undefined;
  const rows = storedRows(file);
  const length = Math.min(rows, MAX_SQUARES_IN_SHEET);
  const each = rows / length;
  const slices = Array.from({ length }, (_, slice) =>
    Math.max(0, Math.min(each, count - (length - 1 - slice) * each)),
  );
  return { ink, slices };
}

/** Only a read tells where a file's marked rows are, so any scan of the same file and vector will do. */
function leftAlone(file: FileInfo, title: string, sentence: string, scanned: ScannedFile[]): Sheet {
  const sheet: Sheet = { file, title, sentence, ink: 'kept' };
  if (!file.deletedRows) return sheet;
  const seen = scanned.find(
    ({ path, deletedRows, vector }) => vector && path === file.path && deletedRows === file.deletedRows,
  );
  if (seen?.vector) return { ...sheet, over: { ink: 'marked', slices: seen.vector.slices } };
  const unread = `${sentence} Its vector was not read, so its marks are drawn at the end.`;
  return { ...sheet, sentence: unread, over: atTheEnd('marked', file.deletedRows, file) };
}

function writtenSheet(file: WrittenFile): Sheet {
  const { rowsCopied = 0, rowsChanged } = file;
  const title = 'New file';
  if (rowsChanged === undefined) return { file, title, sentence: 'This statement wrote it.', ink: 'copied' };
  const sentence = `It holds ${plural(rowsCopied, 'row')} copied as they were, and ${plural(rowsChanged, 'changed row')}.`;
  return rowsCopied === 0
    ? { file, title, sentence, ink: 'changed' }
    : { file, title, sentence, ink: 'copied', over: atTheEnd('changed', rowsChanged, file) };
}

/** Files in the order of their first column with a range, so that a file keeps its place from panel to panel. */
function inOrder(sheets: Sheet[]): Sheet[] {
  const start = ({ file }: Sheet): number => Object.values(file.ranges)[0]?.min?.position ?? 0;
  return sheets.toSorted((a, b) => start(a) - start(b));
}

function writePanel(
  { table, operation, kept, removed, added, vectors }: WriteReport,
  scanned: ScannedFile[],
): Panel {
  const marked = new Map(vectors?.marked.map((file) => [file.path, file]));
  const stay = kept.map((file): Sheet => {
    const vector = marked.get(file.path);
    if (!vector) return leftAlone(file, 'Untouched file', 'This statement left it as it was.', scanned);
    const sentence = `It stays as it is. A vector of ${formatBytes(vector.bytes)} marks ${plural(file.deletedRows ?? 0, 'row')} as deleted, ${vector.rowsMarked} of them by this statement.`;
    return {
      file,
      title: 'Marked file',
      sentence,
      ink: 'kept',
      over: { ink: 'marked', slices: vector.slices },
    };
  });
  const gone = removed.map((file): Sheet => {
    const cause = file.rowsMatched ? `${plural(file.rowsMatched, 'row')} matched, so it` : 'It';
    const sentence = `${cause} has left the table. It stays in storage until VACUUM.`;
    return { file, title: 'Removed file', sentence, ink: 'removed' };
  });
  const bytes = sum(added.map((file) => file.bytes)) + (vectors?.bytes ?? 0);
  return {
    table,
    summary: `${operation} wrote ${bytes > 0 ? formatBytes(bytes) : 'only to the log'}`,
    shelves: [
      { label: 'Old files', sheets: inOrder([...stay, ...gone]) },
      { label: 'Written', sheets: inOrder(added.map(writtenSheet)), vectorFile: vectors },
    ],
  };
}

function scannedSheet(file: ScannedFile, scanned: ScannedFile[]): Sheet {
  const { vector, outcome, reason } = file;
  if (outcome !== 'read') return leftAlone(file, 'File not read', reason, scanned);
  if (!vector) return { file, title: 'File read', sentence: 'It has no deletion vector.', ink: 'read' };
  const sentence = `One more request fetched its vector of ${formatBytes(vector.bytes)}, and ${plural(vector.rowsDropped, 'row')} had to be dropped after reading.`;
  return { file, title: 'File read', sentence, ink: 'read', over: { ink: 'marked', slices: vector.slices } };
}

function scanPanel({ table, files, rowsRead, filesRead }: ScanReport, scanned: ScannedFile[]): Panel {
  return {
    table,
    summary: filesRead > 0 ? `The query read ${plural(rowsRead, 'row')}` : 'The query opened no file',
    shelves: [{ label: 'Files', sheets: inOrder(files.map((file) => scannedSheet(file, scanned))) }],
  };
}

/** A panel for each commit that changes files, and for each table that a query scans. */
export function panelsOf(statements: StatementReport[]): Panel[] {
  const scanned = statements.flatMap(({ scans }) => scans.flatMap(({ files }) => files));
  return statements.flatMap((statement) =>
    statement.kind === 'query'
      ? statement.scans.map((scan) => scanPanel(scan, scanned))
      : commitsOf(statement)
          .filter(({ added, removed, vectors }) => added.length + removed.length > 0 || vectors)
          .map((write) => writePanel(write, scanned)),
  );
}

export function rowsPerSquare(panels: Panel[]): number {
  const shelves = panels.flatMap(({ shelves }) =>
    shelves.map(({ sheets }) => sheets.map(({ file }) => storedRows(file))),
  );
  const needs = shelves.flatMap((rows) => [
    sum(rows) / MAX_SQUARES,
    ...rows.map((each) => each / MAX_SQUARES_IN_SHEET),
  ]);
  return Math.ceil(maxOf(needs, 1));
}

/** Squares fill a sheet column by column. A column is one dashed line, of which each dash is a square. */
export function squaresPath(squares: number): string {
  return Array.from(
    { length: Math.ceil(squares / HEIGHT) },
    (_, column) => `M${column + 0.5} .1v${Math.min(HEIGHT, squares - column * HEIGHT) - 0.2}`,
  ).join('');
}

/** Fills each square by the share of its rows that the slices count. A few among many still show. */
export function sharesPath(slices: number[], rows: number, squares: number): string {
  return Array.from({ length: squares }, (_, square) => {
    const from = Math.floor((square * slices.length) / squares);
    const to = Math.max(from + 1, Math.floor(((square + 1) * slices.length) / squares));
    const share = (sum(slices.slice(from, to)) * slices.length) / ((to - from) * rows);
    const length = Number(Math.min(0.8, Math.max(0.2, 0.8 * share)).toFixed(1));
    return share > 0 ? `M${Math.floor(square / HEIGHT)}.5 ${square % HEIGHT}.1v${length}` : '';
  }).join('');
}
