/** A user's EXPLAIN output in, a report out. Plain JSON, the same in the page and the command line. */
import { shorten } from '../../lab/format.ts';
import { decodeText } from '../../storage/decode.ts';
import { explainOperator, operatorSummary } from './explain.ts';
import { hasDynamicPruning } from './facts.ts';
import type { PlanFinding } from './findings/finding.ts';
import { findProblems } from './findings/index.ts';
import { checkPlanSize } from './limits.ts';
import { mainTree, type Operator, type Role, roleOf } from './operator.ts';
import { isBroadcastShuffle, isPlumbing, type Place, placesOf } from './places.ts';
import { readPlan } from './read/index.ts';

export interface PlanRow {
  depth: number;
  name: string;
  summary: string;
  explanation: string;
  role: Role;
  line: number;
  /** All that Spark printed of it. */
  text: string;
  /** It only passes rows on, so a reader can do without it. */
  isPlumbing: boolean;
  /** In a subquery or a cached plan, and so not counted. */
  isInner: boolean;
}

export interface PlanInspection {
  joins: Record<string, number>;
  shuffles: number;
  scans: number;
  dynamicPruning: boolean;
  findings: PlanFinding[];
  notes: string[];
  rows: PlanRow[];
  /** The rows of the initial plan, when a later one is what was counted. */
  initialRows: PlanRow[];
}

const MOST_EVIDENCE = 12;
const LONGEST_TEXT = 5000;

function rowsOf(root: Operator, places: Place[]): Map<Operator, PlanRow> {
  const broadcasts = new Set(places.filter(isBroadcastShuffle).map(({ operator }) => operator));
  const rows = new Map<Operator, PlanRow>();
  const visit = (operator: Operator, depth: number, isInner: boolean): void => {
    const { name, args, line, details = [] } = operator;
    const isBroadcast = broadcasts.has(operator);
    const block = [...details].filter(([key]) => key !== '').map(([key, value]) => `${key}: ${value}`);
    rows.set(operator, {
      depth,
      name,
      summary: operatorSummary(operator),
      explanation: explainOperator(operator, isBroadcast),
      role: isBroadcast ? 'broadcast' : roleOf(operator),
      line,
      text: shorten([`${name} ${args}`.trim(), ...block].join('\n'), LONGEST_TEXT),
      isPlumbing: isPlumbing(operator) && !/Adaptive|ShuffleRead/.test(name),
      isInner,
    });
    for (const inner of operator.inner) visit(inner, depth + 1, true);
    for (const child of operator.children) visit(child, depth + 1, isInner);
  };
  visit(root, 0, false);
  return rows;
}

function someOf(evidence: string[]): string[] {
  const more = evidence.length - MOST_EVIDENCE;
  return more > 0 ? [...evidence.slice(0, MOST_EVIDENCE), `and ${more} more`] : evidence;
}

export function inspectPlan(text: string): PlanInspection {
  const { root, notes } = readPlan(text);
  const main = mainTree(root);
  const byRole = Map.groupBy(main, roleOf);
  const joins = Map.groupBy(byRole.get('join') ?? [], ({ name }) => name);
  const places = placesOf(root);
  const rows = rowsOf(root, places);
  const positions = new Map([...rows.keys()].map((operator, index) => [operator, index]));
  const initial = main.find((operator) => operator.initial)?.initial;
  return {
    joins: Object.fromEntries([...joins].map(([name, each]) => [name, each.length])),
    shuffles: byRole.get('shuffle')?.length ?? 0,
    scans: byRole.get('scan')?.length ?? 0,
    dynamicPruning: hasDynamicPruning(root),
    findings: findProblems(places).map(({ operators, ...finding }) => ({
      ...finding,
      evidence: someOf(finding.evidence),
      rows: operators.flatMap((operator) => positions.get(operator) ?? []),
    })),
    notes,
    rows: [...rows.values()],
    initialRows: initial ? [...rowsOf(initial, placesOf(initial)).values()] : [],
  };
}

/** Text that is not UTF-8 or UTF-16 is taken as Windows-1252. Only a name's accents can depend on that. */
export function decodePlan(bytes: Uint8Array, name: string): string {
  checkPlanSize(bytes.length);
  return decodeText(bytes, name, 'windows-1252');
}
