import type { ComponentChildren, ComponentType, JSX } from 'preact';
import { useErrorBoundary, useLayoutEffect, useMemo } from 'preact/hooks';
import type { StatementReport } from '../../engine/report.ts';
import { type LabRun, statementsOf } from '../../lab/run.ts';
import type { View } from '../../lab/views/index.ts';
import { VIEWS } from '../views/index.ts';
import { EditorSql } from '../views/shared/editor-sql.ts';
import type { ViewProps } from '../views/view.ts';

type Shared = ViewProps<View['type']>;

interface Props extends Pick<Shared, 'lab' | 'sweep'> {
  run: LabRun;
  runBefore?: LabRun | null;
  soFar?: LabRun | null;
  /** The statement that the learner chose to look at. */
  picked?: StatementReport;
  /** Absent while the site is built. */
  setKnob?: Shared['setKnob'];
}

const MOST_STATEMENTS = 200;

/** A view that fails on an odd run must leave the rest of the lab working, and try again on the next. */
function Guarded({ run, children }: { run: LabRun; children: ComponentChildren }): ComponentChildren {
  const [error, reset] = useErrorBoundary((thrown) => reportError(thrown));
  useLayoutEffect(() => void (error && reset()), [run]);
  return error ? (
    <p class="view-empty">This picture cannot show this run. Try the Plan and Rows tabs.</p>
  ) : (
    children
  );
}

function Views({ run, runBefore, soFar, picked, setKnob = () => undefined, ...shared }: Props): JSX.Element {
  return (
    <div class="lab-views">
      {shared.lab.views.map((options, index) => {
        const Component = VIEWS[options.type] as ComponentType<Shared>;
        const scope = 'of' in options ? options.of : undefined;
        const statements = picked ? [picked] : statementsOf(run, scope);
        const before = runBefore && !picked ? statementsOf(runBefore, scope) : [];
        return (
          <div key={index} class="view" data-view={options.type}>
            {options.title && <p class="eyebrow">{options.title}</p>}
            {statements.length > MOST_STATEMENTS && (
              <p class="view-note">Only the last {MOST_STATEMENTS} statements are drawn.</p>
            )}
            <Guarded run={run}>
              <Component
                {...shared}
                options={options}
                statements={statements.slice(-MOST_STATEMENTS)}
                before={before.slice(-MOST_STATEMENTS)}
                soFar={soFar && !picked ? statementsOf(soFar, scope) : undefined}
                setKnob={setKnob}
              />
            </Guarded>
          </div>
        );
      })}
    </div>
  );
}

export function Picture({ sql, ...props }: Props & { sql: string }): JSX.Element {
  // Given the same element, Preact skips it. Most changes of a lab's state leave its picture alone.
  const views = useMemo(() => <Views {...props} />, Object.values(props));
  return <EditorSql.Provider value={sql}>{views}</EditorSql.Provider>;
}
