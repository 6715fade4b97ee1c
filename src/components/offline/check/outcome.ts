export const STEPS = {
  browser: 'Browser',
  download: 'Engine download',
  start: 'Engine start',
  lab: 'A real lab',
  storage: 'Saving your work',
  offline: 'Offline use',
} as const;

export type Step = keyof typeof STEPS;

export const STATUSES = {
  waiting: 'Waiting',
  running: 'Trying',
  passed: 'Passed',
  warning: 'Limited',
  failed: 'Failed',
  skipped: 'Not tried',
} as const;

export interface Outcome {
  /** Labs do not run after a failure. After a warning they do. */
  status: keyof typeof STATUSES;
  found?: string;
  remedy?: string;
}

export type Outcomes = Record<Step, Outcome>;

export interface Verdict {
  status: 'running' | 'passed' | 'warning' | 'failed' | 'skipped';
  title: string;
  text: string;
}

export function listed(outcomes: Outcomes): (Outcome & { step: Step; name: string })[] {
  return (Object.keys(STEPS) as Step[]).map((step) => ({ step, name: STEPS[step], ...outcomes[step] }));
}

export function verdictOf(outcomes: Outcomes): Verdict {
  const some = (wanted: Outcome['status']): boolean =>
    listed(outcomes).some(({ status }) => status === wanted);
  if (some('waiting') || some('running'))
    return { status: 'running', title: 'Checking…', text: 'Keep this page open.' };
  if (some('failed'))
    return {
      status: 'failed',
      title: 'Not ready yet',
      text: 'Labs do not run here. Follow the advice below and check again, or send the report to your host.',
    };
  if (some('skipped'))
    return {
      status: 'skipped',
      title: 'The engine has not been tried',
      text: 'Download it below to finish the check.',
    };
  if (some('warning'))
    return {
      status: 'warning',
      title: 'Ready, with limits',
      text: 'Labs run here, so you can take part. The advice below says how to lift each limit.',
    };
  return { status: 'passed', title: 'You are ready', text: 'Bring this device, and use this browser.' };
}

/** Plain text, for a mail or a chat. `facts` come under the verdict. */
export function reportOf(outcomes: Outcomes, facts: Record<string, string>): string {
  return [
    `Lakehouse Lab check: ${verdictOf(outcomes).title}`,
    ...listed(outcomes).map(({ name, status, found }) =>
      `${name}: ${STATUSES[status]}. ${found ?? ''}`.trim(),
    ),
    '',
    ...Object.entries(facts).map(([name, value]) => `${name}: ${value}`),
  ].join('\n');
}
