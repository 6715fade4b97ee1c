import { useLayoutEffect, useState } from 'preact/hooks';
import { emptyProgress, type Progress } from '../../progress/records.ts';
import { saved } from './saved.ts';

/** Empty in the build and at first, as the built page shows it. */
export function useProgress(): Progress {
  const [progress, setProgress] = useState(emptyProgress);
  useLayoutEffect(() => {
    const read = (): void => setProgress(saved.all());
    read();
    return saved.subscribe(read);
  }, []);
  return progress;
}
