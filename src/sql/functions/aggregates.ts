/** Aggregate functions. Each also works over a window. */
import { unsupported } from '../../plan/errors.ts';
import type { Expr } from '../../plan/expression.ts';
import { BIGINT, BOOLEAN, type DataType, DOUBLE, isIntegral, MAX_PRECISION } from '../../plan/types.ts';
import { literalSql, raise } from '../duckdb/literal.ts';
import { as, Operand, sortable } from '../duckdb/operand.ts';
import { isYearMonth } from '../duckdb/types.ts';
import { divideDecimalSql } from './arithmetic.ts';
import { constantValue } from './cast-value.ts';
import {
  ANY,
  arrayOf,
  constantArgument,
  DAY_TIME,
  INTEGRAL,
  isDatetime,
  mismatch,
  NUMERIC,
  NUMERIC_OR_INTERVAL,
  oneOf,
  only,
  type TypeClass,
  YEAR_MONTH,
} from './coercion.ts';
import { decimal, pow10 } from './decimal.ts';
import { type Aggregate, type Aggregation, aggregate, type Typing, typeOfFirst } from './definition.ts';
import { timeSql } from './time-arithmetic.ts';
import { VARIANCES } from './variance.ts';

const DEFAULT_ACCURACY = 10_000;
const FRACTIONS = oneOf(DOUBLE, arrayOf(DOUBLE));
const RANKABLE: TypeClass = {
  label: 'a number, a date, a timestamp or an interval',
  target: (type) => (isDatetime(type) ? type : NUMERIC_OR_INTERVAL.target(type)),
};
const INTERPOLABLE: TypeClass = {
  label: NUMERIC.label,
  target: (type) => {
    if (type.kind === 'interval') throw unsupported('an exact percentile of intervals');
    return NUMERIC.target(type);
  },
};

function plain(name: string, doc: string, typing: Typing, duckName = name): Aggregate {
  return aggregate(`${name}(x)`, doc, { ...typing, sql: ({ apply }, x) => apply(duckName, x) });
}

function sumType({ type }: Expr): DataType {
  if (type.kind === 'decimal') return decimal(type.precision + 10, type.scale);
  return type.kind === 'interval' ? type : isIntegral(type) ? BIGINT : DOUBLE;
}

function averageType({ type }: Expr): DataType {
  if (type.kind === 'interval') return isYearMonth(type) ? YEAR_MONTH : DAY_TIME;
  return type.kind === 'decimal' ? decimal(type.precision + 4, type.scale + 4) : DOUBLE;
}

function sumSql({ apply }: Aggregation, x: Operand): string {
  const sum = apply('sum', x);
  if (x.type.kind !== 'decimal') return sum;
  // DuckDB lets a sum grow past 38 digits.
  const most = literalSql({ value: pow10(MAX_PRECISION) - 1n, type: decimal(MAX_PRECISION, x.type.scale) });
  const error = raise({
    errorClass: 'NUMERIC_VALUE_OUT_OF_RANGE',
    message: `The sum has more than ${MAX_PRECISION} digits.`,
  });
  return `CASE WHEN abs(${sum}) > ${most} THEN ${error} ELSE ${sum} END`;
}

function averageSql(site: Aggregation, x: Operand): string {
  const { type, apply } = site;
  const sum = sumSql(site, x);
  const count = new Operand(apply('count', x), BIGINT);
  if (type.kind === 'interval') return timeSql('/', type, new Operand(as(sum, type), type), count);
  if (x.type.kind !== 'decimal') return `${as(sum, DOUBLE)} / ${count}`;
  return divideDecimalSql(type, new Operand(sum, decimal(MAX_PRECISION, x.type.scale)), count);
}

export const PICKING = {
  takes: [ANY, only(BOOLEAN)],
  prepare: (x: Expr, ...flag: Expr[]): Expr[] => {
    for (const arg of flag) constantArgument(arg, 'flag');
    return [x, ...flag];
  },
  gives: typeOfFirst,
};

function pick(name: string, doc: string, end: string, aliases?: string[]): Aggregate {
  return aggregate(`${name}(x[, ignoreNulls])`, doc, {
    ...PICKING,
    aliases,
    sql: ({ apply }, x, ignoreNulls?: Operand) =>
      apply(end, x, { ordered: true, where: ignoreNulls?.constant ? `${x} IS NOT NULL` : undefined }),
  });
}

function extreme(end: string, word: string): Aggregate {
  return aggregate(`${end}(x)`, `The ${word} value.`, {
    gives: typeOfFirst,
    sql: ({ apply }, x) =>
      x.type.kind === 'array' ? apply(`arg_${end}`, `${x}, ${sortable(x)}`) : apply(end, x),
  });
}

function extremeBy(end: string, word: string): Aggregate {
  return aggregate(`${end}_by(x, key)`, `The x of the row with the ${word} key.`, {
    gives: typeOfFirst,
    sql: ({ apply }, x, key) => {
      // Of the rows that tie, Spark keeps the last.
      const rank = `{key: ${sortable(key)}, place: ${end === 'min' ? '-' : ''}_order}`;
      return apply(`arg_${end}_null`, `${x}, ${rank}`, { where: `${key} IS NOT NULL` });
    },
  });
}

function collected({ apply }: Aggregation, x: Operand): string {
  return `coalesce(${apply('list', x, { ordered: true, where: `${x} IS NOT NULL` })}, [])`;
}

function checkFractions(fractions: Expr): void {
  const values = [constantArgument(fractions, 'percentage')].flat();
  if (values.includes(null)) throw mismatch('A percentage cannot be NULL.', 'UNEXPECTED_NULL');
  if (values.length === 0) throw unsupported('an empty array of percentages');
  if (values.every((value) => Number(value) >= 0 && Number(value) <= 1)) return;
  throw mismatch('A percentage must be between 0 and 1.', 'VALUE_OUT_OF_RANGE');
}

function perFraction(type: DataType, fractions: Expr): DataType {
  return fractions.type.kind === 'array' ? arrayOf(type) : type;
}

export const AGGREGATE_FUNCTIONS: Aggregate[] = [
  aggregate(
    'count([x, ...])',
    'The number of rows in which no argument is NULL. count(*) counts every row.',
    {
      gives: BIGINT,
      sql: ({ apply }, ...args) => {
        if (args.length <= 1) return apply('count', args[0] ?? '*');
        return apply('count', `row(${args})`, {
          where: args.map((arg) => `${arg} IS NOT NULL`).join(' AND '),
        });
      },
    },
  ),
  aggregate('count_if(condition)', 'The number of rows for which the condition holds.', {
    takes: [BOOLEAN],
    gives: BIGINT,
    sql: ({ apply }, condition) => apply('count', `CASE WHEN ${condition} THEN 1 END`),
  }),
  aggregate('sum(x)', 'The total.', { takes: [NUMERIC_OR_INTERVAL], gives: sumType, sql: sumSql }),
  aggregate('avg(x)', 'The mean.', {
    aliases: ['mean'],
    takes: [NUMERIC_OR_INTERVAL],
    gives: averageType,
    sql: averageSql,
  }),
  extreme('min', 'least'),
  extreme('max', 'greatest'),
  extremeBy('min', 'least'),
  extremeBy('max', 'greatest'),
  pick('first', 'The value in the first row.', 'first', ['first_value']),
  pick('last', 'The value in the last row.', 'last', ['last_value']),
  pick('any_value', 'The value in some row.', 'first'),
  plain('bool_and', 'Whether every value is true.', { aliases: ['every'], takes: [BOOLEAN], gives: BOOLEAN }),
  plain('bool_or', 'Whether any value is true.', {
    aliases: ['any', 'some'],
    takes: [BOOLEAN],
    gives: BOOLEAN,
  }),
  ...['and', 'or', 'xor'].map((operator) =>
    plain(`bit_${operator}`, `The bitwise ${operator.toUpperCase()} of the values.`, {
      takes: [INTEGRAL],
      gives: typeOfFirst,
    }),
  ),
  ...VARIANCES,
  aggregate('median(x)', 'The middle value, interpolated.', {
    takes: [INTERPOLABLE],
    gives: DOUBLE,
    sql: ({ apply }, x) => apply('quantile_cont', `${as(x, DOUBLE)}, 0.5`),
  }),
  aggregate(
    'percentile(x, percentage)',
    'The value at a fraction, or at each of an array of them, interpolated.',
    {
      takes: [INTERPOLABLE, FRACTIONS],
      prepare: (x, fractions) => {
        checkFractions(fractions);
        return [x, fractions];
      },
      gives: (_, fractions) => perFraction(DOUBLE, fractions),
      sql: ({ apply }, x, fractions) =>
        apply(
          'quantile_cont',
          `${as(x, DOUBLE)}, ${literalSql({ value: fractions.constant ?? null, type: fractions.type })}`,
        ),
    },
  ),
  aggregate(
    'percentile_approx(x, percentage[, accuracy])',
    'The least value that reaches a fraction, or each of an array of them.',
    {
      aliases: ['approx_percentile'],
      takes: [RANKABLE, FRACTIONS, INTEGRAL],
      prepare: (x, fractions, ...accuracy) => {
        checkFractions(fractions);
        if (accuracy.every((arg) => Number(constantValue(arg)) >= DEFAULT_ACCURACY))
          return [x, fractions, ...accuracy];
        throw unsupported(`an accuracy below ${DEFAULT_ACCURACY}`, 'Leave it out.');
      },
      gives: (x, fractions) => perFraction(x.type, fractions),
      sql: ({ apply }, x, fractions) => {
        const sorted = `list_sort(${apply('list', x, { where: `${x} IS NOT NULL` })})`;
        const count = apply('count', x);
        // DuckDB's quantile_disc rounds the rank differently.
        const ranked = [fractions.constant]
          .flat()
          .map((fraction) => `${sorted}[greatest(1, ceil('${fraction}'::DOUBLE * ${count}))::BIGINT]`);
        return `CASE WHEN ${count} > 0 THEN ${fractions.type.kind === 'array' ? `[${ranked}]` : ranked} END`;
      },
    },
  ),
  aggregate('collect_list(x)', 'An array of the values that are not NULL.', {
    aliases: ['array_agg'],
    gives: (x) => arrayOf(x.type),
    sql: collected,
  }),
  aggregate('collect_set(x)', 'An array of the distinct values that are not NULL.', {
    gives: (x) => arrayOf(x.type),
    sql: (site, x) => `list_sort(list_distinct(${collected(site, x)}))`,
  }),
];
