import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { plural } from '../../lab/format.ts';
import { readProgressFile } from '../../progress/file.ts';
import { type ListedChapter, withOtherLabs } from '../../progress/standing.ts';
import { MAX_MEMBERS, type Member, teamCsv, withMember } from '../../progress/team.ts';
import { useDrop } from '../site/drop.ts';
import { FileButton } from '../site/FileButton.tsx';
import { saveFile } from '../site/save-file.ts';
import { today } from './dates.ts';
import { type Message, Messages, refusal } from './Messages.tsx';
import { TeamTable } from './TeamTable.tsx';

interface Props {
  course: ListedChapter[];
  tracks: { title: string; chapters: ListedChapter[] }[];
}

async function readMembers(files: File[]): Promise<{ read: Member[]; refusals: Message[] }> {
  const [read, refusals]: [Member[], Message[]] = [[], []];
  for (const file of files) {
    try {
      read.push({ ...(await readProgressFile(file)), fileName: file.name });
    } catch (error) {
      refusals.push(refusal(error, 'It was left out.'));
    }
  }
  return { read, refusals };
}

/** The files stay in this page's memory, apart from the lead's own progress. */
export function TeamProgress({ course, tracks }: Props): JSX.Element {
  const [members, setMembers] = useState<Member[]>([]);
  const [messages, setMessages] = useState<Message[]>([]);
  const [track, setTrack] = useState(-1);
  const chapters =
    tracks[track]?.chapters ??
    withOtherLabs(
      course,
      members.map(({ progress }) => progress),
    );

  const add = async (files: FileList): Promise<void> => {
    if (members.length + files.length > MAX_MEMBERS)
      return setMessages([
        { text: `The table takes at most ${MAX_MEMBERS} files, so these were left out.`, isError: true },
      ]);
    const { read, refusals } = await readMembers([...files]);
    setMembers((current) => read.reduce(withMember, current));
    setMessages([
      ...(read.length > 0 ? [{ text: `Read ${plural(read.length, 'file')}.`, isError: false }] : []),
      ...refusals,
    ]);
  };
  const saveCsv = (): void =>
    void saveFile(`lakehouse-lab-team-${today()}.csv`, teamCsv(members, chapters), 'text/csv');

  return (
    <div class="team-progress js-only" {...useDrop(({ files }) => add(files))}>
      <div class={members.length === 0 ? 'drop-zone' : 'actions'}>
        {members.length === 0 && <p>Drop your team’s progress files here.</p>}
        <FileButton
          label={members.length === 0 ? 'Choose team files' : 'Add team files'}
          multiple
          onFiles={add}
        />
        {members.length > 0 && (
          <>
            <select
              aria-label="Challenges shown"
              value={track}
              onChange={({ currentTarget }) => setTrack(Number(currentTarget.value))}
            >
              <option value={-1}>The whole course</option>
              {tracks.map(({ title }, index) => (
                <option key={title} value={index}>
                  Track: {title}
                </option>
              ))}
            </select>
            <button type="button" class="button primary" onClick={saveCsv}>
              Save as CSV
            </button>
          </>
        )}
      </div>
      <Messages messages={messages} />
      {members.length > 0 && (
        <TeamTable
          members={members}
          chapters={chapters}
          onRemove={(member) => setMembers(members.filter((other) => other !== member))}
        />
      )}
    </div>
  );
}
