/** String functions. Positions count code points, from 1. */
import { call, literal } from '../../plan/expression.ts';
import { BIGINT, BOOLEAN, INT, STRING } from '../../plan/types.ts';
import { raise } from '../duckdb/literal.ts';
import { as, type Operand } from '../duckdb/operand.ts';
import { scripted } from '../duckdb/scripted.ts';
import { joinSql } from './cast.ts';
import { arrayOf, coerce, oneOf, unify } from './coercion.ts';
import { computed, infix, native, type Scalar, scalar, typeOfFirst } from './definition.ts';
import { checkLength, fail } from './errors.ts';

/** The text itself, where its UTF-16 units are its code points. */
function characters(text: string): string | string[] {
  return /[\ud800-\udfff]/.test(text) ? [...text] : text;
}

function slice(text: string, start: number, end?: number): string {
  const part = characters(text).slice(start, end);
  return typeof part === 'string' ? part : part.join('');
}

function substring(text: string, position: number, length = 2 ** 31 - 1): string {
  const start = position > 0 ? position - 1 : position < 0 ? characters(text).length + position : 0;
  return slice(text, Math.max(start, 0), Math.max(start + length, 0));
}

function pad(name: string, side: string, join: (text: string, padding: string) => string): Scalar {
  return computed(`${name}(str, length[, pad])`, `str padded on the ${side}, or cut, to a length.`, {
    takes: [STRING, INT, STRING],
    gives: STRING,
    rule: (text: string, length: number, filler = ' ') => {
      const missing = length - characters(text).length;
      if (missing <= 0 || filler === '') return slice(text, 0, Math.max(length, 0));
      checkLength(length);
      return join(text, slice(filler.repeat(Math.ceil(missing / characters(filler).length)), 0, missing));
    },
  });
}

function trim(name: string, side: string): Scalar {
  return scalar(
    `${name}(str[, from])`,
    `str without spaces at ${side}. With two arguments, the first holds the characters to remove.`,
    {
      takes: [STRING],
      gives: STRING,
      sql: (_, first, second?: Operand) => `${name}(${second ? `${second}, ${first}` : `${first}, ' '`})`,
    },
  );
}

function locate(part: string, text: string, from = 1): number {
  if (from < 1) return 0;
  if (part === '') return 1;
  const index = text.indexOf(part, slice(text, 0, from - 1).length);
  return index < 0 ? 0 : characters(text.slice(0, index)).length + 1;
}

function substringIndex(text: string, delimiter: string, count: number): string {
  if (delimiter === '' || count === 0) return '';
  // Occurrences may overlap, so the search moves on by one character.
  let index = count > 0 ? -1 : text.length;
  for (let found = 0; found < Math.abs(count); found++) {
    if (count < 0 && index === 0) return text;
    index = count > 0 ? text.indexOf(delimiter, index + 1) : text.lastIndexOf(delimiter, index - 1);
    if (index < 0) return text;
  }
  return count > 0 ? text.slice(0, index) : text.slice(index + delimiter.length);
}

function splitPart(text: string, delimiter: string, part: number): string {
  if (part === 0) fail('INVALID_INDEX_OF_ZERO', 'Parts are numbered from 1, or from -1 at the end.');
  return (delimiter === '' ? [text] : text.split(delimiter)).at(part > 0 ? part - 1 : part) ?? '';
}

function translate(text: string, from: string, to: string): string {
  const [sources, targets] = [[...from], [...to]];
  return [...text]
    .map((each) => (sources.includes(each) ? (targets[sources.indexOf(each)] ?? '') : each))
    .join('');
}

/** DuckDB builds the result outside its memory limit, and cannot be stopped meanwhile. */
function replaceSql(text: Operand, search: Operand, replacement?: Operand): string {
  const replaced = `replace(${text}, ${search}, ${replacement ?? "''"})`;
  if (!replacement || (typeof replacement.constant === 'string' && replacement.constant.length < 100))
    return replaced;
  const most = `strlen(${text}) // nullif(strlen(${search}), 0) * strlen(${replacement})`;
  const refusal = raise({ message: 'These replacements could make a string too large for the lab.' });
  return `CASE WHEN ${most} > 2e9 THEN ${refusal} ELSE ${replaced} END`;
}

function hex(value: string | bigint): string {
  if (typeof value === 'bigint') return BigInt.asUintN(64, value).toString(16).toUpperCase();
  return Array.from(new TextEncoder().encode(value), (byte) => byte.toString(16).padStart(2, '0'))
    .join('')
    .toUpperCase();
}

function test(name: string, doc: string, duckName: string): Scalar {
  return scalar(`${name}(str, part)`, doc, { takes: [STRING], gives: BOOLEAN, sql: native(duckName) });
}

const TEXT = { takes: [STRING], gives: STRING };
const COUNTED = { takes: [STRING, INT], gives: STRING };

export const STRINGS: Scalar[] = [
  scalar('concat([x, ...])', 'Strings or arrays joined. NULL if any of them is NULL.', {
    prepare: (...args) => {
      if (args.length === 0) return [literal('', STRING)];
      if (args.some(({ type }) => type.kind === 'array')) return unify(...args);
      return args.map((arg, index) => coerce(arg, STRING, index));
    },
    gives: typeOfFirst,
    sql: (site, ...args) => {
      if (site.type.kind === 'string') return infix('||')(site, ...args);
      const anyNull = args.map((arg) => `${arg} IS NULL`).join(' OR ');
      return `CASE WHEN NOT (${anyNull}) THEN flatten([${args}]) END`;
    },
  }),
  scalar('concat_ws(separator[, str, ...])', 'Strings joined by a separator, leaving out NULLs.', {
    takes: [STRING, oneOf(STRING, arrayOf(STRING))],
    gives: STRING,
    sql: (_, separator, ...parts) => {
      if (parts.every(({ type }) => type.kind === 'string'))
        return `concat_ws(${[separator, ...parts, 'NULL']})`;
      const lists = parts.map((part) => (part.type.kind === 'array' ? part : `[${part}]`));
      return joinSql(`flatten([${lists}])`, separator);
    },
  }),
  scalar('length(str)', 'The number of characters.', {
    aliases: ['len', 'char_length', 'character_length'],
    takes: [STRING],
    gives: INT,
    sql: native('length'),
  }),
  scalar('octet_length(str)', 'The number of bytes in UTF-8.', {
    takes: [STRING],
    gives: INT,
    sql: native('strlen'),
  }),
  computed('upper(str)', 'str in upper case.', {
    ...TEXT,
    aliases: ['ucase'],
    rule: (text: string) => text.toUpperCase(),
  }),
  computed('lower(str)', 'str in lower case.', {
    ...TEXT,
    aliases: ['lcase'],
    rule: (text: string) => text.toLowerCase(),
  }),
  computed('initcap(str)', 'str with a capital at the start of each word, and lower case elsewhere.', {
    ...TEXT,
    rule: (text: string) =>
      text.toLowerCase().replace(/(?<=^| )./gu, (first) => {
        const [capital, ...rest] = first.toUpperCase();
        return capital + rest.join('').toLowerCase();
      }),
  }),
  computed('substring(str, position[, length])', 'Part of str. A negative position counts from the end.', {
    ...COUNTED,
    aliases: ['substr'],
    rule: substring,
  }),
  computed('left(str, length)', 'The first characters.', {
    ...COUNTED,
    rule: (text: string, length: number) => substring(text, 1, length),
  }),
  computed('right(str, length)', 'The last characters.', {
    ...COUNTED,
    rule: (text: string, length: number) => (length > 0 ? substring(text, -length) : ''),
  }),
  trim('trim', 'either end'),
  trim('ltrim', 'its start'),
  trim('rtrim', 'its end'),
  scalar('btrim(str[, characters])', 'str without spaces, or these characters, at either end.', {
    ...TEXT,
    sql: (_, text, removed?: Operand) => `trim(${text}, ${removed ?? "' '"})`,
  }),
  pad('lpad', 'left', (text, padding) => padding + text),
  pad('rpad', 'right', (text, padding) => text + padding),
  scalar('replace(str, search[, replacement])', 'str with every occurrence replaced, or removed.', {
    ...TEXT,
    sql: (_, text, search, replacement?: Operand) => replaceSql(text, search, replacement),
  }),
  computed('repeat(str, times)', 'str repeated.', {
    ...COUNTED,
    rule: (text: string, times: number) => {
      checkLength(text.length * times);
      return text.repeat(Math.max(times, 0));
    },
  }),
  scalar('reverse(x)', 'A string or an array in reverse order.', {
    prepare: (x) => [x.type.kind === 'array' ? x : coerce(x, STRING, 0)],
    gives: typeOfFirst,
    // DuckDB reverses a string by graphemes, and Spark by code points.
    sql: ({ type }, x) =>
      type.kind === 'array'
        ? `list_reverse(${x})`
        : scripted('reverse', [x], STRING, (text: string) => [...text].reverse().join('')),
  }),
  scalar('instr(str, part)', 'The position of the first occurrence, or 0.', {
    takes: [STRING],
    gives: INT,
    sql: native('instr'),
  }),
  computed(
    'locate(part, str[, position])',
    'The position of the first occurrence from a position on, or 0.',
    {
      aliases: ['position'],
      takes: [STRING, STRING, INT],
      prepare: (part, text, ...from) => [
        part,
        text,
        ...from.map((start) => call('coalesce', [start, literal(0, INT)], INT)),
      ],
      gives: INT,
      rule: locate,
    },
  ),
  computed(
    'split_part(str, delimiter, part)',
    'One part of a split string. A negative number counts from the end.',
    {
      takes: [STRING, STRING, INT],
      gives: STRING,
      rule: splitPart,
    },
  ),
  computed(
    'substring_index(str, delimiter, count)',
    'What comes before that many delimiters, or after for a negative count.',
    {
      takes: [STRING, STRING, INT],
      gives: STRING,
      rule: substringIndex,
    },
  ),
  computed('translate(str, from, to)', 'str with each character of `from` swapped for its match in `to`.', {
    ...TEXT,
    rule: translate,
  }),
  scalar('ascii(str)', 'The code point of the first character.', {
    takes: [STRING],
    gives: INT,
    sql: native('ascii'),
  }),
  scalar('chr(code)', 'The character with this code, modulo 256.', {
    aliases: ['char'],
    takes: [BIGINT],
    gives: STRING,
    sql: (_, code) => `CASE WHEN ${code} < 0 THEN '' ELSE chr(${as(`${code} & 255`, INT)}) END`,
  }),
  test('startswith', 'Whether str starts with part.', 'starts_with'),
  test('endswith', 'Whether str ends with part.', 'ends_with'),
  test('contains', 'Whether str contains part.', 'contains'),
  computed('hex(x)', 'A number, or the bytes of a string, in hexadecimal.', {
    takes: [oneOf(BIGINT, STRING)],
    gives: STRING,
    rule: hex,
  }),
];
