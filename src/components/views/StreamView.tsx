import type { JSX } from 'preact';
import { waitOf } from '../../lab/figures/streams.ts';
import { formatNumber, formatSeconds, plural } from '../../lab/format.ts';
import { maxOf } from '../../plan/numbers.ts';
import { Axis, Grid } from './shared/Axis.tsx';
import { Legend } from './shared/Legend.tsx';
import { Boxes, Canvas, PathPlot, Swatch, units } from './shared/PathPlot.tsx';
import { usePicked } from './shared/picker.ts';
import { Summary } from './shared/Summary.tsx';
import { linearScale, percent } from './shared/scale.ts';
import { Why } from './shared/Why.tsx';
import { batchesOf, type DrawnBatch, partitionOf, stackHeight, tilesOf } from './stream-layout.ts';
import type { ViewProps } from './view.ts';

const COLOURS = 3;
/** Leaves room for the label above the target's line. */
const TARGET_HEADROOM = 1.15;

function Explanation({ batch }: { batch: DrawnBatch }): JSX.Element {
  const { id, version, rows, files, writers, started, committed, firstArrival, ended, compaction } = batch;
  return (
    <p>
      <b>Batch {id}</b> is version {version} of {batch.stream.sink}: {plural(rows, 'row')} in{' '}
      <b>{plural(files.length, 'file')}</b>, from {plural(writers, 'task')}. Its oldest row waited{' '}
      {formatSeconds((started - firstArrival) / 1000)} for it to start, and{' '}
      {formatSeconds((committed - started) / 1000)} more for it to commit.
      {compaction &&
        ` Auto compaction then made ${plural(compaction.removed.length, 'file')} into ${compaction.added.length}, and held the stream for ${formatSeconds((ended - committed) / 1000)}.`}
    </p>
  );
}

/** How long rows wait for their commit, above the files that each commit adds. */
export function StreamView({ statements, options: { target } }: ViewProps<'stream'>): JSX.Element {
  const batches = batchesOf(statements);
  const [picked, picker] = usePicked(batches);
  if (batches.length === 0) return <p class="view-empty">No stream committed a batch.</p>;

  const origin = Math.min(...batches.map(({ firstArrival }) => firstArrival));
  const span = (Math.max(...batches.map(({ ended }) => ended)) - origin) / 1000;
  const time = linearScale(0, span * 1.04, { format: formatSeconds });
  const x = (moment: number): number => time.at((moment - origin) / 1000);
  const longest = Math.max(...batches.map(waitOf));
  const wait = linearScale(0, Math.max(longest, (target ?? 0) * TARGET_HEADROOM), {
    format: formatSeconds,
    nice: true,
    ticks: 3,
  });
  const point = (moment: number, waited: number): string =>
    `${units(x(moment))} ${units(100 - wait.at(waited))}`;
  const tooth = (batch: DrawnBatch, from: number): string =>
    `M${point(from, 0)}L${point(from, (from - batch.firstArrival) / 1000)} ${point(batch.committed, waitOf(batch))}V1000z`;

  const stack = stackHeight(batches);
  const width = Math.min(4, 62 / batches.length);
  const partitions = [...new Set(batches.flatMap(({ files }) => files.map(partitionOf)))].sort();
  const colourOf = (partition: string): number => partitions.indexOf(partition) % COLOURS;
  const tiles = batches.flatMap(({ files, committed }) => {
    const inOrder = files.map(partitionOf).sort();
    return tilesOf(files.length, x(committed), width, stack).map((box, level) => ({
      ...box,
      colour: colourOf(inOrder[level] ?? ''),
    }));
  });
  const compactions = batches
    .filter(({ compaction }) => compaction)
    .map(({ committed, ended }) => ({ x: x(committed), y: 0, width: x(ended) - x(committed), height: 100 }));
  const itemAt = (at: number): number => {
    const distances = batches.map(({ committed }) => Math.abs(x(committed) - at));
    return distances.indexOf(Math.min(...distances));
  };
  const named = partitions.length <= COLOURS ? partitions : [];

  return (
    <figure class="view">
      <div class="stream">
        <p class="view-head">
          <span>
            <b>How long rows wait</b>, modelled
          </span>
          <span>
            at most <b>{formatSeconds(longest)}</b>
          </span>
        </p>
        <div class="stream-plot">
          <Grid ticks={wait.ticks} side="left" />
          <Axis ticks={wait.ticks} side="left" />
          <Canvas>
            <Boxes ink="compaction" boxes={compactions} />
            <path data-ink="waiting" d={batches.map((batch) => tooth(batch, batch.firstArrival)).join('')} />
            <path data-ink="running" d={batches.map((batch) => tooth(batch, batch.started)).join('')} />
            {picked && <path data-ink="picked" d={tooth(picked, picked.firstArrival)} />}
          </Canvas>
          {target && (
            <span class="stream-target" style={{ bottom: percent(wait.at(target)) }}>
              Target
            </span>
          )}
        </div>
        <p class="view-head">
          <span>
            <b>Files added</b>, a stack for each batch
          </span>
          <span>
            <b>{formatNumber(tiles.length)}</b> by the stream
          </span>
        </p>
        <div class="stream-plot">
          <Axis ticks={linearScale(0, stack, { ticks: 3, whole: true }).ticks} side="left" />
          <PathPlot
            label="The batches over time. Arrow keys step through them."
            picker={picker}
            itemAt={itemAt}
          >
            {partitions.slice(0, COLOURS).map((_, colour) => (
              <Boxes
                key={colour}
                ink={`part-${colour}`}
                boxes={tiles.filter((tile) => tile.colour === colour)}
              />
            ))}
            {picked && (
              <Boxes
                ink="picked"
                boxes={[{ x: x(picked.committed) - width / 2, y: 0, width, height: 100 }]}
              />
            )}
          </PathPlot>
        </div>
        <Axis ticks={time.ticks} side="bottom" />
      </div>
      <Summary>
        The stream commits {plural(batches.length, 'time')} in {formatSeconds(span)}, with up to{' '}
        {plural(maxOf(batches.map(({ files }) => files.length)), 'file')} each time.
        {target && ` The target is ${formatSeconds(target)}.`}
      </Summary>
      <Legend
        entries={[
          { mark: <Swatch ink="waiting" />, label: 'Waiting for a trigger' },
          { mark: <Swatch ink="running" />, label: 'Batch running' },
          compactions.length > 0 && { mark: <Swatch ink="compaction" />, label: 'Auto compaction' },
          ...named.map((label, colour) => ({
            mark: <Swatch ink={`part-${colour}`} />,
            label: label || 'A file',
          })),
          named.length === 0 &&
            partitions.length > 0 && { mark: null, label: 'Colours change with the partition' },
        ]}
      />
      <Why prompt="Select a stack of files to see its batch." picker={picker} noun="batch">
        {picked && <Explanation batch={picked} />}
      </Why>
    </figure>
  );
}
