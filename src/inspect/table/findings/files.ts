/** Findings about the sizes of files and partitions. */
import { medianSize } from '../../../lab/file-sizes.ts';
import { formatBytes, formatNumber, plural } from '../../../lab/format.ts';
import { quotePaths } from '../quote.ts';
import { MANY, percentText, type Rule } from './rule.ts';

const GIB = 2 ** 30;
/** Liquid clustering takes no more. */
const MOST_KEYS = 4;
const PURGED_SHARE = 0.05;

const smallFiles: Rule = ({ compactableFiles, liveFiles, sizes }, name) =>
  compactableFiles >= MANY &&
  compactableFiles * 4 >= liveFiles && {
    id: 'small-files',
    severity: compactableFiles >= 1000 ? 'high' : 'medium',
    title: `${plural(compactableFiles, 'small file')} could be compacted`,
    detail: 'Each file costs a request and a footer to read, whatever its size.',
    evidence: [
      `${formatNumber(compactableFiles)} of ${formatNumber(liveFiles)} files are under 32 MB and can be merged with another`,
      `The median file is ${formatBytes(medianSize(sizes) ?? 0)}`,
    ],
    recipe: 'too-many-small-files',
    command: `OPTIMIZE ${name};`,
  };

const smallPartitions: Rule = ({ partitions, columns }, name) => {
  if (!partitions || partitions.count < MANY || partitions.medianBytes >= GIB / 8) return false;
  const keys = columns.filter(
    ({ isPartition, typeName }) => isPartition && !['boolean', 'binary'].includes(typeName),
  );
  const copy = `${name.slice(0, -1)}_clustered\``;
  const paths = quotePaths(keys.slice(0, MOST_KEYS).map(({ path }) => path));
  return {
    id: 'too-many-partitions',
    severity: partitions.count >= 1000 ? 'high' : 'medium',
    title: 'The partitions are too small',
    detail:
      'A partition should hold about 1 GB or more. OPTIMIZE cannot join files across partitions, so try a clustered copy.',
    evidence: [
      `${plural(partitions.count, 'partition')}, with a median of ${formatBytes(partitions.medianBytes)}`,
    ],
    recipe: 'too-many-partitions',
    command: `CREATE TABLE ${copy} USING DELTA${paths && ` CLUSTER BY (${paths})`}\nAS SELECT * FROM ${name};\nOPTIMIZE ${copy};`,
  };
};

const unevenPartitions: Rule = ({ partitions, liveBytes }) => {
  const [largest] = partitions?.largest ?? [];
  if (!partitions || !largest || largest.bytes < GIB || largest.bytes < 10 * partitions.medianBytes)
    return false;
  return {
    id: 'uneven-partitions',
    severity: 'low',
    title: 'One partition dwarfs the others',
    detail: 'A filter that lands on it prunes little, and a write by partition gives it to one task.',
    evidence: [
      `${largest.name} holds ${formatBytes(largest.bytes)}, or ${percentText(largest.bytes / liveBytes)} of the table`,
      `The median partition holds ${formatBytes(partitions.medianBytes)}`,
    ],
    recipe: 'too-many-partitions',
  };
};

const markedRows: Rule = ({ vectors, rows, liveFiles }, name) => {
  const share = vectors.rows / (vectors.rows + (rows ?? 0));
  if (rows === null || !(share >= PURGED_SHARE)) return false;
  return {
    id: 'deletion-vectors',
    severity: share >= 0.2 && vectors.files >= MANY ? 'medium' : 'low',
    title: `${percentText(share)} of the stored rows are deleted`,
    detail: 'Deletion vectors only mark them, so every scan still reads them and throws them away.',
    evidence: [
      `${plural(vectors.rows, 'row')} marked in ${formatNumber(vectors.files)} of ${plural(liveFiles, 'file')}`,
    ],
    recipe: 'reads-slow-after-deletes',
    command: `REORG TABLE ${name} APPLY (PURGE);`,
  };
};

export const FILE_RULES = [smallFiles, smallPartitions, unevenPartitions, markedRows];
