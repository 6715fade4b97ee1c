/** The pages that come from no content file. Each page and the search take their words from here. */
import type { PageLink } from './content.ts';
import { href } from './paths.ts';

interface Page extends PageLink {
  /** What it is part of, as a search result shows it. */
  place: string;
}

export const PAGES = {
  playground: {
    title: 'Playground',
    summary:
      'A lakehouse of your own, in this tab. Create tables, change settings and see what each query reads.',
    url: href('/playground/'),
    place: 'Your own SQL',
  },
  cookbook: {
    title: 'Cookbook',
    summary:
      'Start from what you see. Each recipe confirms the cause, gives a fix to paste, and says what it costs.',
    url: href('/cookbook/'),
    place: 'All recipes',
  },
  cheatSheet: {
    title: 'Cheat sheet',
    summary:
      'Each symptom, and the first thing to try. Its recipe says how to confirm the cause, and when not to use the fix.',
    url: href('/cookbook/cheat-sheet/'),
    place: 'Cookbook',
  },
  planInspector: {
    title: 'Inspect your plan',
    summary:
      'Paste the output of `EXPLAIN` to see what the plan does, and what to fix first. It is read in your browser, and nothing is uploaded.',
    url: href('/inspect/plan/'),
    place: 'Inspectors',
  },
  tableInspector: {
    title: 'Inspect your table',
    summary:
      'See how a Delta table is laid out, from its `_delta_log` alone. It is read in your browser, and nothing is uploaded.',
    url: href('/inspect/table/'),
    place: 'Inspectors',
  },
  quiz: {
    title: 'Where should you start?',
    summary:
      'Answer a few questions, and get a track and a place to begin. Say “I don’t know” in place of guessing: a lucky guess skips a chapter that you need.',
    url: href('/start/'),
    place: 'Placement quiz',
  },
  tracks: {
    title: 'Tracks',
    summary:
      'A track is a path through the course for one kind of work. Each step says why it is there and how long it takes. A challenge that you solve counts on every track that has it.',
    url: href('/tracks/'),
    place: 'For learners and teams',
  },
  progress: {
    title: 'Your progress',
    summary:
      'What you have solved, kept in this browser and yours to export. There is no account, and nothing is uploaded.',
    url: href('/progress/'),
    place: 'For learners and teams',
  },
  workshops: {
    title: 'Workshops',
    summary:
      'Teach this course to a room. Each agenda has timings, speaker notes and an answer key, and attendees need only a browser.',
    url: href('/workshops/'),
    place: 'For hosts',
  },
  check: {
    title: 'Check your set-up',
    summary:
      'Open this before a workshop, on the device and in the browser that you will bring. It runs a real lab, and sends nothing anywhere.',
    url: href('/workshops/check/'),
    place: 'Workshops',
  },
  offline: {
    title: 'Save for offline',
    summary: 'Keep the whole course in this browser, for a flight, a train or a room with poor Wi-Fi.',
    url: href('/offline/'),
    place: 'This site',
  },
  notices: {
    title: 'Third-party notices',
    summary: 'The software and fonts in Lakehouse Lab, with their licences.',
    url: href('/notices/'),
    place: 'This site',
  },
} satisfies Record<string, Page>;
