import { teachingComponents } from '../lesson/index.ts';
import Answer from './Answer.astro';
import FigureRequest from './FigureRequest.astro';
import Nothing from './Nothing.astro';
import Talk from './Talk.astro';

/** Renders a chapter for its notes and answers alone: no lab is drawn, and nothing needs a script. */
export const harvestComponents = {
  ...teachingComponents,
  Figure: FigureRequest,
  Lab: Nothing,
  Settings: Nothing,
  Predict: Answer,
  Question: Answer,
  pre: 'pre',
};

/** The timetable has already read the chapters and breaks. Only the talks have words of their own. */
export const agendaComponents = { ...harvestComponents, Talk, Chapter: Nothing, Break: Nothing };
