/** Turns statements into cells. Each is run as it is, marked, or replaced by a note. */
import { quoteName } from '../../plan/names.ts';
import { isSettingKey } from '../../settings/catalogue.ts';
import { IGNORED_CLUSTER } from '../../settings/keys/ignored.ts';
import type { Command } from '../../sql/ast.ts';
import { flowCalls } from './flows.ts';
import { type Cell, code, fenced, inlineCode, markdown, type Tag } from './ipynb.ts';
import { labKeyNote, withoutLabKeys } from './lab-keys.ts';
import type { Step } from './portable.ts';
import { platformNames, proprietaryNeed } from './proprietary.ts';
import { pythonComments } from './python.ts';
import type { RaceScript } from './race.ts';

/** These answer with something worth reading. */
const SHOWN: Command['kind'][] = [
  'query',
  'explain',
  'describe',
  'show-archived-files',
  'show-tables',
  'show-properties',
  'merge',
  'update',
  'delete',
  'optimize',
  'restore',
  'vacuum',
  'reorg',
];

export interface Section {
  steps: Step[];
  /** Writes SQL as a Python string. */
  quote: (sql: string) => string;
  tags: Tag[];
}

/** Spark refuses to change these in a session. */
export function isClusterKey(key: string): boolean {
  return Object.hasOwn(IGNORED_CLUSTER, key);
}

function noteFor(command: Command): string | undefined {
  if ((command.kind === 'set' || command.kind === 'reset') && isClusterKey(command.key?.text ?? '')) {
    const value = command.kind === 'set' && command.value ? ` to ${inlineCode(command.value)}` : '';
    return `Set \`${command.key?.text}\`${value} when you create the cluster. A running session cannot change it.`;
  }
  const note = labKeyNote(command);
  return note && withoutLabKeys(note);
}

function callsOf(sql: string, command: Command, { quote }: Section, cached: string[]): string[] {
  const call = (text: string): string => `run_sql(${quote(text)})`;
  if (command.kind === 'create-flow') return flowCalls(sql, quote) ?? [call(sql)];
  if (command.kind === 'create-table')
    return [
      call(
        sql.replace(
          /^CREATE\s+(OR\s+REFRESH\s+)?STREAMING\s+TABLE(\s+IF\s+NOT\s+EXISTS)?/i,
          'CREATE TABLE IF NOT EXISTS',
        ),
      ),
    ];
  if (command.kind === 'clear-cache') {
    const uncached = cached.map((name) => call(`UNCACHE TABLE IF EXISTS ${quoteName(name)}`));
    return ["# In place of CLEAR CACHE, which would empty other people's caches too.", ...uncached];
  }
  // The lab forgives quotes around a value, which Spark would take as a part of it.
  if (command.kind === 'set' && command.value !== undefined && isSettingKey(command.key?.text ?? ''))
    return [call(`SET ${command.key?.text} = ${command.value}`)];
  const shown = SHOWN.includes(command.kind) || (command.kind === 'set' && command.value === undefined);
  return [`${call(sql)}${shown ? '.show(truncate=False)' : ''}`];
}

function stepCells(step: Step, section: Section, cached: string[], race: RaceScript): Cell[] {
  if ('problem' in step) {
    const text = [step.sql, step.problem].filter(Boolean).join('\n\n');
    return [
      markdown(
        '**Not run.** The lab cannot read this statement, so it cannot tell that it keeps to this notebook’s schema.',
        fenced(withoutLabKeys(text).replace(/\b(lab)\./gi, '$1 ')),
      ),
    ];
  }
  const { sql, comments, command } = step;
  const note = noteFor(command);
  if (note) return [markdown(`- ${note}`)];
  const calls = race.holds(command)
    ? [`start_writer(${section.quote(sql)})`]
    : callsOf(sql, command, section, cached);
  const lines = [...pythonComments(comments), ...calls];
  const tags: Tag[] = command.kind === 'query' ? [...section.tags, 'query'] : section.tags;
  const need = proprietaryNeed(command);
  if (!need) return [code(lines.join('\n'), ...tags)];
  const needs = `Needs ${platformNames(need.platforms)}.`;
  return [
    markdown(`**${needs}** ${need.detail}`),
    code([`# ${needs}`, ...lines].join('\n'), ...tags, 'proprietary'),
  ];
}

/** Notes that follow each other share a cell, and so do plain settings. */
function belongTogether(first: Cell, second: Cell): boolean {
  const isNote = ({ type, text }: Cell): boolean => type === 'markdown' && text.startsWith('- ');
  const isSetting = ({ text, tags }: Cell): boolean =>
    /^(#.*\n)*run_sql\("SET /.test(text) && !tags.includes('proprietary');
  return [isNote, isSetting].some((is) => is(first) && is(second));
}

/** `cached` names all that the notebook ever caches. */
export function sectionCells(section: Section, cached: string[], race: RaceScript): Cell[] {
  const cells: Cell[] = [];
  const own = section.steps.flatMap((step) => [
    ...('command' in step ? race.before(step.command) : []),
    ...stepCells(step, section, cached, race),
  ]);
  for (const cell of [...own, ...race.finish()]) {
    const last = cells.at(-1);
    if (last && belongTogether(last, cell)) last.text += `\n${cell.text}`;
    else cells.push(cell);
  }
  return cells;
}
