import type { JSX } from 'preact';
import type { JoinReport, JoinStrategy } from '../../engine/report.ts';
import { bytesSent } from '../../lab/figures/joins.ts';
import { formatBytes, formatNumber, plural } from '../../lab/format.ts';
import { positionOf } from '../../lab/knobs/scale.ts';
import type { Side } from '../../plan/operators.ts';
import { SIDES } from '../../plan/tree.ts';
import { layOutJoin, type Movement, type Route, type SideLayout } from './join-layout.ts';
import { type Bar, Bars } from './shared/Bars.tsx';
import { Checklist } from './shared/Checklist.tsx';
import { Legend } from './shared/Legend.tsx';
import { usePicker } from './shared/picker.ts';
import { Why } from './shared/Why.tsx';
import type { ViewProps } from './view.ts';

const MOVEMENTS: Record<Movement, { verb: string; legend: string; input: string }> = {
  shuffle: { verb: 'shuffled', legend: 'Shuffled by key', input: 'its share of the keys from every task of' },
  broadcast: { verb: 'broadcast', legend: 'Broadcast', input: 'its worker’s whole copy of' },
  repeated: { verb: 'read repeatedly', legend: 'Read again for each partner', input: 'one partition of' },
  none: { verb: 'not moved', legend: 'Joined in place', input: 'one partition of' },
};

const METHODS: Record<JoinStrategy, (build: string) => string> = {
  BroadcastHashJoin: (build) => `It looks each row up in a hash table of ${build}.`,
  ShuffledHashJoin: (build) => `It builds a hash table of its part of ${build}, and looks each row up in it.`,
  SortMergeJoin: () => 'It sorts both by key, and walks through them in step.',
  BroadcastNestedLoopJoin: (build) => `It tests each row against every row of ${build}.`,
  CartesianProduct: () => 'It tests every pair of rows.',
  RangeJoin: () => 'It tests the pairs that share a bin.',
};

interface FlowProps {
  join: JoinReport;
  side: Side;
  layout: SideLayout;
  picked: number | null;
}

function Flow({ join, side, layout: { movement, sources, routes }, picked }: FlowProps): JSX.Element {
  const { label, rows, sourceTasks, estimatedBytes } = join[side];
  const drawn = (some: Route[]): string => some.map(({ path }) => path).join('');
  return (
    <div class="join-side" data-side={side} data-movement={movement}>
      <p class="view-head">
        <code>{label}</code>{' '}
        <span>
          {plural(rows, 'row')} in {plural(sourceTasks, 'task')}, planned as {formatBytes(estimatedBytes)}
        </span>
      </p>
      <div class="join-sources">
        {Array.from({ length: sources }, (_, index) => (
          <i key={index} class="join-source" />
        ))}
      </div>
      <div class="join-routes">
        <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
          <path d={drawn(routes)} data-faint={picked !== null || undefined} />
          {picked !== null && (
            <path class="join-picked" d={drawn(routes.filter(({ serves }) => serves.includes(picked)))} />
          )}
        </svg>
        {movement === 'broadcast' && <span>driver</span>}
      </div>
    </div>
  );
}

function JoinFlow({
  join,
  scale,
  options,
}: { join: JoinReport; scale: number } & ViewProps<'join'>): JSX.Element {
  const { workers, tasks, sides, whole } = layOutJoin(join);
  const picker = usePicker(tasks);
  const { picked } = picker;
  const inputs = SIDES.map((side) => `${MOVEMENTS[sides[side].movement].input} ${join[side].label}`);
  const bars = SIDES.map((side): Bar => {
    const { label, moved, copies } = join[side];
    const value = bytesSent(join[side], scale);
    return {
      label: `${label}, ${MOVEMENTS[sides[side].movement].verb}${copies > 1 ? ` × ${formatNumber(copies)}` : ''}`,
      value,
      text: formatBytes(value),
      colour: moved === 'broadcast' ? 'broadcast' : 'shuffled',
    };
  });
  return (
    <figure class="view">
      <figcaption class="view-head">
        <strong>
          {join.strategy}, {join.type}
        </strong>{' '}
        <span>
          {plural(join.tasks, 'task')} on {plural(join.workers, 'worker')}
        </span>
      </figcaption>
      <div>
        <Flow join={join} side="left" layout={sides.left} picked={picked} />
        <div class="join-workers">
          {workers.map((own, worker) => (
            <div key={worker} style={{ flexGrow: own.length }}>
              {own.map((task) => (
                <button key={task} {...picker.mark(task)} aria-label={`Task ${task + 1} of the join`}>
                  {task + 1}
                </button>
              ))}
            </div>
          ))}
        </div>
        <Flow join={join} side="right" layout={sides.right} picked={picked} />
      </div>
      <Legend
        entries={[
          { mark: <i class="join-source" />, label: 'A partition' },
          { mark: <i class="join-worker-mark" />, label: 'A worker, with its join tasks' },
          ...[...new Set(SIDES.map((side) => sides[side].movement))].map((movement) => ({
            mark: <i class="join-route-mark" data-movement={movement} />,
            label: MOVEMENTS[movement].legend,
          })),
          !whole && { mark: null, label: 'Only the first tasks and workers are drawn' },
        ]}
      />
      <Why prompt="Select a task to see where its rows come from." picker={picker} noun="task">
        {picked !== null &&
          `Task ${picked + 1} reads ${inputs.join(', and ')}. ${METHODS[join.strategy](join[join.buildSide ?? 'right'].label)}`}
      </Why>
      <Bars bars={bars} max={positionOf(options.barsEnd ?? '') ?? 0} />
      {options.checks && <Checklist checks={join.selection} failure="Ruled out" />}
    </figure>
  );
}

/** How the rows of each join reach its tasks, and why Spark chose that way. */
export function JoinView(props: ViewProps<'join'>): JSX.Element {
  const joins = props.statements.flatMap(({ joins, scale }) => joins.map((join) => ({ join, scale })));
  if (joins.length === 0) return <p class="view-empty">This statement ran no join.</p>;
  return (
    <div class="view-parts">
      {joins.map((each, index) => (
        <JoinFlow key={index} {...props} {...each} />
      ))}
    </div>
  );
}
