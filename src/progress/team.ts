/** Several learners' files side by side. */
import { stringify } from 'csv-stringify/browser/esm/sync';
import { type ProgressFile, writeProgressFile } from './file.ts';
import { attemptAt, countAnswers, type ListedChapter } from './standing.ts';

export const MAX_MEMBERS = 500;

export interface Member extends ProgressFile {
  fileName: string;
}

export function nameOf({ progress, fileName }: Member): string {
  return progress.profile.get('name')?.text.trim() || fileName;
}

/** Two people may share a name, so only a second copy of the same export is left out. */
export function withMember(members: Member[], member: Member): Member[] {
  const isCopy = (other: Member): boolean =>
    other.exportedAt === member.exportedAt && writeProgressFile(other) === writeProgressFile(member);
  if (members.some(isCopy)) return members;
  return [...members, member].sort(
    (a, b) => nameOf(a).localeCompare(nameOf(b), 'en') || b.exportedAt - a.exportedAt,
  );
}

function rowsOf(member: Member, chapter: ListedChapter): Record<string, string | number>[] {
  const answers = countAnswers(member.progress, [chapter]);
  return chapter.challenges.map(({ id }) => {
    const { solved, sql } = attemptAt(member.progress, id);
    return {
      name: nameOf(member),
      file: member.fileName,
      chapter: chapter.title,
      lab: id,
      status: solved ? 'solved' : sql === null ? 'not started' : 'started',
      score: solved?.score ?? '',
      solved_at: solved ? new Date(solved.at).toISOString() : '',
      figures: solved?.figures.map(({ label, value }) => `${label}: ${value}`).join('; ') ?? '',
      questions_right: answers.right,
      questions: answers.of,
      sql: sql ?? '',
    };
  });
}

/** A row for each learner and challenge. A cell that a spreadsheet would take for a formula starts with an apostrophe. */
export function teamCsv(members: Member[], chapters: ListedChapter[]): string {
  return stringify(
    members.flatMap((member) => chapters.flatMap((chapter) => rowsOf(member, chapter))),
    {
      header: true,
      // Without it, Excel reads the file in a legacy encoding.
      bom: true,
      record_delimiter: 'windows',
      // Quoted throughout, for spreadsheets that split at semicolons.
      quoted_string: true,
      escape_formulas: true,
      // Some spreadsheets skip leading space before they look for a formula.
      cast: { string: (text) => text.trimStart() },
    },
  );
}
