/** Time travel, RESTORE and VACUUM. */
import { SqlError } from '../../../plan/errors.ts';
import { STRING } from '../../../plan/types.ts';
import type { AsOf, Command, CommandOf, Expression } from '../../ast.ts';
import { quote, syntaxError } from '../errors.ts';
import { literal } from '../literals.ts';
import { choice, flag, many, oneOf, optional, type Part, seq } from '../notation.ts';
import type { Gate } from '../parser.ts';
import { numeral, string } from './constants.ts';
import { tableName } from './names.ts';

/** Without its OF, `t VERSION AS …` would be a table with an alias. */
export const startsAsOf: Gate = (parser) => {
  const first = parser.spelling() === 'FOR' ? 1 : 0;
  return (
    ['VERSION', 'SYSTEM_VERSION', 'TIMESTAMP', 'SYSTEM_TIME'].includes(parser.spelling(first)) &&
    parser.spelling(first + 1) === 'AS' &&
    parser.spelling(first + 2) === 'OF'
  );
};

export function asOfClause(time: Part<Expression>): Part<AsOf> {
  const version = seq([choice(numeral, string)], (text, span) => {
    if (/^\d+$/.test(text)) return Number(text);
    throw syntaxError(`Expected a version's number, but found ${quote(text)}.`, span);
  });
  const point = choice(
    seq(
      [choice('VERSION', 'SYSTEM_VERSION'), 'AS OF', version],
      (_, version, span): AsOf => ({ version, span }),
    ),
    seq(
      [choice('TIMESTAMP', 'SYSTEM_TIME'), 'AS OF', time],
      (_, timestamp, span): AsOf => ({ timestamp, span }),
    ),
  );
  return seq([optional('FOR'), point], (_, asOf) => asOf);
}

type VacuumOption = Omit<CommandOf<'vacuum'>, 'kind' | 'table'>;

function vacuum(): Part<Command> {
  const retain = seq(
    ['RETAIN', flag('-'), numeral, 'HOURS'],
    (negative, hours): VacuumOption => ({
      retainHours: Number.parseFloat(hours) * (negative ? -1 : 1),
    }),
  );
  const word = oneOf<VacuumOption>({
    LITE: { lite: true },
    FULL: { lite: false },
    'DRY RUN': { dryRun: true },
  });
  return seq(['VACUUM', tableName, many(choice(retain, word))], (table, options, span): Command => {
    const given: VacuumOption = Object.assign({}, ...options);
    if (Object.keys(given).length < options.length) {
      throw new SqlError('VACUUM takes LITE or FULL, RETAIN and DRY RUN once each.', {
        errorClass: 'DUPLICATE_CLAUSES',
        span,
      });
    }
    return { kind: 'vacuum', table, ...given };
  });
}

export function historyCommands(): Part<Command>[] {
  // Delta's own grammar takes a string here, and no other expression.
  const time = seq([string], (text, span) => literal(text, STRING, span));
  return [
    vacuum(),
    seq(
      ['RESTORE', optional('TABLE'), tableName, optional('TO'), asOfClause(time)],
      (_, table, __, asOf): Command => ({ kind: 'restore', table, asOf }),
    ),
  ];
}
