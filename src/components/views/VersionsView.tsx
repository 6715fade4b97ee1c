import type { JSX } from 'preact';
import { DAY, HOUR } from '../../delta/retention.ts';
import type { HistoryReport } from '../../engine/history/report.ts';
import { lastHistory } from '../../lab/figures/history.ts';
import { plural } from '../../lab/format.ts';
import { listStops, positionOf } from '../../lab/knobs/scale.ts';
import { spansCover } from '../../plan/version-spans.ts';
import { positionAlong, stopNear } from './knob-stops.ts';
import { Axis, Grid } from './shared/Axis.tsx';
import { Band } from './shared/Band.tsx';
import { Legend } from './shared/Legend.tsx';
import { usePicker } from './shared/picker.ts';
import { Summary, tally } from './shared/Summary.tsx';
import { type Extent, extentStyle, percent } from './shared/scale.ts';
import { Why } from './shared/Why.tsx';
import {
  FILE_STATES,
  StoredFileDetail,
  stateOf,
  timeText,
  VERSION_STATES,
  VersionDetail,
} from './version-details.tsx';
import { layOutVersions, MAX_ROWS } from './versions-layout.ts';
import type { ViewProps } from './view.ts';

function labelsOf(states: Record<string, [label: string, why: string]>): Record<string, string> {
  return Object.fromEntries(Object.entries(states).map(([state, [label]]) => [state, label]));
}

function spanOf(first: number, last: number): string {
  return first === last ? `${first}` : `${first}–${last}`;
}

function Versions({
  history,
  options,
  lab,
  setKnob,
}: ViewProps<'versions'> & { history: HistoryReport }): JSX.Element {
  const knob = lab.knobs.find(({ id }) => id === options.knob);
  const stops = knob && 'stops' in knob ? listStops(knob.stops) : [];
  const { ticks, domain, retention, pins, rows } = layOutVersions(
    history,
    positionOf(stops.at(-1) ?? '') ?? 0,
  );
  const picker = usePicker(pins.length + rows.length);
  const [pickedPin, pickedRow] = [pins[picker.picked ?? -1], rows[(picker.picked ?? -1) - pins.length]];
  const focus = pickedPin?.shown.version ?? history.named;
  const kept = history.now - history.cutoff;
  const moveClock = ([, end]: Extent): void => {
    if (knob) setKnob(knob.id, stopNear(stops, positionAlong(domain, end)));
  };

  return (
    <figure class="view">
      <p class="view-head">
        <code>{history.table}</code>
        <span>
          Now <b>{timeText(history.now)}</b> · retention{' '}
          <b>
            {kept < 2 * DAY ? plural(Math.round(kept / HOUR), 'hour') : plural(Math.round(kept / DAY), 'day')}
          </b>
        </span>
      </p>
      <div>
        <div class="version-plot">
          <Grid ticks={ticks} side="bottom" />
          <Band extent={retention} grips={knob ? ['both'] : []} onDrag={knob && moveClock} />
          <div class="version-pins">
            {pins.map(({ at, first, shown }, index) => (
              <span
                key={first}
                style={{ left: percent(at) }}
                data-focus={shown.version === focus || undefined}
              >
                <button
                  {...picker.mark(index)}
                  class="version-pin"
                  data-state={stateOf(shown)}
                  aria-label={`Version ${spanOf(first, shown.version)}, ${shown.operation}: ${VERSION_STATES[stateOf(shown)][0]}`}
                >
                  {spanOf(first, shown.version)}
                </button>
                <small>{/^(CREATE OR )?(\w+)/.exec(shown.operation)?.[2]}</small>
              </span>
            ))}
          </div>
          <div class="version-files" style={{ '--rows': rows.length }}>
            {rows.map(({ file, listed, afterwards }, index) => (
              <div
                key={file.path}
                data-state={file.state}
                data-needed={(focus !== null && spansCover(file.spans, focus)) || undefined}
              >
                {afterwards && <i class="file-after" style={extentStyle(afterwards)} />}
                {listed.slice(0, -1).map((extent) => (
                  <i key={extent[0]} class="file-life" style={extentStyle(extent)} />
                ))}
                <button
                  {...picker.mark(pins.length + index)}
                  class="file-life"
                  style={extentStyle(listed.at(-1) ?? [0, 0])}
                  aria-label={`${file.path}: ${FILE_STATES[file.state][0]}`}
                />
              </div>
            ))}
          </div>
        </div>
        <Axis ticks={ticks} side="bottom" />
      </div>
      {history.files.length > MAX_ROWS && (
        <p class="view-note">
          The oldest {MAX_ROWS} of {plural(history.files.length, 'file')} are drawn.
        </p>
      )}
      <Summary>
        {tally(labelsOf(VERSION_STATES), history.versions.map(stateOf))}{' '}
        {tally(
          labelsOf(FILE_STATES),
          history.files.map(({ state }) => state),
        )}
      </Summary>
      <Legend
        entries={[
          ...Object.entries(FILE_STATES).map(
            ([state, [label]]) =>
              rows.some(({ file }) => file.state === state) && {
                mark: (
                  <span data-state={state}>
                    <i class={state === 'live' || state === 'deleted' ? 'file-life' : 'file-after'} />
                  </span>
                ),
                label,
              },
          ),
          rows.some(({ file }) => file.state === 'retained' || file.state === 'expired') && {
            mark: <i class="file-life" />,
            label: 'Once in the table',
          },
          focus !== null && {
            mark: (
              <span data-needed>
                <i class="file-life" />
              </span>
            ),
            label: `Needed by version ${focus}`,
          },
          { mark: <i class="band" />, label: 'Retention, up to now' },
          ...Object.entries(VERSION_STATES).map(
            ([state, [label]]) =>
              pins.some(({ shown }) => stateOf(shown) === state) && {
                mark: <i class="version-pin" data-state={state} />,
                label,
              },
          ),
        ]}
      />
      <Why
        prompt="Select a version to see the files that it needs, or a file to see why it stays or goes."
        picker={picker}
        noun="version or file"
      >
        {pickedPin ? <VersionDetail {...pickedPin} /> : pickedRow && <StoredFileDetail {...pickedRow} />}
      </Why>
    </figure>
  );
}

/** Time runs to the right. Each file is a bar from the commit that added it to the one that removed it. */
export function VersionsView(props: ViewProps<'versions'>): JSX.Element {
  const history = lastHistory(props.statements);
  if (history) return <Versions {...props} history={history} />;
  return (
    <p class="view-empty">
      Run VACUUM, RESTORE, DESCRIBE HISTORY or a time travel query to see the versions.
    </p>
  );
}
