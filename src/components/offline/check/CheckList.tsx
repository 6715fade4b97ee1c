import { gzippedBytes } from 'virtual:lab-engine';
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { formatBytes } from '../../../lab/format.ts';
import { savesData } from '../../lab/saves-data.ts';
import { useStore } from '../../lab/store.ts';
import { copyText } from '../../site/copy.ts';
import { offlineCopy } from '../copy.ts';
import { Mark } from '../Mark.tsx';
import { tabRelease } from '../tab.ts';
import { Checkup } from './checkup.ts';
import type { Trial } from './engine.ts';
import { listed, type Outcomes, reportOf, STATUSES, verdictOf } from './outcome.ts';

function Report({ outcomes, onAgain }: { outcomes: Outcomes; onAgain: () => void }): JSX.Element {
  const text = useRef<HTMLPreElement>(null);
  const [label, setLabel] = useState('Copy');
  const facts = {
    Address: location.origin + location.pathname,
    Release: tabRelease(),
    'User agent': navigator.userAgent,
    Cores: String(navigator.hardwareConcurrency),
    Time: new Date().toISOString().replace(/:[^:]*$/, 'Z'),
  };
  return (
    <>
      <div class="actions">
        <button
          type="button"
          class="button primary"
          onClick={() => text.current && copyText(text.current, setLabel)}
        >
          <span aria-live="polite">{label === 'Copy' ? 'Copy the report' : label}</span>
        </button>
        <button type="button" class="button" onClick={onAgain}>
          Check again
        </button>
      </div>
      <pre ref={text}>{reportOf(outcomes, facts)}</pre>
    </>
  );
}

export function CheckList({ trial }: { trial: Trial }): JSX.Element {
  const [checkup] = useState(() => new Checkup(trial));
  const outcomes = useStore(checkup);
  const [mayDownload, setMayDownload] = useState<boolean>();
  const root = useRef<HTMLDivElement>(null);
  const verdict = verdictOf(outcomes);
  const run = (download: boolean): void => {
    setMayDownload(download);
    void checkup.run(download);
  };
  const again = (download: boolean): void => {
    root.current?.focus();
    run(download);
  };

  useEffect(() => {
    run(!savesData());
    let before = offlineCopy.state.held;
    return offlineCopy.subscribe(({ held }) => {
      if (before !== 'unknown' && held !== before && checkup.state.offline.status !== 'waiting')
        void checkup.runOffline();
      before = held;
    });
  }, []);

  return (
    <div ref={root} class="check block" tabIndex={-1} data-verdict={verdict.status}>
      {/* An old browser may not get as far as running any of this, so the built page holds the advice. */}
      <div class="card check-verdict" role="status">
        <h2 class="panel-title">{mayDownload === undefined ? 'The check has not started' : verdict.title}</h2>
        <p>
          {mayDownload === undefined
            ? 'If this stays, the browser is too old or scripts are blocked. Allow JavaScript for this site, or use a current Chrome, Edge, Firefox or Safari.'
            : verdict.text}
        </p>
      </div>
      <ol class="card">
        {listed(outcomes).map(({ step, name, status, found, remedy }) => (
          <li key={step} class="offline-row" data-step={step} data-status={status}>
            <Mark name={status} />
            <div>
              <div class="check-name">
                <strong>{name}</strong> <span>{STATUSES[status]}</span>
              </div>
              {found && <p>{found}</p>}
              {remedy && <p class="offline-remedy">{remedy}</p>}
              {step === 'download' && verdict.status === 'skipped' && (
                <>
                  <p>
                    You may be paying for data, so the engine has not been fetched. It is{' '}
                    {formatBytes(gzippedBytes)}, plus its scripts.
                  </p>
                  <div class="actions">
                    <button type="button" class="button primary" onClick={() => again(true)}>
                      Download the engine
                    </button>
                  </div>
                </>
              )}
            </div>
          </li>
        ))}
      </ol>
      {verdict.status !== 'running' && (
        <Report outcomes={outcomes} onAgain={() => again(mayDownload === true)} />
      )}
    </div>
  );
}
