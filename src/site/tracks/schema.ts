/** The format of content/tracks/<slug>.yaml. Teams rely on it: add to it, but never rename or remove. */
import { z } from 'zod';
import { PLATFORMS } from '../../settings/setting.ts';

const text = z.string().trim().min(1, 'is empty');

const stepSchema = z.strictObject({
  chapter: text.optional(),
  sections: z.array(text).min(1, 'names no section').optional(),
  lab: text.optional(),
  recipe: text.optional(),
  minutes: z.int('must be a whole number').positive('must be above 0').optional(),
  why: text,
});

export const trackSchema = z.strictObject({
  title: text,
  summary: text,
  audience: text.optional(),
  order: z.number().default(0),
  platform: z.enum(PLATFORMS).optional(),
  assumes: z.array(text).default([]),
  steps: z.array(stepSchema).min(1, 'holds no step'),
});

export type StepFile = z.output<typeof stepSchema>;
export type TrackFile = z.output<typeof trackSchema>;
