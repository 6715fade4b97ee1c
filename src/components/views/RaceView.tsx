import type { JSX } from 'preact';
import { useContext } from 'preact/hooks';
import type { RacedFile, TransactionReport } from '../../engine/race/report.ts';
import { knobById, readKnob } from '../../lab/knobs/knob.ts';
import { authorOf, Checks, NoWriters, writersOf } from './race-writers.tsx';
import { EditorSql } from './shared/editor-sql.ts';
import { FileDetail } from './shared/FileDetail.tsx';
import { entriesFor, Legend } from './shared/Legend.tsx';
import { usePicked } from './shared/picker.ts';
import { Summary, tally } from './shared/Summary.tsx';
import { Why } from './shared/Why.tsx';
import type { ViewProps } from './view.ts';

const MAX_LANE_FILES = 200;

const KINDS = {
  unread: 'Not read',
  read: 'Read',
  removed: 'Read and removed',
  marked: 'Read and marked',
  added: 'Written',
  rival: 'Committed meanwhile',
};

type Kind = keyof typeof KINDS;

interface Tile {
  file: RacedFile;
  kind: Kind;
  clash: boolean;
  name: string;
  attempt: TransactionReport;
}

function partitionOf({ partition }: RacedFile): string {
  return Object.entries(partition)
    .map(([column, value]) => `${column}=${value ?? 'NULL'}`)
    .join('/');
}

function tilesOf(name: string, attempt: TransactionReport): Tile[] {
  const clashes = new Set(attempt.rivals.flatMap(({ checks }) => checks.flatMap(({ paths }) => paths)));
  const tiles = attempt.files.map((file): Tile => {
    const kind = file.change ?? (file.addedIn !== null ? 'rival' : file.read ? 'read' : 'unread');
    return { file, kind, clash: clashes.has(file.path), name, attempt };
  });
  return tiles
    .filter(({ kind }) => tiles.length <= MAX_LANE_FILES || kind !== 'unread')
    .slice(-MAX_LANE_FILES)
    .sort((a, b) => partitionOf(a.file).localeCompare(partitionOf(b.file), 'en', { numeric: true }));
}

function explain({ file, kind, clash, name, attempt }: Tile): string {
  const sentences: Record<Kind, string> = {
    unread: file.covered
      ? `It lies where ${name} looked, but its statistics ruled it out.`
      : `${name} had no reason to look at it.`,
    read: `${name} searched it, and leaves it as it is.`,
    removed: `${name} takes it out of the table.`,
    marked: `${name} keeps it, and gives it a new entry in the log.`,
    added: attempt.exception
      ? `${name} wrote it, but no commit will ever list it.`
      : `${name}’s commit adds it.`,
    rival: `Version ${file.addedIn} added it after ${name} had started, ${file.covered ? 'where' : 'outside where'} ${name} looked.`,
  };
  return sentences[kind] + (clash ? ` It is the cause of the \`${attempt.exception}\`.` : '');
}

/** A lane for each writer, with the table's files as that writer saw them, and then the last writer's checks. */
export function RaceView({ statements, options, lab, setKnob }: ViewProps<'race'>): JSX.Element {
  const sql = useContext(EditorSql);
  const writers = writersOf(statements);
  const lanes = writers.flatMap(({ name, attempts }) =>
    attempts
      .slice(-1)
      .map((attempt) => ({ name, attempt, tiles: options.files ? tilesOf(name, attempt) : [] })),
  );
  const tiles = lanes.flatMap((lane) => lane.tiles);
  const [picked, picker] = usePicked(tiles);
  const last = lanes.at(-1);
  if (!last) return <NoWriters />;
  if (!options.files) return <Checks {...last} writers={writers} />;

  const swap = (): void => {
    const ids = options.knobs ?? [];
    const values = ids.map((id) => readKnob(knobById(lab.knobs, id), sql)).reverse();
    for (const [index, id] of ids.entries()) if (values[index]) setKnob(id, values[index]);
  };
  return (
    <figure class="view race">
      {lanes.map(({ name, attempt, tiles: own }) => (
        <div key={name} class="view">
          <p class="view-head">
            <span>
              <b class="race-name">{name}</b> <b>{attempt.operation}</b>{' '}
              {attempt.readVersion < 0 ? 'from nothing' : `from version ${attempt.readVersion}`} ·{' '}
              {attempt.blindAppend ? 'reads nothing' : attempt.isolationLevel}
            </span>
            <span class="race-end" data-lost={!!attempt.exception}>
              {attempt.exception ?? `Commits version ${attempt.version}`}
            </span>
          </p>
          <div class="race-lane">
            {[...Map.groupBy(own, ({ file }) => partitionOf(file))].map(([partition, members]) => (
              <div key={partition} class="race-part" data-covered={members.some(({ file }) => file.covered)}>
                <small>{partition || attempt.table}</small>
                {members.map((tile) => (
                  <button
                    key={tile.file.path}
                    {...picker.mark(tiles.indexOf(tile))}
                    class="tile"
                    data-kind={tile.kind}
                    data-clash={tile.clash || undefined}
                    aria-label={`${name}: ${KINDS[tile.kind]}${tile.clash ? ', the cause of the conflict' : ''}`}
                  >
                    {tile.file.addedIn !== null && authorOf(tile.file.addedIn, attempt, writers)}
                  </button>
                ))}
              </div>
            ))}
          </div>
        </div>
      ))}
      <Summary>
        {lanes.map(
          ({ name, tiles: own }) =>
            `Files of ${name}. ${tally(
              KINDS,
              own.map(({ kind }) => kind),
            )} `,
        )}
      </Summary>
      <Legend
        entries={[
          { mark: <i class="race-part" data-covered="true" />, label: 'Where it looked' },
          ...entriesFor(
            KINDS,
            tiles.map(({ kind }) => kind),
            (kind) => <i class="tile" data-kind={kind} />,
          ),
          tiles.some(({ clash }) => clash) && {
            mark: <i class="tile" data-clash />,
            label: 'Cause of the conflict',
          },
        ]}
      />
      <Why prompt="Select a file to see its part in the race." picker={picker}>
        {picked && (
          <FileDetail title={KINDS[picked.kind]} file={picked.file} columns={[]} sentence={explain(picked)} />
        )}
      </Why>
      <Checks {...last} writers={writers} />
      {options.knobs && (
        <button type="button" class="button js-only" onClick={swap}>
          Swap the order
        </button>
      )}
    </figure>
  );
}
