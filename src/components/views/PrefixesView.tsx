import type { JSX } from 'preact';
import { streamsOf } from '../../lab/figures/streams.ts';
import { formatNumber, plural } from '../../lab/format.ts';
import { Axis } from './shared/Axis.tsx';
import { Legend } from './shared/Legend.tsx';
import { Swatch } from './shared/PathPlot.tsx';
import { usePicked } from './shared/picker.ts';
import { linearScale, percent } from './shared/scale.ts';
import { Why } from './shared/Why.tsx';
import type { ViewProps } from './view.ts';

/** The writes a second that AWS documents for one prefix. */
const S3_PUT_RATE = 3500;
const SHOWN = 5;

/** The busiest folders of a stream's table, against the request rate that S3 documents. */
export function PrefixesView({ statements }: ViewProps<'prefixes'>): JSX.Element {
  const prefixes = statements.flatMap(streamsOf).at(-1)?.prefixes ?? [];
  const shown = prefixes.slice(0, SHOWN);
  const [picked, picker] = usePicked(shown);
  if (!shown[0]) return <p class="view-empty">No stream wrote a file.</p>;
  const { at, ticks } = linearScale(0, Math.max(1.7 * S3_PUT_RATE, shown[0].peakRate), { nice: true });
  return (
    <figure class="view">
      <p class="view-head">
        <span>
          <b>PUT requests a second</b>, modelled
        </span>
        <span>
          {prefixes.length > SHOWN && `the busiest ${SHOWN} of `}
          <b>{plural(prefixes.length, 'folder')}</b>
        </span>
      </p>
      <div>
        <div class="stream-rates" style={{ '--limit': percent(at(S3_PUT_RATE)) }}>
          <p>S3: {formatNumber(S3_PUT_RATE)} for a prefix</p>
          {shown.map(({ prefix, peakRate, meanRate }, index) => (
            <button key={prefix} {...picker.item(index)}>
              <span>
                <code>{prefix}</code> peak <b>{formatNumber(peakRate)}</b>, mean {formatNumber(meanRate)}
              </span>
              <i
                data-ink={peakRate > S3_PUT_RATE ? 'over' : 'part-0'}
                style={{ width: percent(at(peakRate)) }}
              />
            </button>
          ))}
        </div>
        <Axis ticks={ticks} side="bottom" />
      </div>
      <Legend
        entries={[
          { mark: <Swatch ink="part-0" />, label: 'Peak, if all tasks upload at once' },
          shown[0].peakRate > S3_PUT_RATE && {
            mark: <Swatch ink="over" />,
            label: 'Could be throttled, if kept up',
          },
        ]}
      />
      <Why prompt="Select a folder to see its requests.">
        {picked && (
          <p>
            The stream put <b>{plural(picked.puts, 'file')}</b> in <code>{picked.prefix}</code>. The peak
            lasts only while a batch uploads. The mean spreads those files over the whole run.
          </p>
        )}
      </Why>
    </figure>
  );
}
