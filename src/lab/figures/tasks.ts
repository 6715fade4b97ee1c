import type { StageReport, StatementReport } from '../../engine/report.ts';
import { maxOf } from '../../plan/numbers.ts';
import { type FigureDefinition, total } from './definition.ts';

const TASK_TIME =
  'A task takes lab.task.overheadMs, plus its input bytes × lab.scale ÷ lab.task.bytesPerSecond.';

function tasksOf({ stages }: StatementReport): StageReport['tasks'] {
  return stages.flatMap(({ tasks }) => tasks);
}

function withStages(statement: StatementReport): StatementReport[] {
  return statement.stages.length > 0 ? [statement] : [];
}

export const taskFigures = {
  tasks: {
    label: 'Tasks',
    unit: 'count',
    kind: 'counted',
    better: 'neither',
    measure: total(withStages, (statement) => tasksOf(statement).length),
  },
  shuffleReadTasks: {
    label: 'Tasks after a shuffle',
    unit: 'count',
    kind: 'counted',
    better: 'neither',
    measure: total(withStages, ({ stages, shuffles }) =>
      stages
        .filter(({ after }) => shuffles.some(({ stage, read }) => read !== 'unread' && after.includes(stage)))
        .reduce((count, { tasks }) => count + tasks.length, 0),
    ),
  },
  longestTask: {
    label: 'Longest task',
    unit: 'seconds',
    kind: 'modelled',
    formula: TASK_TIME,
    better: 'lower',
    measure: (statements) => {
      const tasks = statements.flatMap(tasksOf);
      return tasks.length === 0 ? null : maxOf(tasks.map(({ start, end }) => end - start));
    },
  },
  querySeconds: {
    label: 'Query time',
    unit: 'seconds',
    kind: 'modelled',
    formula: `When the last task ends. ${TASK_TIME} It starts on the first free one of lab.cores slots, once the stages that it reads have ended.`,
    better: 'lower',
    measure: total(withStages, (statement) => maxOf(tasksOf(statement).map(({ end }) => end))),
  },
} satisfies Record<string, FigureDefinition>;
