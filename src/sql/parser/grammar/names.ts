import type { IToken } from 'chevrotain';
import { NO_FILES, SqlError, unsupported } from '../../../plan/errors.ts';
import { unquoteName } from '../../../plan/names.ts';
import type { Alias, Name } from '../../ast.ts';
import { quote } from '../errors.ts';
import { RESERVED_WORDS, words } from '../keywords.ts';
import {
  after,
  list,
  many,
  optional,
  type Part,
  parens,
  quiet,
  rule,
  seq,
  token,
  when,
} from '../notation.ts';
import type { Parser } from '../parser.ts';
import { AnyWord, Identifier, spanOf } from '../tokens.ts';

function nameOf(word: IToken): Name {
  return { text: unquoteName(word.image), span: spanOf(word) };
}

export const identifier = seq([token(Identifier, 'a name')], nameOf);

/** For places where even a reserved word can only be a name. */
export const anyName = seq([token(AnyWord, 'a name')], nameOf);

export const nameList: Part<Name[]> = rule(() => parens(list(anyName)));

export const dottedName: Part<[Name, ...Name[]]> = rule(() =>
  seq([identifier, many(quiet(after('.', anyName)))], (first, rest) => [first, ...rest]),
);

/** Drops `default.` or `spark_catalog.default.`, if at least `keep` parts follow it. */
export function withoutSchema(parts: Name[], keep: number): Name[] {
  const prefix = [['spark_catalog', 'default'], ['default']].find(
    (names) =>
      parts.length >= names.length + keep && names.every((name, i) => parts[i]?.text.toLowerCase() === name),
  );
  return parts.slice(prefix?.length ?? 0);
}

const FILE_FORMATS = words('delta parquet csv json orc avro text binaryfile');

export const tableName: Part<Name> = rule(
  () =>
    seq([dottedName], (parts, span) => {
      const [name, ...rest] = withoutSchema(parts, 1);
      if (name && rest.length === 0) return { text: name.text, span };
      const schema = parts
        .slice(0, -1)
        .map(({ text }) => text)
        .join('.');
      if (FILE_FORMATS.includes(schema.toLowerCase())) {
        throw unsupported(`${schema} tables given by path`, NO_FILES, span);
      }
      throw new SqlError(
        `There is no schema ${quote(schema)}. The lab has only \`default\`, so the table's name is enough.`,
        {
          errorClass: 'SCHEMA_NOT_FOUND',
          span,
        },
      );
    }),
  'a table name',
);

/** Not reserved, but where an alias could stand they nearly always start the next clause. */
const CLAUSE_WORDS = new Set(
  words(`
    ANTI CLUSTER COLLATE CROSS DISTRIBUTE FULL GROUP INNER LATERAL LEFT LIMIT MINUS NATURAL OFFSET ORDER OUTER PIVOT
    QUALIFY RIGHT SEMI SET SORT TABLESAMPLE UNPIVOT WINDOW WITH`),
);

/** `FROM stream WHERE …` still reads a table of that name. */
export function startsStream(parser: Parser): boolean {
  const next = parser.spelling(1);
  const isName = /^[\w`]/.test(next) && !RESERVED_WORDS.includes(next) && !CLAUSE_WORDS.has(next);
  return parser.spelling() === 'STREAM' && (next === '(' || isName);
}

export function startsAlias(parser: Parser): boolean {
  const word = parser.spelling();
  if (CLAUSE_WORDS.has(word)) return [',', ')', 'FROM'].includes(parser.spelling(1));
  return word === 'AS' || !RESERVED_WORDS.includes(word);
}

export const aliasName = quiet(
  when(
    startsAlias,
    seq([optional('AS'), anyName], (_, name) => name),
  ),
);

export const tableAlias: Part<Alias | undefined> = rule(() =>
  optional(
    quiet(seq([aliasName, optional(quiet(nameList))], (name, columns) => ({ name, columns: columns ?? [] }))),
  ),
);
