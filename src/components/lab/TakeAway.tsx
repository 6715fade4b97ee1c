import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { href } from '../../site/paths.ts';
import type { LabController } from './controller.ts';
import { Menu } from './Menu.tsx';
import type { LabOutline } from './outline.ts';
import { Share } from './Share.tsx';

const DOWNLOADS = [
  {
    kind: 'notebook',
    label: 'Notebook (.ipynb)',
    about: 'Set-up and your SQL, for Jupyter, Databricks or Fabric',
  },
  { kind: 'tables', label: 'Tables (.zip)', about: 'Delta tables, as your last run left them' },
] as const;

interface Props {
  lab: LabOutline;
  controller: LabController;
  awake: boolean;
}

/** The ways out of a lab: to how it was checked, to a colleague, and to a real cluster. */
export function TakeAway({ lab, controller, awake }: Props): JSX.Element {
  const [status, setStatus] = useState('');

  const download = async (kind: 'notebook' | 'tables'): Promise<void> => {
    setStatus('Preparing…');
    try {
      const downloads = await import('./downloads.ts');
      setStatus(`Downloaded ${await downloads[kind](await controller.lab(), controller.work)}`);
    } catch (error) {
      setStatus(`Nothing was downloaded: ${(error as Error).message}`);
    }
  };

  return (
    <div class="lab-links">
      <a href={href(`/reference/verification/#${lab.feature ?? lab.mechanism}`)}>How true is this lab?</a>
      <Share lab={lab.id} controller={controller} awake={awake} />
      <Menu label="Take it with you" disabled={!awake}>
        {DOWNLOADS.map(({ kind, label, about }) => (
          <button key={kind} type="button" onClick={() => download(kind)}>
            {label} <small>{about}</small>
          </button>
        ))}
        <p aria-live="polite">{status}</p>
      </Menu>
    </div>
  );
}
