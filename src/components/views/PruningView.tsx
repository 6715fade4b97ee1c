import type { JSX } from 'preact';
import type { ColumnInfo, DynamicPruningReport, ScanReport } from '../../engine/report.ts';
import { factScan } from '../../lab/fact-scan.ts';
import { formatNumber, plural } from '../../lab/format.ts';
import { RangeBars } from './RangeBars.tsx';
import { RangesView } from './RangesView.tsx';
import { layOutRanges } from './ranges-layout.ts';
import { Axis } from './shared/Axis.tsx';
import { Checklist } from './shared/Checklist.tsx';
import { Legend } from './shared/Legend.tsx';
import { usePicked } from './shared/picker.ts';
import { percent } from './shared/scale.ts';
import { ScannedFileDetail } from './shared/scans.tsx';
import { Why } from './shared/Why.tsx';
import type { ViewProps } from './view.ts';

/** As many characters of keys, and their padding, as fit side by side on a phone. */
const KEY_CHARACTERS = 40;
/** With more keys than this, their lines are drawn thinner. */
const MANY_KEYS = 40;

interface FlowProps {
  options: ViewProps<'pruning'>['options'];
  scan: ScanReport;
  pruning: DynamicPruningReport;
  column: ColumnInfo;
  /** The scans on the join's other side. */
  sources: ScanReport[];
}

function SourceHead({ scan }: { scan: ScanReport }): JSX.Element {
  // Spark adds IS NOT NULL for every key and compared column, which would bury the learner's own filter.
  const filters = scan.filters.map(({ sql }) => sql).filter((sql) => !sql.includes('IS NOT NULL'));
  return (
    <p class="view-head" data-step="1">
      <code>
        <b>{scan.table}</b> {filters.length > 0 && `WHERE ${filters.join(' AND ')}`}
      </code>{' '}
      <span>
        <b>{formatNumber(scan.rowsMatched)}</b> of {plural(scan.rowsTotal, 'row')} pass
      </span>
    </p>
  );
}

function KeyFlow({ options, scan, pruning, column, sources }: FlowProps): JSX.Element {
  const { scale, bars, keys } = layOutRanges({ ...scan, dynamicPruning: [pruning] }, column, 'min', []);
  const [picked, picker] = usePicked(bars);
  const names = pruning.keys.map(({ text }) => text);
  const named = keys.length === pruning.keyCount && names.join(' ').length <= KEY_CHARACTERS;
  const start = (index: number): number => ((index + 0.5) * 100) / keys.length;
  const failed = pruning.checks.find(({ passed }) => !passed);
  return (
    <figure class="view">
      <div
        class="pruning"
        data-applied={String(pruning.applied)}
        data-many={keys.length > MANY_KEYS || undefined}
      >
        <div class="pruning-source">
          {sources.map((source, index) => (
            <SourceHead key={index} scan={source} />
          ))}
          {sources.length === 0 && (
            <p class="view-head" data-step="1">
              <code>{pruning.from}</code>
            </p>
          )}
          <div class="pruning-keys">
            {keys.map((at, index) => (
              <span key={at}>{named ? <code>{names[index]}</code> : <i />}</span>
            ))}
            {failed && <p class="view-note">Its keys go to the join, and not to the scan.</p>}
          </div>
        </div>
        <div class="pruning-journey">
          <svg key={keys.join()} viewBox="0 0 100 10" preserveAspectRatio="none" aria-hidden="true">
            <path
              d={keys
                .map(
                  (at, index) =>
                    `M${start(index).toFixed(2)} 0c0 7 ${(at - start(index)).toFixed(2)} 3 ${(at - start(index)).toFixed(2)} 10`,
                )
                .join('')}
            />
          </svg>
          <p data-step="2" data-side={(keys[keys.length >> 1] ?? 0) > 50 ? 'left' : 'right'}>
            {pruning.applied ? `${plural(pruning.keyCount, 'key')} sent to the scan` : 'No keys are sent'}
          </p>
        </div>
        <div class="pruning-target">
          <div class="ranges" style={{ height: options.height }}>
            {keys.map((at) => (
              <i key={at} class="pruning-key" style={{ left: percent(at) }} />
            ))}
            <RangeBars scan={scan} bars={bars} picker={picker} />
          </div>
          <Axis ticks={scale.ticks} side="bottom" />
          <p class="view-head" data-step="3">
            <code>
              <b>{scan.table}</b>.{column.name}
            </code>{' '}
            <span>
              <b>{formatNumber(scan.filesRead)}</b> of {plural(scan.filesTotal, 'file')} read
            </span>
          </p>
        </div>
      </div>
      <Legend
        entries={[
          { mark: <i class="range-bar" data-kind="read" />, label: 'File read, from its min to its max' },
          { mark: <i class="range-bar" data-kind="skipped" />, label: 'File skipped' },
          keys.length > 0 && {
            mark: <i class="pruning-key" />,
            label:
              names.length < pruning.keyCount ? `The lowest ${plural(names.length, 'key')}` : 'A join key',
          },
        ]}
      />
      <Why prompt="Select a bar to see why its file was read or skipped." picker={picker}>
        {picked && <ScannedFileDetail scan={scan} file={picked.file} />}
      </Why>
      {options.checks ? <Checklist checks={pruning.checks} /> : failed && <Checklist checks={[failed]} />}
    </figure>
  );
}

/** For each join of the fact table: the other side, its keys on their way to the scan, and the files they hit. */
export function PruningView(props: ViewProps<'pruning'>): JSX.Element {
  const { options, statements } = props;
  const flows = statements.flatMap((statement) =>
    factScan(statement).flatMap((scan) =>
      scan.dynamicPruning.flatMap((pruning) => {
        // The key may be an expression over the column.
        const column = scan.columns.find(({ name }) =>
          [pruning.column, ...pruning.column.split(/\W/)].includes(name),
        );
        const tables = pruning.from.split(' + ');
        const sources = statement.scans.filter((each) => each !== scan && tables.includes(each.table));
        return column ? [{ options, scan, pruning, column, sources }] : [];
      }),
    ),
  );
  if (flows.length === 0)
    return <RangesView {...props} options={{ type: 'ranges', order: 'min', height: options.height }} />;
  return (
    <div class="view-parts">
      {flows.map((flow, index) => (
        <KeyFlow key={index} {...flow} />
      ))}
    </div>
  );
}
