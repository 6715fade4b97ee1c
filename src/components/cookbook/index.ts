import { lessonComponents } from '../lesson/index.ts';
import Confirm from './Confirm.astro';
import Cost from './Cost.astro';
import Fix from './Fix.astro';
import NotWhen from './NotWhen.astro';
import PlatformAdvice from './PlatformAdvice.astro';

export const recipeComponents = {
  ...lessonComponents,
  Confirm,
  Cost,
  Fix,
  NotWhen,
  Platform: PlatformAdvice,
};
