/** Places a table's versions and files along a time axis, in percent. */
import { DAY } from '../../delta/retention.ts';
import type { HistoryReport, StoredFileReport, VersionReport } from '../../engine/history/report.ts';
import { columnScale, type Extent, type Tick } from './shared/scale.ts';

export interface Pin {
  at: number;
  /** Versions too close to draw apart share a pin, which stands for the last of them. */
  first: number;
  shown: VersionReport;
}

export interface FileRow {
  file: StoredFileReport;
  /** While the table listed it. */
  listed: Extent[];
  /** When it last left the table. Null if the log no longer says. */
  removed: number | null;
  /** From then until now. */
  afterwards: Extent | null;
}

export interface VersionsLayout {
  ticks: Tick[];
  /** The days at the axis's ends. */
  domain: Extent;
  retention: Extent;
  pins: Pin[];
  rows: FileRow[];
}

export const MAX_ROWS = 60;
const PIN_GAP = 6;
const MAX_TICKS = 6;

/** `lastDay` holds the axis still while a knob moves the clock. */
export function layOutVersions(history: HistoryReport, lastDay = 0): VersionsLayout {
  const { versions, files, now, cutoff, named } = history;
  const { version: oldest = 0, timestamp: began = now } = versions[0] ?? {};
  // Once the log is cut, files are older than it says, and some left before the retention began.
  const cut = oldest > 0;
  const [first, last] = [(cut ? Math.min(began, cutoff) : began) / DAY, Math.max(now / DAY, lastDay)];
  const margin = Math.max((last - first) / 25, 0.25);
  const domain: Extent = [first - margin, last + margin];
  const scale = columnScale('date', ...domain);
  const at = (time: number): number => scale.at(time / DAY);
  const times = new Map(versions.map(({ version, timestamp }) => [version, timestamp]));
  const timeOf = (version: number | null): number => times.get(version ?? -1) ?? now;

  const pins: Pin[] = [];
  for (const shown of versions) {
    const pin = pins.at(-1);
    if (pin && at(shown.timestamp) - pin.at < PIN_GAP && pin.shown.version !== named) pin.shown = shown;
    else pins.push({ at: at(shown.timestamp), first: shown.version, shown });
  }

  const rows = files.slice(0, MAX_ROWS).map((file): FileRow => {
    const end = file.spans.at(-1)?.to ?? null;
    const removed = end === null ? null : timeOf(end);
    return {
      file,
      listed: file.spans.map(({ from, to }) => [
        cut && from === oldest ? 0 : at(timeOf(from)),
        at(timeOf(to)),
      ]),
      removed,
      afterwards: file.state === 'live' ? null : [removed === null ? 0 : at(removed), at(now)],
    };
  });
  const ticks = scale.ticks.filter((_, index, all) => all.length <= MAX_TICKS || index % 2 === 0);
  return { ticks, domain, retention: [at(cutoff), at(now)], pins, rows };
}
