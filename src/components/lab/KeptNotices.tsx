import type { JSX } from 'preact';
import { SqlText } from '../editor/SqlText.tsx';
import { formatMoment } from '../progress/dates.ts';
import type { KeptState, LabKeeper } from './keeper.ts';

export function KeptNotices({ kept, keeper }: { kept: KeptState; keeper: LabKeeper }): JSX.Element {
  const { linked, linkFault, otherDrafts } = kept;
  return (
    <>
      {linkFault !== null && (
        <p class="lab-notice" data-level="error" role="alert">
          {linkFault} Nothing was changed.
        </p>
      )}
      {linked && (
        <p class="lab-notice lab-actions" data-level="info" role="status">
          <span>This SQL came from a link. Read it, then press Run. Your own draft is kept.</span>
          <button type="button" class="button" onClick={keeper.leaveLink}>
            Back to my SQL
          </button>
        </p>
      )}
      {otherDrafts.map((draft) => (
        <details key={draft.sql} class="lab-draft">
          <summary>Another draft, from {formatMoment(draft.at)}</summary>
          <SqlText sql={draft.sql} />
          <div class="lab-actions">
            <button type="button" class="button" onClick={() => keeper.openDraft(draft)}>
              Switch to it
            </button>
            <button type="button" class="button quiet" onClick={() => keeper.discardDraft(draft)}>
              Discard it
            </button>
          </div>
        </details>
      ))}
    </>
  );
}
