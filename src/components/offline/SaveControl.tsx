import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { formatBytes, plural } from '../../lab/format.ts';
import { REMEDIES } from '../../offline/trouble.ts';
import { useStore } from '../lab/store.ts';
import { type CopyState, offlineCopy } from './copy.ts';
import { Mark, type MarkName } from './Mark.tsx';

const PROMISE = 'Every page, lab and search';

interface Wording {
  mark: MarkName;
  title: string;
  text: string;
  /** The label of the button that saves. */
  save?: string;
}

function wordingOf({ held, saved, cost, saving, trouble }: CopyState): Wording {
  const download = cost && formatBytes(cost.download);
  if (saving)
    return { mark: 'running', title: 'Saving the course…', text: 'Keep this page open until it is done.' };
  if (held === 'impossible')
    return {
      mark: 'warning',
      title: 'No offline copy is possible here',
      text: REMEDIES[trouble ?? 'blocked'],
    };
  if (saved) {
    const day = new Date(saved.at).toLocaleDateString('en-GB', { dateStyle: 'long' });
    const text = `${PROMISE} works in this browser with the network off. ${plural(saved.files, 'file')}, ${formatBytes(saved.bytes)}, saved on ${day}.`;
    return cost
      ? {
          mark: 'passed',
          title: 'Saved, and a newer release is out',
          text: `${text} The update is ${download}.`,
          save: 'Update',
        }
      : { mark: 'passed', title: 'Saved for offline', text };
  }
  if (held === 'partial') {
    const left = cost ? ` Left to fetch: ${plural(cost.files, 'file')}, ${download}.` : '';
    const text = `The course is not ready for offline use. What has arrived is kept.${left}`;
    return { mark: 'warning', title: 'Partly saved', text, save: 'Resume' };
  }
  const size = cost
    ? ` The download is ${download}, and takes ${formatBytes(cost.room)} on this device.`
    : '';
  const text = `${PROMISE} will work in this browser with the network off.${size}`;
  return { mark: 'download', title: 'Take the course offline', text, save: 'Save for offline' };
}

export function SaveControl(): JSX.Element {
  const state = useStore(offlineCopy);
  const { held, saving, trouble } = state;
  const { mark, title, text, save } = wordingOf(state);
  const [removing, setRemoving] = useState(false);
  const root = useRef<HTMLDivElement>(null);

  useEffect(() => {
    // Another tab may have saved or removed the copy.
    const look = (): void => {
      if (!document.hidden && !offlineCopy.state.saving) void offlineCopy.look();
    };
    const listening = new AbortController();
    for (const type of ['visibilitychange', 'online']) addEventListener(type, look, listening);
    void offlineCopy.look();
    return () => listening.abort();
  }, []);

  const button = (label: string, act: () => void, primary = false): JSX.Element => (
    <button
      key={label}
      type="button"
      class={primary ? 'button primary' : 'button'}
      disabled={held === 'unknown'}
      onClick={() => {
        // The button is about to go, and the keyboard's place must not go with it.
        root.current?.focus({ preventScroll: true });
        setRemoving(false);
        act();
      }}
    >
      {label}
    </button>
  );
  const actions = (): (JSX.Element | false)[] => {
    if (saving) return [button('Cancel', offlineCopy.cancel)];
    if (removing)
      return [button('Yes, remove it', offlineCopy.remove), button('Keep it', () => undefined, true)];
    return [
      save !== undefined && button(save, offlineCopy.save, true),
      (held === 'saved' || held === 'partial') && button('Remove the copy', () => setRemoving(true)),
    ];
  };

  return (
    <div ref={root} class="offline-row js-only" tabIndex={-1} data-offline={saving ? 'saving' : held}>
      <Mark name={mark} />
      <div>
        <div role="status">
          <strong>{removing ? 'Remove the offline copy?' : title}</strong>
          <p>
            {removing ? 'The course will need the network again. Your progress and your SQL stay.' : text}
          </p>
        </div>
        <div role="alert">
          {trouble && held !== 'impossible' && <p class="offline-remedy">{REMEDIES[trouble]}</p>}
        </div>
        {saving && (
          <p class="offline-progress">
            <progress
              key={saving.progress === null}
              aria-label="Download"
              max={saving.progress?.total}
              value={saving.progress?.done}
            />
            {saving.progress
              ? `${formatBytes(saving.progress.done)} of ${formatBytes(saving.progress.total)}`
              : 'Getting ready, or waiting for another tab'}
          </p>
        )}
        <div class="actions">{actions()}</div>
      </div>
    </div>
  );
}
