/** Liquid clustering's choice of files. Files clustered together form a cube, and a large cube is left alone. */
import { sumBy } from '../../plan/numbers.ts';
import type { AddFile } from '../actions.ts';
import { deletedRatio } from '../deletion-vectors/marked-files.ts';
import { seededUuid } from '../ids.ts';
import type { Snapshot } from '../snapshot.ts';
import { fillBins } from './bin-packing.ts';

interface CubeOptions {
  minCubeSize: number;
  targetCubeSize: number;
  /** One stored byte counts as this many. */
  scale: number;
  /** OPTIMIZE FULL also takes the cubes that were built on other keys. */
  full: boolean;
}

/** Each bin becomes one cube. */
export function cubeBins(
  table: Pick<Snapshot, 'files' | 'clusteringColumns'>,
  options: CubeOptions,
): AddFile[][] {
  const { minCubeSize, targetCubeSize, scale, full } = options;
  const keys = JSON.stringify(table.clusteringColumns);
  const unclustered = table.files.filter((file) => !file.tags?.ZCUBE_ID);
  const cubes = cubesOf(table.files);
  const onCurrentKeys = (cube: AddFile[]): boolean => cube[0]?.tags?.ZCUBE_ZORDER_BY === keys;
  const small = cubes.filter((cube) => onCurrentKeys(cube) && liveSize(cube) * scale < minCubeSize);
  const outdated = full ? cubes.filter((cube) => !onCurrentKeys(cube)) : [];

  // A lone cube would only be rewritten into itself.
  if (unclustered.length === 0 && outdated.length === 0 && small.length <= 1) return [];
  return fillBins([unclustered, ...small, ...outdated].flat(), Math.max(targetCubeSize, minCubeSize) / scale);
}

/** Marks a new file as part of the cube made from bin number `bin` of `table`. */
export function inCube(
  add: AddFile,
  table: Pick<Snapshot, 'root' | 'version' | 'clusteringColumns'>,
  bin: number,
): AddFile {
  const tags = {
    ...add.tags,
    ZCUBE_ID: seededUuid('cube', table.root, table.version, bin),
    ZCUBE_ZORDER_BY: JSON.stringify(table.clusteringColumns),
  };
  return { ...add, tags, clusteringProvider: 'liquid' };
}

function liveSize(files: AddFile[]): number {
  return sumBy(files, (file) => file.size * (1 - deletedRatio(file)));
}

function cubesOf(files: AddFile[]): AddFile[][] {
  const ids = new Set(files.flatMap((file) => file.tags?.ZCUBE_ID ?? []));
  return [...ids].sort().map((id) => files.filter((file) => file.tags?.ZCUBE_ID === id));
}
