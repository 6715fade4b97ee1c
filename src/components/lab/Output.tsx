import type { ComponentChildren, JSX } from 'preact';
import { useId, useState } from 'preact/hooks';
import { headline } from '../../lab/headline.ts';
import { statementsOf } from '../../lab/run.ts';
import { SqlText } from '../editor/SqlText.tsx';
import { usePicker } from '../views/shared/picker.ts';
import type { LabController } from './controller.ts';
import type { LabOutline } from './outline.ts';
import { TableList } from './SampleTables.tsx';
import type { LabState } from './state.ts';

export type Tab = 'Picture' | 'Plan' | 'Rows' | 'Tables' | 'Solution';

interface Props {
  lab: LabOutline;
  state: LabState;
  controller: LabController;
  awake: boolean;
  tab: Tab;
  onTab: (tab: Tab) => void;
  children: ComponentChildren;
}

export function Output({ lab, state, controller, awake, tab, onTab, children }: Props): JSX.Element {
  const { run, runBefore, soFar, loaded, solution, sql, sweep } = state;
  const live = run && loaded && { run, lab: loaded.lab, ...loaded.panels };
  const id = useId();
  const tabs: Tab[] = ['Picture', 'Plan', 'Rows'];
  if (!lab.keepState) tabs.push('Tables');
  if (solution !== null) tabs.push('Solution');
  const picker = usePicker(tabs.length, {
    current: tabs.indexOf(tab),
    state: 'aria-selected',
    onPick: (index) => {
      const next = tabs[index] ?? 'Picture';
      if (next === 'Plan' || next === 'Rows') controller.wake();
      onTab(next);
    },
  });

  // The choice holds while the script keeps its length, as it does when a knob turns.
  const statements = run ? statementsOf(run, 'all') : [];
  const [choice, setChoice] = useState({ index: -1, among: 0 });
  const picked = choice.among === statements.length ? statements[choice.index] : undefined;
  const candidates = picked ? [picked] : statements;
  const waiting = (
    <p class="view-empty">{state.status === 'running' ? 'Running…' : 'Press Run to see this.'}</p>
  );

  const picture = live && (
    <live.Picture
      lab={live.lab}
      run={live.run}
      runBefore={runBefore}
      soFar={soFar}
      picked={picked}
      sql={sql}
      sweep={sweep}
      setKnob={controller.setKnob}
    />
  );

  const panels: Record<Tab, () => ComponentChildren> = {
    Picture: () => picture ?? <div onClickCapture={controller.wake}>{children}</div>,
    Plan: () =>
      live ? <live.PlanPanel plan={candidates.findLast(({ plan }) => plan)?.plan ?? null} /> : waiting,
    Rows: () =>
      live ? (
        <live.RowsTable statement={candidates.findLast(({ columns }) => columns.length > 0)} />
      ) : (
        waiting
      ),
    Tables: () => <TableList tables={state.tables} />,
    Solution: () => <SqlText sql={solution ?? ''} />,
  };

  return (
    <>
      <div class="lab-tabs js-only">
        <div role="tablist" aria-label="Output">
          {tabs.map((name, index) => (
            <button key={name} {...picker.item(index)} role="tab" aria-controls={id} disabled={!awake}>
              {name}
            </button>
          ))}
        </div>
        {statements.length > 1 && (
          <select
            aria-label="Statement"
            value={picked ? choice.index : -1}
            onChange={(event) =>
              setChoice({ index: Number(event.currentTarget.value), among: statements.length })
            }
          >
            <option value={-1}>{statements.length} statements</option>
            {statements.map((statement, index) => (
              <option key={index} value={index}>
                {index + 1}. {headline(statement.sql, 48)}
              </option>
            ))}
          </select>
        )}
      </div>
      <div id={id} class="lab-panel" role="tabpanel" aria-label={tab}>
        {panels[tab]()}
      </div>
    </>
  );
}
