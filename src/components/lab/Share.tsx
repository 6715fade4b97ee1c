import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { LabController } from './controller.ts';
import { Menu } from './Menu.tsx';

interface Props {
  lab: string;
  controller: LabController;
  awake: boolean;
}

export function Share({ lab, controller, awake }: Props): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  const [{ link, status }, setShared] = useState({ link: '', status: '' });
  useEffect(() => field.current?.select(), [link]);

  const share = async (): Promise<void> => {
    setShared({ link: '', status: 'Making a link…' });
    try {
      const { sql, earlier } = controller.work;
      const { writeLink } = await import('../../progress/link.ts');
      // A lab that keeps its tables and settings needs the statements that made them.
      const fragment = writeLink({ lab, sql: [...earlier, sql].join('\n;\n') });
      const link = location.origin + location.pathname + fragment;
      // Plain HTTP has no clipboard API.
      const copied = await navigator.clipboard?.writeText(link).then(
        () => true,
        () => false,
      );
      setShared({ link, status: copied ? 'Link copied.' : 'Press Ctrl or ⌘ + C to copy the link.' });
    } catch (error) {
      setShared({ link: '', status: (error as Error).message });
    }
  };

  return (
    <Menu label="Share" disabled={!awake} onOpen={share}>
      {link && <input ref={field} type="text" readOnly aria-label="Link to this lab" value={link} />}
      <p role="status">
        {status} {link && 'It holds your SQL and settings, and opens this lab without running it.'}
      </p>
    </Menu>
  );
}
