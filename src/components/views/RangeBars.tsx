import type { JSX } from 'preact';
import type { ScanReport } from '../../engine/report.ts';
import { sumBy } from '../../plan/numbers.ts';
import type { RangesLayout } from './ranges-layout.ts';
import type { Picker } from './shared/picker.ts';
import { Summary } from './shared/Summary.tsx';
import { type Extent, extentStyle } from './shared/scale.ts';
import { fileTitle } from './shared/scans.tsx';

interface Props {
  scan: ScanReport;
  bars: RangesLayout['bars'];
  picker: Picker;
}

/** A file without statistics has no extent. */
export function RangeBar({ kind, extent }: { kind: string; extent: Extent | null }): JSX.Element {
  return (
    <i
      class="range-bar"
      data-kind={kind}
      data-unknown={extent ? undefined : ''}
      style={extent ? extentStyle(extent) : undefined}
    />
  );
}

function widthOf({ extent }: Props['bars'][number]): number {
  return extent ? extent[1] - extent[0] : 100;
}

/** The rows of a `.ranges` plot, one for each file. */
export function RangeBars({ scan, bars, picker }: Props): JSX.Element {
  return (
    <>
      <Summary>
        A file’s range covers on average {Math.round(sumBy(bars, widthOf) / (bars.length || 1))}% of the axis.
      </Summary>
      {bars.map(({ file, index, extent }, row) => (
        <button key={index} {...picker.mark(row)} class="range-row" aria-label={fileTitle(scan, file, index)}>
          <RangeBar kind={file.outcome === 'read' ? 'read' : 'skipped'} extent={extent} />
        </button>
      ))}
    </>
  );
}
