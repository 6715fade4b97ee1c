import type { Duck } from '../../../engine/duck/duck.ts';
import { overviewOf } from '../../../inspect/table/overview.ts';
import type { Pruning } from '../../../inspect/table/predicate.ts';
import { readLog, type UserLog } from '../../../inspect/table/read/index.ts';
import { blobFile, causeOf, type SourceFile } from '../../../inspect/table/read/source.ts';
import { InputError } from '../../../plan/errors.ts';
import type { GivenFile, PruningSummary, Reply, Request, Results } from './protocol.ts';

const FILES_LISTED = 100;
const STRIP_CELLS = 200;

let log: UserLog | undefined;
let duck: Duck | undefined;

function reply(message: Reply): void {
  postMessage(message);
}

async function sourceFiles(files: GivenFile[]): Promise<SourceFile[]> {
  const [only] = files;
  if (!only || files.length > 1 || /\.(json|parquet)$/.test(only.path))
    return files.map(({ path, blob }) => blobFile(path, blob));
  const { zipFiles } = await import('../../../inspect/table/read/zip.ts');
  return zipFiles(only.blob, only.path);
}

function summarize({ files, ...totals }: Pruning): PruningSummary {
  const isRead = ({ outcome }: Pruning['files'][number]): boolean => outcome === 'read';
  const cells = Map.groupBy(files, (_, index) =>
    Math.floor((index * Math.min(STRIP_CELLS, files.length)) / files.length),
  );
  return {
    ...totals,
    read: files.filter(isRead).slice(0, FILES_LISTED),
    skipped: files.filter((file) => !isRead(file)).slice(0, FILES_LISTED),
    strip: [...cells.values()].map((cell) => cell.filter(isRead).length / cell.length),
  };
}

async function perform(request: Request): Promise<Results[keyof Results]> {
  if (request.type === 'open') {
    log = await readLog(await sourceFiles(request.files), (share) =>
      reply({ type: 'progress', text: 'Replaying the commits', share }),
    );
    reply({ type: 'progress', text: 'Measuring the columns' });
    return overviewOf(log);
  }
  if (!log) throw new InputError('Open a log first.');
  const [{ prune }, { openDuckInBrowser }] = await Promise.all([
    import('../../../inspect/table/predicate.ts'),
    import('../../../engine/duck/browser.ts'),
  ]);
  duck ??= await openDuckInBrowser(request.wasm);
  return summarize(await prune(log, request.predicate, duck, Date.now()));
}

addEventListener('message', ({ data }: MessageEvent<Request>) => {
  perform(data).then(
    (result) => reply({ type: 'result', result }),
    (error: unknown) =>
      reply({
        type: 'failure',
        message: error instanceof InputError ? error.message : `This could not be read: ${causeOf(error)}`,
      }),
  );
});
