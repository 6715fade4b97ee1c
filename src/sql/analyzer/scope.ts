/** The columns that a name can refer to at one place in a query. */
import { didYouMean, type Span, SqlError } from '../../plan/errors.ts';
import type { Attribute } from '../../plan/expression.ts';
import { sameName } from '../../plan/names.ts';

export interface Column {
  name: string;
  attribute: Attribute;
  qualifier?: string;
  /** One side's key of a USING join: it needs its qualifier, and a bare `*` leaves it out. */
  hidden?: boolean;
}

export interface Scope {
  columns: Column[];
  outer?: Scope;
}

function qualifiedName({ qualifier, name }: Column): string {
  return qualifier ? `${qualifier}.${name}` : name;
}

/** Looks in these columns only, not in enclosing queries. */
export function findColumn(columns: Column[], parts: string[], span: Span): Column | undefined {
  const [name, qualifier] = parts.toReversed();
  const matches = columns.filter(
    (column) =>
      sameName(column.name, name) && (qualifier ? sameName(column.qualifier, qualifier) : !column.hidden),
  );
  if (matches[0]?.hidden && columns.some((column) => !column.hidden && sameName(column.name, qualifier))) {
    throw new SqlError(
      `Spark reads \`${parts.join('.')}\` as a field of the column \`${qualifier}\`. Give the table an alias.`,
      {
        errorClass: 'INVALID_EXTRACT_BASE_FIELD_TYPE',
        span,
      },
    );
  }
  if (new Set(matches.map(({ attribute }) => attribute.id)).size > 1) {
    const choices = matches.map((column) => `\`${qualifiedName(column)}\``).join(' or ');
    throw new SqlError(`\`${parts.join('.')}\` is ambiguous: it could be ${choices}.`, {
      errorClass: 'AMBIGUOUS_REFERENCE',
      span,
    });
  }
  return matches[0];
}

export function findInOuter(scope: Scope, parts: string[], span: Span): Column | undefined {
  return (
    scope.outer && (findColumn(scope.outer.columns, parts, span) ?? findInOuter(scope.outer, parts, span))
  );
}

const LISTED_COLUMNS = 8;

export function unknownColumn(columns: Column[], parts: string[], span: Span): SqlError {
  const typed = parts.join('.');
  const names = [
    ...new Set(columns.map((column) => (parts.length > 1 ? qualifiedName(column) : column.name))),
  ];
  const sameButQualifier = columns.find((column) => sameName(column.name, parts.at(-1)));
  const listed = `${names.slice(0, LISTED_COLUMNS).join(', ')}${names.length > LISTED_COLUMNS ? ', …' : ''}`;
  const advice = sameButQualifier
    ? ` Did you mean \`${qualifiedName(sameButQualifier)}\`?`
    : didYouMean(typed, names) || (names.length > 0 ? ` The columns here are ${listed}.` : '');
  return new SqlError(`There is no column \`${typed}\`.${advice}`, {
    errorClass: `UNRESOLVED_COLUMN.${names.length > 0 ? 'WITH' : 'WITHOUT'}_SUGGESTION`,
    span,
  });
}

export function requireColumn(columns: Column[], parts: string[], span: Span): Column {
  const column = findColumn(columns, parts, span);
  if (!column) throw unknownColumn(columns, parts, span);
  return column;
}

export function columnsOf(attributes: Attribute[], names: string[], qualifier?: string): Column[] {
  return attributes.map((attribute, index) => ({
    name: names[index] ?? attribute.name,
    attribute,
    qualifier,
  }));
}
