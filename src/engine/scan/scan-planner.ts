/** Consults the Delta log for each scan of a plan, before Spark chooses any operator. */

import type { Snapshot } from '../../delta/snapshot.ts';
import { conjuncts } from '../../plan/expression.ts';
import { sum } from '../../plan/numbers.ts';
import type { Plan, Scan } from '../../plan/operators.ts';
import { nodes, replaceNodes } from '../../plan/tree.ts';
import { failEarly } from '../archive/rules.ts';
import { noteRead } from '../race/reads.ts';
import type { Statement } from '../statement.ts';
import { answerFromLog } from './metadata-answers.ts';
import { scanReport } from './run-scan.ts';
import { kept, narrow, type Selection } from './selection.ts';
import { allFiles, pruneStatically } from './static-pruning.ts';

/** The scan beneath, if nothing on the way drops rows but the scan's own filters. */
function directScan(plan: Plan): Scan | undefined {
  if (plan.kind === 'project') return directScan(plan.child);
  if (plan.kind === 'filter')
    return plan.child.kind === 'scan' && plan.child.filters.length === conjuncts(plan.condition).length
      ? plan.child
      : undefined;
  return plan.kind === 'scan' ? plan : undefined;
}

function rowLimits(plan: Plan): Map<Scan | undefined, number> {
  return new Map(
    nodes(plan).flatMap((node) =>
      node.kind === 'limit' && !node.order && node.limit !== undefined
        ? [[directScan(node.child), node.limit + node.offset]]
        : [],
    ),
  );
}

export class ScanPlanner {
  readonly #statement: Statement;
  readonly #selections: Map<number, Selection>;

  constructor(statement: Statement) {
    this.#statement = statement;
    this.#selections = new Map(statement.chosenFiles);
  }

  selectionOf(scan: Scan): Selection {
    return this.#selections.get(scan.id) ?? allFiles(this.#snapshotOf(scan));
  }

  /** Whether Delta's prepared scans are equal: the same files, found by the same kinds of filter. */
  sameFiles(a: Scan, b: Scan): boolean {
    const [first, second] = [a, b].map((scan) => {
      const { snapshot, filters, candidates } = this.selectionOf(scan);
      const route = [filters.length > 0, filters.some(({ use }) => use !== 'partition')];
      return [snapshot.version, ...route, ...candidates.map(({ outcome }) => outcome)].join();
    });
    return first === second;
  }

  /** The log will be consulted again for the scans of this plan. */
  forget(plan: Plan): void {
    for (const node of nodes(plan)) if (node.kind === 'scan') this.#selections.delete(node.id);
  }

  /** The plan with each scan sized by the files that it keeps, and with what the log can answer answered. */
  async consultLog(optimized: Plan): Promise<Plan> {
    const plan = this.#withAnswersFromLog(optimized);
    const limits = rowLimits(plan);
    const sized = new Map<Plan, Plan>();
    for (const scan of nodes(plan).filter((node) => node.kind === 'scan')) {
      const selection =
        this.#selections.get(scan.id) ??
        (await pruneStatically(scan, this.#snapshotOf(scan), limits.get(scan), this.#statement));
      failEarly(selection, this.#statement);
      this.#selections.set(scan.id, selection);
      sized.set(scan, { ...scan, selectedBytes: sum(kept(selection).map(({ file }) => file.size)) });
    }
    return replaceNodes(plan, sized);
  }

  #withAnswersFromLog(plan: Plan): Plan {
    if (!this.#statement.settings.boolean('spark.databricks.delta.optimizeMetadataQuery.enabled'))
      return plan;
    const reason = 'The statistics in the log answer the query, so no file is opened.';
    // Delta answers only bare aggregates, and not `count(*) + 1`.
    const computedOn = nodes(plan).flatMap((node) =>
      node.kind === 'project' && node.items.some(({ expr }) => expr.kind !== 'attribute') ? [node.child] : [],
    );
    const answers = nodes(plan).flatMap((node): [Plan, Plan][] => {
      const answer = !computedOn.includes(node) && answerFromLog(node, (scan) => this.#snapshotOf(scan));
      if (!answer) return [];
      const spared = narrow(this.selectionOf(answer.scan), 'metadata', () => ({ keep: false, reason }));
      failEarly(spared, this.#statement);
      noteRead(spared.snapshot, spared.snapshot.files, [], this.#statement);
      this.#statement.report.scans.push(scanReport(answer.scan, spared));
      return [[node, answer.row]];
    });
    return replaceNodes(plan, new Map(answers));
  }

  #snapshotOf(scan: Scan): Snapshot {
    const snapshot = this.#statement.snapshots.get(scan.id);
    if (!snapshot) throw new Error(`The scan of ${scan.table.name} has no snapshot.`);
    return snapshot;
  }
}
