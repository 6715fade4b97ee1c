/** What the editor can complete and explain. */
import type { TableSummary } from '../../engine/report.ts';
import { describeTable } from '../../lab/format.ts';
import { inlineCode } from '../../lab/notebook/ipynb.ts';
import { CATALOGUE } from '../../settings/catalogue.ts';
import { PLATFORM_LABELS, PLATFORMS, type Setting } from '../../settings/setting.ts';
import { functionDocs } from '../../sql/functions/index.ts';
import { KEYWORDS } from '../../sql/parser/keywords.ts';
import { HINTS, tokenize } from './syntax.ts';

export interface Entry {
  name: string;
  kind: 'column' | 'table' | 'function' | 'keyword' | 'setting';
  detail: string;
  help: string;
}

function settingEntries(): Entry[] {
  return Object.entries<Setting>(CATALOGUE).map(([name, { type, meaning, defaults }]) => {
    const perPlatform = PLATFORMS.filter((platform) => platform in defaults).map(
      (platform) => `${defaults[platform] ?? 'unset'} on ${PLATFORM_LABELS[platform]}`,
    );
    return { name, kind: 'setting', detail: type, help: `${meaning}\n\nDefault: ${perPlatform.join(', ')}.` };
  });
}

function functionEntries(): Entry[] {
  return functionDocs().map(({ name, signature, doc }) => ({
    name,
    kind: 'function',
    detail: signature,
    help: doc,
  }));
}

function keywordEntries(names: string[]): Entry[] {
  return names.map((name) => ({ name, kind: 'keyword', detail: '', help: '' }));
}

function tableEntry(table: TableSummary): Entry {
  const help = table.columns.map(({ name, type }) => `${inlineCode(name)} ${type}`).join(', ');
  return { name: table.name, kind: 'table', detail: describeTable(table), help };
}

function columnEntries(tables: TableSummary[]): Entry[] {
  const columns = tables.flatMap((table) =>
    table.columns.map((column) => ({ ...column, table: table.name })),
  );
  return [...Map.groupBy(columns, ({ name }) => name)].map(([name, found]) => ({
    name,
    kind: 'column',
    detail: found[0]?.type ?? '',
    help: `Column of ${found.map(({ table, partition }) => `\`${table}\`${partition ? ' (partition)' : ''}`).join(', ')}.`,
  }));
}

/** The tables that the SQL names, or with `qualifier`, names or aliases so. All of them if it names none. */
function tablesIn(sql: string, tables: TableSummary[], qualifier?: string): TableSummary[] {
  const words =
    sql
      .toLowerCase()
      .match(/\w+/g)
      ?.filter((word) => word !== 'as') ?? [];
  const named = tables.filter(({ name }) =>
    words.some(
      (word, index) =>
        word === name.toLowerCase() && (!qualifier || [word, words[index + 1]].includes(qualifier)),
    ),
  );
  return named.length > 0 ? named : tables;
}

/** What may be typed at an offset, and how many characters before it are the start of that. */
export function completionsAt(
  sql: string,
  offset: number,
  tables: TableSummary[],
): { typed: number; entries: Entry[] } {
  const before = sql.slice(0, offset);
  const [path = ''] = /[\w.]*$/.exec(before.slice(-200)) ?? [];
  const [word = '', qualifier] = path.toLowerCase().split('.').reverse();
  const inside = tokenize(sql).find(
    ({ start, text }) => start < offset && offset <= start + text.length,
  )?.kind;
  if (inside === 'comment' || inside === 'string' || inside === 'number') return { typed: 0, entries: [] };

  const lead = tokenize(before.slice(0, offset - path.length)).filter(
    ({ kind, text }) => kind !== 'comment' && text.trim(),
  );
  const [last = '', secondLast = ';'] = lead
    .slice(-2)
    .map(({ text }) => text.toUpperCase())
    .reverse();
  if ((last === 'SET' || last === 'RESET') && secondLast === ';')
    return { typed: path.length, entries: settingEntries() };

  const columns = columnEntries(tablesIn(sql, tables, qualifier));
  const typed = word.length;
  if (inside === 'hint') return { typed, entries: [...keywordEntries(HINTS), ...columns] };
  if (qualifier !== undefined) return { typed, entries: columns };
  if (['FROM', 'JOIN', 'INTO', 'OPTIMIZE'].includes(last)) return { typed, entries: tables.map(tableEntry) };
  return {
    typed,
    entries: [...columns, ...tables.map(tableEntry), ...functionEntries(), ...keywordEntries(KEYWORDS)],
  };
}

export function helpAt(sql: string, offset: number, tables: TableSummary[]): Entry | undefined {
  const token = tokenize(sql).find(({ start, text }) => start <= offset && offset < start + text.length);
  if (token?.kind !== 'plain' && token?.kind !== 'function') return undefined;
  const path = token.text.toLowerCase();
  const entries =
    token.kind === 'function'
      ? functionEntries()
      : [...settingEntries(), ...tables.map(tableEntry), ...columnEntries(tablesIn(sql, tables))];
  return entries.find(
    ({ name }) => name.toLowerCase() === path || name.toLowerCase() === path.split('.').at(-1),
  );
}
