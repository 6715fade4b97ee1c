import type { Finding } from '../inspect/finding.ts';

export function findingLines(findings: Finding[]): string[] {
  if (findings.length === 0) return ['', 'Nothing here looks wrong.'];
  return findings.flatMap(({ severity, title, detail, evidence, command, recipe }) => [
    '',
    `[${severity}] ${title}`,
    `  ${detail}`,
    ...evidence.map((line) => `  | ${line}`),
    ...(command?.split('\n').map((line) => `    ${line}`) ?? []),
    `  Recipe: /cookbook/${recipe}/`,
  ]);
}
