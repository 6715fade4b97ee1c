import { slug } from 'github-slugger';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { plural } from '../../lab/format.ts';
import { importProgress, readProgressFile, writeProgressFile } from '../../progress/file.ts';
import type { Kind, Progress } from '../../progress/records.ts';
import type { Change } from '../../progress/saved.ts';
import { useDrop } from '../site/drop.ts';
import { FileButton } from '../site/FileButton.tsx';
import { saveFile } from '../site/save-file.ts';
import { today } from './dates.ts';
import { type Message, Messages, refusal } from './Messages.tsx';
import { saved, savedInTab } from './saved.ts';

const COUNTED: [Kind, string][] = [
  ['solved', 'best score'],
  ['answers', 'answer'],
  ['drafts', 'draft'],
];

function describe(changes: Change[]): string {
  const counts = COUNTED.flatMap(([kind, noun]) => {
    const count = changes.filter((change) => change.kind === kind).length;
    return count > 0 ? plural(count, noun) : [];
  });
  return counts.length > 0
    ? `It added ${new Intl.ListFormat('en-GB').format(counts)}.`
    : 'You had all of its work already.';
}

async function importFile(file: File): Promise<Message> {
  try {
    const changes = importProgress(saved, (await readProgressFile(file)).progress);
    return { text: `Imported ${file.name}. ${describe(changes)}`, isError: false };
  } catch (error) {
    return refusal(error, 'Nothing was changed.');
  }
}

export function Transfer({ progress }: { progress: Progress }): JSX.Element {
  const [messages, setMessages] = useState<Message[]>([]);
  const name = progress.profile.get('name')?.text ?? '';
  const say = (text: string): void => setMessages([{ text, isError: false }]);

  const importFiles = async (files: FileList): Promise<void> =>
    setMessages(await Promise.all([...files].map(importFile)));
  const exportFile = (): void => {
    const fileName = ['lakehouse-lab-progress', slug(name.trim()), today()].filter(Boolean).join('-');
    const text = writeProgressFile({ exportedAt: Date.now(), progress: saved.all() });
    say(`Saved ${saveFile(`${fileName}.json`, text, 'application/json')}.`);
  };
  const erase = (): void => {
    if (
      !confirm(
        'Erase your scores, answers and drafts from this browser? Only an exported file can bring them back.',
      )
    )
      return;
    saved.erase();
    savedInTab.erase();
    say('Your progress has been erased.');
  };

  return (
    <section
      class="card transfer js-only"
      aria-labelledby="your-file"
      {...useDrop(({ files }) => importFiles(files))}
    >
      <h2 id="your-file" class="panel-title">
        Your file
      </h2>
      <p>One file holds your scores, answers and SQL. Take it to another browser, or send it to your lead.</p>
      <label>
        Your name <small>(optional, for your lead)</small>
        <input
          type="text"
          autocomplete="name"
          maxLength={80}
          value={name}
          onInput={({ currentTarget }) =>
            saved.write('profile', 'name', { text: currentTarget.value, at: Date.now() })
          }
        />
      </label>
      <div class="actions">
        <button type="button" class="button primary" onClick={exportFile}>
          Export
        </button>
        <FileButton label="Import" onFiles={importFiles} />
        <button type="button" class="button quiet" onClick={erase}>
          Erase…
        </button>
      </div>
      <p>Import adds to what is here. It never lowers a score or replaces a draft.</p>
      <Messages messages={messages} />
    </section>
  );
}
