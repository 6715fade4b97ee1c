import type { JSX } from 'preact';
import type { StoredFileReport, VersionReport } from '../../engine/history/report.ts';
import { formatBytes } from '../../lab/format.ts';
import { Facts } from './shared/Why.tsx';
import type { FileRow } from './versions-layout.ts';

type VersionState = 'readable' | 'refused' | 'broken';

export const FILE_STATES: Record<StoredFileReport['state'], [label: string, why: string]> = {
  live: ['File in the table', 'The latest version needs it, so VACUUM keeps it however old it is.'],
  retained: ['Removed, still stored', 'It left the table within the retention, so VACUUM keeps it.'],
  expired: ['Ready for VACUUM', 'It left the table before the retention began. The next VACUUM deletes it.'],
  deleted: ['Deleted by VACUUM', 'VACUUM has deleted it. No version that needs it can be read in full.'],
};

export const VERSION_STATES: Record<VersionState, [label: string, why: string]> = {
  readable: ['Readable version', 'Time travel can read it.'],
  refused: [
    'Too old to read',
    'All its files are there, but Delta refuses it: it was committed before the retention began.',
  ],
  broken: ['Has lost files', 'VACUUM has deleted files that it needs.'],
};

export function stateOf({ missing, refused }: VersionReport): VersionState {
  return missing > 0 ? 'broken' : refused ? 'refused' : 'readable';
}

export function timeText(time: number): string {
  return new Date(time).toUTCString().replace(/^\w+, 0?| 00:00:00 GMT$|:\d\d GMT$/g, '');
}

export function VersionDetail({ shown }: { shown: VersionReport }): JSX.Element {
  return (
    <>
      <p>
        <b>Version {shown.version}.</b> {VERSION_STATES[stateOf(shown)][1]}
      </p>
      <Facts
        facts={[
          ['Operation', shown.operation],
          ['Committed', timeText(shown.timestamp)],
          ['Files needed', `${shown.files}`],
          ['Deleted', `${shown.missing}`],
        ]}
      />
    </>
  );
}

export function StoredFileDetail({ file, removed }: FileRow): JSX.Element {
  const versions = file.spans.map(({ from, to }) =>
    to === from + 1 ? from : `${from} to ${to === null ? 'now' : to - 1}`,
  );
  return (
    <>
      <p>{FILE_STATES[file.state][1]}</p>
      <Facts
        facts={[
          ['File', file.path],
          ['Needed by versions', versions.join(', ') || 'none in the log'],
          ['Removed', removed === null ? '–' : timeText(removed)],
          ['Size', file.bytes === null ? '–' : formatBytes(file.bytes)],
        ]}
      />
    </>
  );
}
