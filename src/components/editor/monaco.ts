/** Loaded on demand, with only the features that a lab needs. */

import './await-turn.ts';
import { editor, KeyCode, KeyMod, MarkerSeverity, Range, Selection } from 'monaco-editor/editor';
import { watched } from '../offline/load.ts';
import 'monaco-editor/editor/contrib/suggest/browser/suggestController';
import EditorWorker from 'monaco-editor/editor/editor.worker?worker';
import 'monaco-editor/features/bracketMatching/register';
import 'monaco-editor/features/codicon/register';
import 'monaco-editor/features/comment/register';
import 'monaco-editor/features/hover/register';
import 'monaco-editor/features/linesOperations/register';
import 'monaco-editor/features/wordOperations/register';
import type { EditorProps } from './Editor.tsx';
import { LANGUAGE, registerLanguage } from './language.ts';
import type { Mark } from './SqlText.tsx';
import { colourNow, followSiteTheme } from './theme.ts';

export interface MountedEditor {
  show: (value: string, marks: Mark[]) => void;
}

const PADDING = 12;

const OPTIONS: editor.IStandaloneEditorConstructionOptions = {
  language: LANGUAGE,
  automaticLayout: true,
  // These match editor.css, so that the text stays put when Monaco takes over.
  padding: { top: PADDING, bottom: PADDING },
  lineNumbersMinChars: 3,
  lineDecorationsWidth: 12,
  wordWrap: 'on',
  tabSize: 2,
  tabFocusMode: true,
  // Enter always makes a new line, and Tab takes the suggestion.
  acceptSuggestionOnEnter: 'off',
  scrollbar: { alwaysConsumeMouseWheel: false, verticalScrollbarSize: 8, useShadows: false },
  scrollBeyondLastLine: false,
  fixedOverflowWidgets: true,
  minimap: { enabled: false },
  guides: { indentation: false },
  folding: false,
  overviewRulerLanes: 0,
  overviewRulerBorder: false,
  renderLineHighlight: 'none',
  wordBasedSuggestions: 'off',
  editContext: false,
};

const owners = new WeakMap<editor.ITextModel, () => EditorProps>();

globalThis.MonacoEnvironment = { getWorker: () => watched(new EditorWorker()) };
registerLanguage((model) => owners.get(model)?.().tables ?? []);
followSiteTheme();
void document.fonts.ready.then(() => editor.remeasureFonts());

/** The part of `next` that differs from `current`, widened to whole words. */
function changedPart(current: string, next: string): { start: number; kept: number } {
  const shorter = Math.min(current.length, next.length);
  let [start, kept] = [0, 0];
  while (start < shorter && current[start] === next[start]) start++;
  while (kept < shorter - start && current.at(-1 - kept) === next.at(-1 - kept)) kept++;
  while (/[\w-]/.test(next[start - 1] ?? '')) start--;
  while (kept > 0 && /[\w-]/.test(next.at(-kept) ?? '')) kept--;
  return { start, kept };
}

function typeOf(host: HTMLElement): { fontFamily: string; fontSize: number; lineHeight: number } {
  const { fontFamily, fontSize, lineHeight } = getComputedStyle(host);
  return { fontFamily, fontSize: Number.parseFloat(fontSize), lineHeight: Number.parseFloat(lineHeight) };
}

/** Monaco lays out its own text, so it is told when the type changes size, and says how many lines it fills. */
function followStyles(view: editor.IStandaloneCodeEditor, host: HTMLElement): void {
  const countLines = (): void => {
    // A hidden editor has no width, and wraps after every letter.
    if (host.clientWidth === 0) return;
    const lines = (view.getContentHeight() - 2 * PADDING) / view.getOption(editor.EditorOption.lineHeight);
    host.parentElement?.style.setProperty('--text-lines', String(Math.round(lines)));
  };
  view.onDidContentSizeChange(countLines);
  view.onDidLayoutChange(() => queueMicrotask(() => view.updateOptions(typeOf(host))));
  countLines();
}

/** Takes over from the textarea, with its text, selection and focus. */
export function mountEditor(
  host: HTMLElement,
  textarea: HTMLTextAreaElement,
  props: () => EditorProps,
): MountedEditor {
  const model = editor.createModel(textarea.value, LANGUAGE);
  model.setEOL(editor.EndOfLineSequence.LF);
  owners.set(model, props);
  const view = editor.create(host, { ...OPTIONS, ...typeOf(host), model, ariaLabel: props().label });
  followStyles(view, host);
  colourNow(model);
  const [anchor, caret] = [
    model.getPositionAt(textarea.selectionStart),
    model.getPositionAt(textarea.selectionEnd),
  ];
  view.setSelection(Selection.fromPositions(anchor, caret));
  if (document.activeElement === textarea) view.focus();

  const turned = view.createDecorationsCollection();
  model.onDidChangeContent(() => {
    turned.clear();
    props().onChange(model.getValue());
  });
  view.addAction({
    id: 'run',
    label: 'Run',
    keybindings: [KeyMod.CtrlCmd | KeyCode.Enter],
    run: () => props().onRun(),
  });

  // An edit, unlike setValue, can be undone. Marking it shows what the knob did.
  const replace = (value: string): void => {
    const current = model.getValue();
    const { start, kept } = changedPart(current, value);
    const upTo = (length: number): Range =>
      Range.fromPositions(model.getPositionAt(start), model.getPositionAt(length - kept));
    model.pushStackElement();
    model.pushEditOperations(
      view.getSelections(),
      [{ range: upTo(current.length), text: value.slice(start, value.length - kept) }],
      () => null,
    );
    model.pushStackElement();
    colourNow(model);
    const range = upTo(value.length);
    if (range.endLineNumber - range.startLineNumber < 2)
      turned.set([{ range, options: { className: 'editor-turned' } }]);
    view.revealPositionInCenterIfOutsideViewport(range.getStartPosition());
  };

  let shownMarks = '[]';
  return {
    show: (value, marks) => {
      if (value !== model.getValue()) replace(value);
      if (JSON.stringify(marks) === shownMarks) return;
      shownMarks = JSON.stringify(marks);
      const markers = marks.map(({ line, column, endLine, endColumn, message, level }) => ({
        startLineNumber: line,
        startColumn: column,
        endLineNumber: endLine,
        endColumn,
        message,
        severity: level === 'error' ? MarkerSeverity.Error : MarkerSeverity.Warning,
      }));
      editor.setModelMarkers(model, 'lab', markers);
      const error = marks.find(({ level }) => level === 'error');
      if (error) view.revealLineInCenterIfOutsideViewport(error.line);
    },
  };
}
