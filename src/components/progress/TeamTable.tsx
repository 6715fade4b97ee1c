import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { attemptAt, countAnswers, countSolved, type ListedChapter } from '../../progress/standing.ts';
import { type Member, nameOf } from '../../progress/team.ts';
import { Inline } from '../views/shared/Inline.tsx';
import { AttemptText } from './AttemptText.tsx';
import { formatMoment } from './dates.ts';

interface Props {
  members: Member[];
  chapters: ListedChapter[];
  onRemove: (member: Member) => void;
}

interface Column {
  id: string;
  title: string;
  /** The chapter's name, unless it has several challenges. */
  heading: string;
}

function columnsOf({ title, challenges, slug }: ListedChapter): Column[] {
  return challenges.map((challenge) => ({
    ...challenge,
    heading: slug && challenges.length === 1 ? title : challenge.title,
  }));
}

function AttemptDialog({
  member,
  column,
  onClose,
}: {
  member: Member;
  column: Column;
  onClose: () => void;
}): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  // Before the paint, or a key pressed right after the click would reach the page behind.
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} class="attempt-dialog" aria-labelledby="attempt-title" onClose={onClose}>
      <form method="dialog">
        <h3 id="attempt-title">
          <bdi>{nameOf(member)}</bdi>: <Inline text={column.title} />
        </h3>
        <button type="submit" class="button">
          Close
        </button>
      </form>
      <AttemptText attempt={attemptAt(member.progress, column.id)} />
    </dialog>
  );
}

export function TeamTable({ members, chapters, onRemove }: Props): JSX.Element {
  const [shown, setShown] = useState<{ member: Member; column: Column } | null>(null);
  const columns = chapters.flatMap(columnsOf);

  const cell = (member: Member, column: Column): JSX.Element => {
    const { solved, sql } = attemptAt(member.progress, column.id);
    return (
      <td key={column.id} data-challenge={column.id}>
        {sql === null ? (
          <span class="visually-hidden">Not started</span>
        ) : (
          <button
            type="button"
            class="outcome"
            data-outcome={solved ? 'solved' : 'started'}
            onClick={() => setShown({ member, column })}
          >
            <span class="visually-hidden">{solved ? 'Solved, score ' : 'Started '}</span>
            {solved?.score ?? '…'}
          </button>
        )}
      </td>
    );
  };

  return (
    <>
      <div class="team-table">
        <table>
          <thead>
            <tr>
              <th scope="col">Learner</th>
              <th scope="col">Solved</th>
              <th scope="col">Questions right</th>
              {columns.map(({ id, heading }) => (
                <th key={id} scope="col" class="slanted">
                  <span>{heading}</span>
                </th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody>
            {members.map((member) => {
              const challenges = countSolved(member.progress, chapters);
              const answers = countAnswers(member.progress, chapters);
              return (
                <tr key={`${member.fileName} ${member.exportedAt}`}>
                  <th scope="row" title={member.fileName}>
                    {nameOf(member)} <small>{formatMoment(member.exportedAt)}</small>
                  </th>
                  <td>
                    {challenges.solved} of {challenges.of}
                  </td>
                  <td>
                    {answers.right} of {answers.of}
                  </td>
                  {columns.map((column) => cell(member, column))}
                  <td>
                    <button
                      type="button"
                      class="button quiet"
                      aria-label={`Remove ${nameOf(member)}`}
                      onClick={() => onRemove(member)}
                    >
                      ×
                    </button>
                  </td>
                </tr>
              );
            })}
          </tbody>
          <tfoot>
            <tr>
              <th scope="row" colSpan={3}>
                Solved by
              </th>
              {columns.map(({ id }) => (
                <td key={id}>{members.filter(({ progress }) => progress.solved.has(id)).length}</td>
              ))}
              <td />
            </tr>
          </tfoot>
        </table>
      </div>
      <p class="team-legend">
        A number is a best score. Three dots mark a draft that has not passed. Select either to see the SQL.
      </p>
      {shown && <AttemptDialog {...shown} onClose={() => setShown(null)} />}
    </>
  );
}
