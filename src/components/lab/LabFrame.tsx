import type { ComponentChildren, JSX, RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { labAnchor } from '../../site/paths.ts';
import { Editor } from '../editor/Editor.tsx';
import { SqlText } from '../editor/SqlText.tsx';
import { Announcer } from './Announcer.tsx';
import { ChallengePanel } from './ChallengePanel.tsx';
import { LabController } from './controller.ts';
import { engineStatus } from './engine/client.ts';
import { FigureList } from './FigureList.tsx';
import { KeptNotices } from './KeptNotices.tsx';
import { Knobs } from './Knobs.tsx';
import { useKeptFocus } from './keep-focus.ts';
import { LabKeeper } from './keeper.ts';
import { LabHeader } from './LabHeader.tsx';
import { Notices } from './Notices.tsx';
import { Output, type Tab } from './Output.tsx';
import type { LabOutline } from './outline.ts';
import { Examples, TableList } from './SampleTables.tsx';
import { savesData } from './saves-data.ts';
import type { Preview } from './state.ts';
import { usePart, useStore } from './store.ts';
import { TakeAway } from './TakeAway.tsx';
import { Toolbar } from './Toolbar.tsx';

interface Props {
  lab: LabOutline;
  preview: Preview;
  /** The picture that the build drew. */
  children: ComponentChildren;
}

function useSeen(element: RefObject<HTMLElement>): boolean {
  const [seen, setSeen] = useState(false);
  useLayoutEffect(() => {
    if (seen || !element.current) return;
    const observer = new IntersectionObserver((entries) =>
      setSeen(entries.some((entry) => entry.isIntersecting)),
    );
    observer.observe(element.current);
    return () => observer.disconnect();
  }, [element, seen]);
  return seen;
}

export function LabFrame({ lab, preview, children }: Props): JSX.Element {
  const [controller] = useState(() => new LabController(lab, preview));
  const state = useStore(controller);
  const [keeper] = useState(() => new LabKeeper(lab, preview.budgets, controller));
  const kept = useStore(keeper);
  const [tab, setTab] = useState<Tab>('Picture');
  const [awake, setAwake] = useState(false);
  const frame = useRef<HTMLElement>(null);
  const seen = useSeen(frame);
  const [used, setUsed] = useState(false);
  useKeptFocus(frame);

  // An ordinary effect waits for a frame, and the first ones of a page are slow.
  useLayoutEffect(() => {
    if (frame.current) void keeper.start(frame.current).then(() => setAwake(true));
  }, [keeper]);
  useLayoutEffect(() => {
    if (awake && seen && !lab.challenge && !savesData()) controller.wake();
  }, [awake, seen, lab, controller]);

  const loading = usePart(engineStatus, ({ phase }) => state.status === 'running' && phase !== 'ready');
  // Monaco is large, and loading it must neither delay the first result nor disturb a timing.
  const awaitsRun = usePart(
    engineStatus,
    ({ phase }) => !!lab.challenge && state.status === 'idle' && ['off', 'ready'].includes(phase),
  );
  const editorWanted = seen && (state.status === 'done' || awaitsRun) && !savesData();
  const loadBest = (): void => controller.load(kept.best?.sql ?? state.sql);
  const showSolution = (): void => {
    void controller.showSolution().then((shown) => shown && setTab('Solution'));
  };

  return (
    <section
      ref={frame}
      id={labAnchor(lab.id)}
      class="lab"
      data-lab={lab.id}
      data-state={loading ? 'loading' : state.status}
      aria-label={lab.title}
      onClickCapture={() => setUsed(true)}
      onKeyDownCapture={() => setUsed(true)}
    >
      <LabHeader
        lab={lab}
        bestScore={kept.best?.score}
        scale={state.run?.script.at(-1)?.scale ?? preview.scale}
      >
        <TakeAway lab={lab} controller={controller} awake={awake} />
      </LabHeader>
      <div class="lab-body">
        <div class="lab-input">
          <Editor
            label={`SQL for ${lab.title}`}
            value={state.sql}
            lines={preview.lines}
            marks={state.sql === state.ranSql ? state.notices.filter(({ inWorkload }) => !inWorkload) : []}
            tables={state.tables}
            editable={awake}
            upgrade={editorWanted}
            onChange={controller.edit}
            onRun={controller.run}
          />
          <Toolbar state={state} controller={controller} awake={awake} loading={loading} />
          <KeptNotices kept={kept} keeper={keeper} />
          <Notices id={lab.id} state={state} used={used} onRetry={controller.run} />
          {lab.workload !== null && (
            <details class="lab-workload" open={lab.workload.split('\n').length <= 10}>
              <summary>Then this workload runs</summary>
              <SqlText sql={lab.workload} />
            </details>
          )}
          <Knobs knobs={lab.knobs} sql={state.sql} awake={awake} setKnob={controller.setKnob} />
          {lab.challenge && (
            <ChallengePanel
              challenge={lab.challenge}
              budgets={preview.budgets}
              verdict={state.verdict}
              awake={awake}
              onShowSolution={showSolution}
              onLoadBest={kept.best && kept.best.sql !== state.sql ? loadBest : undefined}
            />
          )}
          <Examples examples={lab.examples} awake={awake} onPick={controller.load} />
          {lab.keepState && <TableList tables={state.tables} />}
        </div>
        <div class="lab-output" data-outdated={state.outdated ?? undefined}>
          <FigureList figures={preview.captions} values={state.figures} previous={state.previous} />
          <Output lab={lab} state={state} controller={controller} awake={awake} tab={tab} onTab={setTab}>
            {children}
          </Output>
        </div>
      </div>
      <Announcer preview={preview} state={state} used={used} />
    </section>
  );
}
