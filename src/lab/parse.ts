import { parse as parseYaml, YAMLError } from 'yaml';
import type { z } from 'zod';
import { findFaults } from './consistency.ts';
import { LabError } from './error.ts';
import { type Lab, labSchema } from './schema.ts';

/** Gives the text of a file by its path below labs/, or null when there is none. */
export type ReadFile = (path: string) => string | null;

export function plainWords(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code === 'unrecognized_keys')
    return `there is no field ${issue.keys.map((key) => `\`${key}\``).join(' or ')} here`;
  if (issue.code !== 'invalid_type') return undefined;
  const kinds: Record<string, string> = { array: 'a list', object: 'a set of fields', string: 'text' };
  return issue.input === undefined
    ? 'is missing'
    : `must be ${kinds[issue.expected] ?? `a ${issue.expected}`}`;
}

export function describeIssue(file: string, { path, message }: z.core.$ZodIssue): string {
  const place = path.map((step) => (typeof step === 'number' ? `item ${step + 1}` : String(step)));
  return `${[file, ...place].join(' > ')}: ${message}`;
}

/** Reads a lab's folder, or throws a LabError that lists what is wrong with it. */
export function parseLab(id: string, read: ReadFile): Lab {
  const refuse = (faults: string[]): never => {
    throw new LabError(
      `The lab labs/${id} needs mending:\n${faults.map((fault) => `- ${fault}`).join('\n')}`,
    );
  };
  const optional = (name: string): string | null => read(`${id}/${name}`)?.trimEnd() ?? null;
  const required = (path: string): string => read(path)?.trimEnd() ?? refuse([`labs/${path} is missing.`]);

  let yaml: unknown;
  try {
    yaml = parseYaml(required(`${id}/lab.yaml`));
  } catch (error) {
    if (!(error instanceof YAMLError)) throw error;
    refuse([`lab.yaml is not valid YAML. Put quotes around text that holds {} or a colon. ${error.message}`]);
  }
  const parsed = labSchema.safeParse(yaml, { error: plainWords });
  if (!parsed.success) return refuse(parsed.error.issues.map((issue) => describeIssue('lab.yaml', issue)));

  const { datasets, settings, ...spec } = parsed.data;
  const setStatements = Object.entries(settings).map(([key, value]) => `SET ${key} = ${value};`);
  const lab: Lab = {
    ...spec,
    id,
    setup: [
      { source: `The settings of labs/${id}/lab.yaml`, sql: setStatements.join('\n') },
      ...datasets.map((name) => ({
        source: `labs/datasets/${name}.sql`,
        sql: required(`datasets/${name}.sql`),
      })),
      { source: `labs/${id}/setup.sql`, sql: optional('setup.sql') ?? '' },
    ].filter(({ sql }) => sql !== ''),
    starter: required(`${id}/starter.sql`),
    solution: optional('solution.sql'),
    workload: optional('workload.sql'),
  };
  const faults = findFaults(lab);
  return faults.length > 0 ? refuse(faults) : lab;
}
