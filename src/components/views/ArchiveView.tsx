import type { JSX } from 'preact';
import { DAY } from '../../delta/retention.ts';
import type { AgedFile, ArchiveReport } from '../../engine/archive/report.ts';
import { formatNumber, plural } from '../../lab/format.ts';
import { RangeBar } from './RangeBars.tsx';
import { chooseColumn, layOutRanges } from './ranges-layout.ts';
import { Axis, Grid } from './shared/Axis.tsx';
import { Band } from './shared/Band.tsx';
import { FileDetail } from './shared/FileDetail.tsx';
import { entriesFor, Legend } from './shared/Legend.tsx';
import { usePicker } from './shared/picker.ts';
import { Summary, tally } from './shared/Summary.tsx';
import { percent } from './shared/scale.ts';
import { Why } from './shared/Why.tsx';
import type { ViewProps } from './view.ts';

const MAX_LABELS = 14;
const KINDS = { read: 'Needed, and online', restore: 'Needed, and archived', skipped: 'Not needed' };

function kindOf({ needed, archived }: AgedFile): keyof typeof KINDS {
  return needed ? (archived ? 'restore' : 'read') : 'skipped';
}

function dateOf(time: number): string {
  return new Date(time).toISOString().slice(0, 10);
}

function verdictOf({ failed, files, restored }: ArchiveReport): string {
  if (failed) return failed === 'early' ? 'Refused before any task ran' : 'Failed on opening a file';
  const wanted = files.filter((file) => kindOf(file) === 'restore').length;
  if (wanted === 0) return 'Nothing to restore';
  return `${plural(wanted, 'file')} ${restored ? 'had to be restored' : 'to restore'}`;
}

function storyOf({ created, needed, archived, presumed, reason }: AgedFile, now: number): string {
  const age = plural(Math.floor((now - created) / DAY), 'day');
  const belief =
    archived === presumed ? '' : `, but the table takes it for ${presumed ? 'archived' : 'online'}`;
  // The title of a needed file already says where it is.
  const place = needed && !belief ? '' : ` It is ${archived ? 'in the archive' : 'online'}${belief}.`;
  return `Written ${age} ago.${place} ${reason}`;
}

/** A bar for each file, newest on top, so that files sink into the archive as they age. */
export function ArchiveView({ statements, options }: ViewProps<'archive'>): JSX.Element {
  const archive = statements.flatMap(({ archives = [] }) => archives).at(-1);
  const picker = usePicker(archive?.files.length ?? 0);
  const table = archive && { ...archive, dynamicPruning: [] };
  const column = table && chooseColumn(table, options.column);
  if (!table || !column || table.files.length === 0)
    return <p class="view-empty">This reads no table that has an archive.</p>;

  const { scale, band, bars: logged } = layOutRanges(table, column, 'min', []);
  const bars = logged.toReversed().sort((a, b) => b.file.created - a.file.created);
  const picked = bars[picker.picked ?? -1]?.file;
  const depth = (test: (file: AgedFile) => boolean): string =>
    percent((100 * bars.filter(({ file }) => test(file)).length) / bars.length);
  const loads = [...Map.groupBy(bars.entries(), ([, { file }]) => dateOf(file.created))];
  const ticks = loads
    .filter((_, index) => index % Math.ceil(loads.length / MAX_LABELS) === 0)
    .map(([label, rows]) => ({
      label,
      at: 100 - (100 * ((rows[0]?.[0] ?? 0) + rows.length / 2)) / bars.length,
    }));
  const rule = table.afterDays === null ? 'no rule' : `after ${formatNumber(table.afterDays)} days`;

  return (
    <figure class="view">
      <figcaption class="view-head">
        <span>
          Files by the day that they were written. Today is <b class="archive-today">{dateOf(table.now)}</b>.
        </span>
        <b class="archive-verdict" data-failed={table.failed ?? undefined}>
          {verdictOf(table)}
        </b>
      </figcaption>
      <div class="archive">
        <div class="ranges">
          <div class="archive-tier" style={{ height: depth((file) => file.archived) }} />
          <Grid ticks={scale.ticks} side="bottom" />
          <Axis ticks={ticks} side="left" />
          {bars.map(({ file, extent }, index) => (
            <button
              key={file.path}
              {...picker.mark(index)}
              class="range-row"
              aria-label={`File of ${dateOf(file.created)}: ${KINDS[kindOf(file)]}`}
            >
              <RangeBar kind={kindOf(file)} extent={extent} />
            </button>
          ))}
          {band && <Band extent={band} grips={[]} />}
          {table.property && <i class="archive-line" style={{ bottom: depth((file) => file.presumed) }} />}
        </div>
        <Axis ticks={scale.ticks} side="bottom" />
        <p class="axis-name">
          <code>{`${table.table}.${column.name}`}</code>, from each file’s min to its max
        </p>
      </div>
      <Summary>
        {table.files.filter(({ archived }) => archived).length} of {plural(bars.length, 'file')} are in the
        archive. {tally(KINDS, table.files.map(kindOf))}
      </Summary>
      <Legend
        entries={[
          { mark: <i class="archive-tier" />, label: `The cloud’s archive (${rule})` },
          table.property !== null && {
            mark: <i class="archive-line" />,
            label: `Where the table thinks it starts (${table.property})`,
          },
          band !== null && { mark: <i class="band" />, label: 'What the query asks for' },
          ...entriesFor(KINDS, table.files.map(kindOf), (kind) => <i class="range-bar" data-kind={kind} />),
        ]}
      />
      <Why prompt="Select a file to see its age, and why it is needed or not." picker={picker}>
        {picked && (
          <FileDetail
            title={KINDS[kindOf(picked)]}
            file={picked}
            columns={[column.name]}
            sentence={storyOf(picked, table.now)}
          />
        )}
      </Why>
    </figure>
  );
}
