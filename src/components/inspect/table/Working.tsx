import type { JSX } from 'preact';
import type { Progress } from './reader.ts';

interface Props {
  progress: Progress | undefined;
  error: string | undefined;
  /** For a screen reader, which does not notice a report appear. */
  result: string | undefined;
}

/** Both regions are always there, so that a screen reader hears what appears in them. */
export function Working({ progress, error, result }: Props): JSX.Element {
  return (
    <>
      <div role="status">
        {progress && (
          <label class="actions inspect-tools">
            <progress key={progress.share === undefined} value={progress.share} /> {progress.text}…
          </label>
        )}
        {result && <span class="visually-hidden">{result}</span>}
      </div>
      <div role="alert">{error && <p class="inspect-error">{error}</p>}</div>
    </>
  );
}
