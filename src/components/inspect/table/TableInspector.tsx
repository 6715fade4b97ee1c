import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { TableOverview } from '../../../inspect/table/overview.ts';
import { causeOf } from '../../../inspect/table/read/source.ts';
import { plural } from '../../../lab/format.ts';
import { fetchOurs, unlessOffline } from '../../offline/load.ts';
import { useDrop } from '../../site/drop.ts';
import { FileButton } from '../../site/FileButton.tsx';
import type { RecipeTitles } from '../Findings.tsx';
import { chosenFiles, droppedFiles } from './given-files.ts';
import type { GivenFile } from './protocol.ts';
import { LogReader, type Progress } from './reader.ts';
import { TableReport } from './TableReport.tsx';
import { Working } from './Working.tsx';
import '../inspect.css';
import './table.css';

interface Props {
  recipes: RecipeTitles;
  exampleUrl: string;
}

interface Opened {
  overview: TableOverview;
  reader: LogReader;
  /** Tells one log from the next, so that what was typed for one is not kept. */
  serial: number;
}

async function example(url: string): Promise<GivenFile[]> {
  const response = await fetchOurs(url).catch(unlessOffline);
  if (!response?.ok) throw new Error('The example could not be downloaded.');
  return [{ path: 'example.zip', blob: await response.blob() }];
}

export function TableInspector({ recipes, exampleUrl }: Props): JSX.Element {
  const [opened, setOpened] = useState<Opened>();
  const [progress, setProgress] = useState<Progress>();
  const [error, setError] = useState<string>();
  const current = useRef<LogReader>();
  const serial = useRef(0);

  const open = async (given: GivenFile[] | Promise<GivenFile[]>): Promise<void> => {
    current.current?.close();
    const reader = new LogReader();
    current.current = reader;
    setOpened(undefined);
    setError(undefined);
    setProgress({ text: 'Reading the log' });
    try {
      const overview = await reader.ask({ type: 'open', files: await given }, setProgress);
      setOpened({ overview, reader, serial: ++serial.current });
    } catch (failure) {
      if (current.current === reader) setError(causeOf(failure));
    }
    if (current.current === reader) setProgress(undefined);
  };
  const stop = (): void => {
    current.current?.close();
    current.current = undefined;
    setProgress(undefined);
  };
  const drop = useDrop((dropped) => open(droppedFiles(dropped)));
  const choose = (files: FileList): Promise<void> => open(chosenFiles(files));

  return (
    <div
      class="inspector wide"
      data-state={opened ? 'done' : error ? 'error' : progress ? 'loading' : 'idle'}
    >
      <div class="drop-zone" {...drop}>
        <p>
          Drop a <code>_delta_log</code> folder here, or a zip of it.
        </p>
        <div class="actions">
          <FileButton label="Open a zip" onFiles={choose} multiple />
          <FileButton label="Open a folder" onFiles={choose} folder />
          <button type="button" class="button" onClick={progress ? stop : () => open(example(exampleUrl))}>
            {progress ? 'Stop' : 'Try an example'}
          </button>
        </div>
      </div>
      <Working
        progress={progress}
        error={error}
        result={
          opened && `The table has ${plural(opened.overview.liveFiles, 'live file')}. Its report follows.`
        }
      />
      {opened && (
        <TableReport
          key={opened.serial}
          overview={opened.overview}
          reader={opened.reader}
          recipes={recipes}
        />
      )}
    </div>
  );
}
