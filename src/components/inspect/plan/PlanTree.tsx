import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { PlanInspection, PlanRow } from '../../../inspect/plan/index.ts';
import { formatNumber } from '../../../lab/format.ts';

const ROWS_AT_ONCE = 600;

interface Props {
  inspection: PlanInspection;
  /** The rows of the finding that the reader asked to see. */
  picked: number[];
}

/** Each row's depth among the rows that are shown. */
function withDepths(rows: [number, PlanRow][]): { index: number; row: PlanRow; depth: number }[] {
  const above: number[] = [];
  return rows.map(([index, row]) => {
    while ((above.at(-1) ?? -1) >= row.depth) above.pop();
    return { index, row, depth: above.push(row.depth) - 1 };
  });
}

export function PlanTree({ inspection, picked }: Props): JSX.Element {
  const [showsAll, setShowsAll] = useState(false);
  const [wantsInitial, setWantsInitial] = useState(false);
  const [wanted, setWanted] = useState(ROWS_AT_ONCE);
  const list = useRef<HTMLOListElement>(null);
  const showsInitial = wantsInitial && inspection.initialRows.length > 0;
  const problems = showsInitial ? [] : inspection.findings.filter(({ severity }) => severity !== 'info');
  const flagged = new Set(problems.flatMap(({ rows }) => rows));
  const rows = [...(showsInitial ? inspection.initialRows : inspection.rows).entries()];
  const shown = withDepths(
    rows.filter(([index, row]) => showsAll || !row.isPlumbing || picked.includes(index)),
  );
  const length = Math.max(wanted, shown.findIndex(({ index }) => index === picked[0]) + 1);

  useEffect(() => setWantsInitial(false), [picked]);
  useEffect(() => {
    const row = list.current?.querySelector<HTMLElement>('[data-picked="true"] summary');
    row?.focus({ preventScroll: true });
    row?.scrollIntoView({ block: 'center' });
  }, [picked, showsInitial]);

  return (
    <>
      <div class="actions tree-options">
        <label>
          <input type="checkbox" checked={showsAll} onChange={() => setShowsAll(!showsAll)} /> Show
          projections, sorts and stages
        </label>
        {inspection.initialRows.length > 0 && (
          <label>
            <input type="checkbox" checked={showsInitial} onChange={() => setWantsInitial(!showsInitial)} />{' '}
            Show the initial plan
          </label>
        )}
      </div>
      <ol class="card operator-tree" ref={list}>
        {shown.slice(0, length).map(({ index, row, depth }) => (
          <li
            key={index}
            data-role={row.role}
            data-inner={row.isInner}
            data-picked={!showsInitial && picked.includes(index)}
            style={{ '--depth': depth }}
          >
            <details>
              <summary>
                <span class="visually-hidden">Level {depth + 1}: </span>
                {row.role !== 'other' && <span class="role">{row.role}</span>}
                <strong>{row.name}</strong> <code>{row.summary}</code>
                {flagged.has(index) && <span class="flag">Finding</span>}
                {row.role !== 'other' && <span class="meaning">{row.explanation}</span>}
              </summary>
              <p>
                {row.role === 'other' && row.explanation}{' '}
                {row.isInner && 'It is in a subquery or a cached plan, and is not counted.'} Line {row.line}:
              </p>
              <pre>{row.text}</pre>
            </details>
          </li>
        ))}
      </ol>
      {shown.length > length && (
        <button type="button" class="button" onClick={() => setWanted(length + ROWS_AT_ONCE)}>
          Show more ({formatNumber(shown.length - length)} left)
        </button>
      )}
    </>
  );
}
