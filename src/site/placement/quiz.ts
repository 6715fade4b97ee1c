/** The placement quiz as plain data, which the build makes and the browser reads. */

export interface QuizQuestion {
  id: string;
  question: string;
  choices: string[];
  /** One of the choices. */
  answer: string;
  explanation: string;
  /** Where it is taught. `section` is empty for the chapter's top. */
  chapter: { slug: string; title: string; section: string };
}

export interface Quiz {
  work: { question: string; choices: { text: string; track: string }[] };
  /** The track for anyone with fewer than `below` right answers. */
  basics?: { track: string; below: number } | undefined;
  questions: QuizQuestion[];
}

/** The wording of each choice that was made, by question id. */
export type Picks = ReadonlyMap<string, string>;

/** The id of the question about the learner's work. */
export const WORK = 'work';

export const DONT_KNOW = 'I don’t know';

export function answerId(id: string): string {
  return `start#${id}`;
}
