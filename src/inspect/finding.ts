/** What an inspector has noticed in a user's plan or table. Plain JSON. */

/** Worst first. `info` is worth knowing and needs no action. */
const SEVERITIES = ['high', 'medium', 'low', 'info'] as const;

export interface Finding {
  /** The rule that found it, such as `cartesian-product`. */
  id: string;
  severity: (typeof SEVERITIES)[number];
  title: string;
  /** Why it matters, in a sentence or two. */
  detail: string;
  /** Lines or figures from the user's own input. */
  evidence: string[];
  /** The slug of a page in content/cookbook. */
  recipe: string;
  /** SQL to paste, with the user's names quoted. */
  command?: string;
}

/** Findings of one severity keep their order. */
export function rankFindings<Each extends Finding>(findings: Each[]): Each[] {
  return findings.toSorted((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity));
}
