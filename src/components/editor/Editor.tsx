import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { TableSummary } from '../../engine/report.ts';
import { type EditorLines, narrowLines } from './lines.ts';
import type { MountedEditor } from './monaco.ts';
import { type Mark, SqlText } from './SqlText.tsx';
import { editorsTurn } from './turn.ts';

export interface EditorProps {
  label: string;
  value: string;
  /** On a wide screen, the height never follows the typing. */
  lines: EditorLines;
  marks: Mark[];
  tables: TableSummary[];
  editable: boolean;
  /** Load Monaco now, without waiting for the focus. */
  upgrade: boolean;
  onChange: (sql: string) => void;
  onRun: () => void;
}

/** One import serves all editors: Safari ends a second one early while the module still awaits. */
let loading: Promise<typeof import('./monaco.ts')> | undefined;

/** A textarea, which gives way to Monaco except on touch devices, where Monaco cannot select or paste. */
export function Editor(props: EditorProps): JSX.Element {
  const { label, value, lines, marks, editable, upgrade, onChange, onRun } = props;
  const host = useRef<HTMLDivElement>(null);
  const textarea = useRef<HTMLTextAreaElement>(null);
  const latest = useRef(props);
  latest.current = props;
  const [focused, setFocused] = useState(false);
  const [monaco, setMonaco] = useState<MountedEditor>();

  const wanted = upgrade || focused;
  useEffect(() => {
    if (!wanted || monaco || matchMedia('(pointer: coarse)').matches) return;
    let cancelled = false;
    loading ??= import('./monaco.ts');
    loading.then(
      async ({ mountEditor }) => {
        await editorsTurn();
        if (!cancelled && host.current && textarea.current)
          setMonaco(mountEditor(host.current, textarea.current, () => latest.current));
      },
      // If the download fails, the textarea still does the job.
      () => {
        loading = undefined;
      },
    );
    return () => {
      cancelled = true;
    };
  }, [wanted, monaco]);
  useLayoutEffect(() => monaco?.show(value, marks), [monaco, value, marks]);

  return (
    <div
      class="editor"
      style={{ '--lines': lines.wide, '--narrow-lines': Math.max(lines.narrow, narrowLines(value)) }}
    >
      <div ref={host} class="editor-monaco" />
      {!monaco && (
        <div class="editor-plain">
          <div aria-hidden="true">
            <SqlText sql={`${value}\n`} marks={marks} />
          </div>
          <textarea
            ref={textarea}
            aria-label={label}
            value={value}
            readOnly={!editable}
            spellcheck={false}
            autocapitalize="off"
            autocomplete="off"
            autocorrect="off"
            onFocus={() => setFocused(true)}
            onInput={(event) => onChange(event.currentTarget.value)}
            onKeyDown={(event) => {
              if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
              event.preventDefault();
              onRun();
            }}
          />
        </div>
      )}
    </div>
  );
}
