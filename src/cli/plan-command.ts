import { decodePlan, inspectPlan, type PlanInspection } from '../inspect/plan/index.ts';
import { checkPlanSize } from '../inspect/plan/limits.ts';
import { type Command, parseCall, readUserFile, UsageError } from './command.ts';
import { alignColumns } from './print.ts';
import { findingLines } from './print-findings.ts';
import { printable } from './printable.ts';

function planJson({ joins, shuffles, scans, dynamicPruning, findings, notes }: PlanInspection): object {
  return {
    joins,
    shuffles,
    scans,
    dynamicPruning,
    findings: findings.map(({ rows, ...finding }) => finding),
    notes,
  };
}

function planLines({ joins, shuffles, scans, dynamicPruning, findings, notes }: PlanInspection): string[] {
  const joinText = Object.entries(joins).map(([name, count]) => `${count} ${name}`);
  return [
    ...alignColumns([
      ['Joins', joinText.join(', ') || 'none'],
      ['Shuffles', `${shuffles}`],
      ['Scans', `${scans}`],
      ['Dynamic pruning', dynamicPruning ? 'yes' : 'no'],
    ]),
    ...notes,
    ...findingLines(findings),
  ];
}

export const planCommand: Command = {
  summary: 'Find the problems in a plan that Spark printed',
  help: `Usage: lakehouse-lab plan FILE [--json]

Reads the output of EXPLAIN or explain(), from Spark 2.4 to 4.x or Photon.

  --json  Print {joins, shuffles, scans, dynamicPruning, findings, notes}`,

  async run(args: string[]): Promise<number> {
    const { values, positionals } = parseCall({
      args,
      options: { json: { type: 'boolean' } },
      allowPositionals: true,
    });
    const [file, ...others] = positionals;
    if (file === undefined || others.length > 0) throw new UsageError('Give one file that holds a plan.');
    const inspection = inspectPlan(decodePlan(readUserFile(file, checkPlanSize), file));
    console.log(
      values.json ? JSON.stringify(planJson(inspection)) : printable(planLines(inspection).join('\n')),
    );
    return 0;
  },
};
