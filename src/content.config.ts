import { defineCollection } from 'astro:content';
import { glob } from 'astro/loaders';
import { z } from 'astro/zod';
import { recipeSchema } from './site/cookbook/recipe.ts';

const page = { title: z.string().min(1), summary: z.string().min(1) };

export const collections = {
  chapters: defineCollection({
    loader: glob({ base: 'content/chapters', pattern: '*.mdx' }),
    schema: z.strictObject({
      ...page,
      order: z.int().positive(),
      part: z.string(),
      minutes: z.int().positive(),
      core: z.boolean().default(false),
      buildsOn: z.array(z.string()).default([]),
    }),
  }),
  cookbook: defineCollection({
    loader: glob({ base: 'content/cookbook', pattern: '*.mdx' }),
    schema: recipeSchema,
  }),
  reference: defineCollection({
    loader: glob({ base: 'content/reference', pattern: '*.mdx' }),
    schema: z.strictObject(page),
  }),
};
