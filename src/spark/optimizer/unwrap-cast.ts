/**
 * `cast(column) < literal` becomes `column < another literal` where that is exact, as in Spark's
 * UnwrapCastInBinaryComparison. Delta can skip files only on a bare column.
 */
import { floorDiv, MICROS } from '../../plan/calendar.ts';
import {
  type Call,
  call,
  type Expr,
  isCall,
  type Literal,
  literal,
  MIRRORED,
} from '../../plan/expression.ts';
import { BOOLEAN, type DataType, isIntegral } from '../../plan/types.ts';

const INTEGER_BITS: Record<string, bigint> = { tinyint: 8n, smallint: 16n, int: 32n, bigint: 64n };

/** The literal in the column's own units, as a fraction, and the values that the column can hold. */
interface Measured {
  numerator: bigint;
  denominator: bigint;
  min: bigint;
  max: bigint;
}

function scaleOf(type: DataType): bigint {
  return 10n ** BigInt(type.kind === 'decimal' ? type.scale : 0);
}

function domain(type: DataType): { min: bigint; max: bigint } | undefined {
  if (type.kind === 'decimal')
    return { min: 1n - 10n ** BigInt(type.precision), max: 10n ** BigInt(type.precision) - 1n };
  const bits = INTEGER_BITS[type.kind === 'date' ? 'int' : type.kind];
  return bits === undefined ? undefined : { min: -(2n ** (bits - 1n)), max: 2n ** (bits - 1n) - 1n };
}

function measure(from: DataType, { value, type }: Literal): Measured | undefined {
  const range = domain(from);
  if (!range || (typeof value !== 'bigint' && typeof value !== 'number')) return undefined;
  if (from.kind === 'date')
    return type.kind === 'timestamp'
      ? { numerator: BigInt(value), denominator: MICROS.day, ...range }
      : undefined;
  if (type.kind === 'double') {
    // Halves are enough: only the side of the nearest whole number matters.
    if (!isIntegral(from) || from.kind === 'bigint' || !Number.isFinite(value)) return undefined;
    return {
      numerator: BigInt(Math.floor(Number(value))) * 2n + (Number.isInteger(value) ? 0n : 1n),
      denominator: 2n,
      ...range,
    };
  }
  const target = type.kind === 'date' ? undefined : domain(type);
  const widens =
    target && scaleOf(type) >= scaleOf(from) && target.max * scaleOf(from) >= range.max * scaleOf(type);
  return widens
    ? { numerator: BigInt(value) * scaleOf(from), denominator: scaleOf(type), ...range }
    : undefined;
}

function inUnits(units: bigint, type: DataType): Literal {
  return literal(type.kind === 'bigint' || type.kind === 'decimal' ? units : Number(units), type);
}

/** A fixed answer, which is still NULL for a NULL column. */
function unlessNull(column: Expr, answer: boolean): Expr {
  const unknown = literal(null, BOOLEAN);
  return answer
    ? call('or', [call('isnotnull', [column]), unknown])
    : call('and', [call('isnull', [column]), unknown]);
}

function compareUnwrapped(name: string, column: Expr, { numerator, denominator, min, max }: Measured): Expr {
  const floor = floorDiv(numerator, denominator);
  const isLess = name.startsWith('<');
  if (floor > max) return unlessNull(column, isLess);
  if (floor < min) return unlessNull(column, name.startsWith('>'));
  if (numerator % denominator === 0n) return call(name, [column, inUnits(floor, column.type)]);
  return name === '='
    ? unlessNull(column, false)
    : call(isLess ? '<=' : '>', [column, inUnits(floor, column.type)]);
}

function compareDayOf(name: string, timestamp: Expr, day: number): Expr {
  const midnight = (offset: number): Literal => literal(BigInt(day + offset) * MICROS.day, timestamp.type);
  const from = (offset: number): Expr => call('>=', [timestamp, midnight(offset)]);
  const before = (offset: number): Expr => call('<', [timestamp, midnight(offset)]);
  if (name === '=') return call('and', [from(0), before(1)]);
  return name.startsWith('<') ? before(name === '<' ? 0 : 1) : from(name === '>' ? 1 : 0);
}

function castChild(expr: Expr | undefined): Expr | undefined {
  if (expr && isCall(expr, 'to_date') && expr.args.length === 1) return expr.args[0];
  return expr?.kind === 'cast' ? expr.child : undefined;
}

function unwrapIn({ args: [value, ...items] }: Call): Expr | undefined {
  const column = castChild(value);
  const measured = items.map((item) =>
    column && item.kind === 'literal' ? measure(column.type, item) : undefined,
  );
  if (!column || column.type.kind === 'date' || !measured.every((item) => item !== undefined))
    return undefined;
  const possible = measured
    .filter(({ numerator, denominator }) => numerator % denominator === 0n)
    .filter(
      ({ numerator, denominator, min, max }) =>
        numerator / denominator >= min && numerator / denominator <= max,
    )
    .map(({ numerator, denominator }) => inUnits(numerator / denominator, column.type));
  return possible.length > 0 ? call('in', [column, ...possible]) : unlessNull(column, false);
}

export function unwrapCast(expr: Call): Expr | undefined {
  if (expr.name === 'in') return unwrapIn(expr);
  const literalFirst = expr.args[0]?.kind === 'literal';
  const [wrapped, bound] = literalFirst ? expr.args.toReversed() : expr.args;
  const column = castChild(wrapped);
  if (!isCall(expr, '=', '<', '<=', '>', '>=') || !column || bound?.kind !== 'literal') return undefined;
  const name = literalFirst ? MIRRORED[expr.name] : expr.name;
  if (column.type.kind === 'timestamp' && bound.type.kind === 'date' && typeof bound.value === 'number') {
    return compareDayOf(name, column, bound.value);
  }
  const measured = measure(column.type, bound);
  return measured && compareUnwrapped(name, column, measured);
}
