/** Takes the engine's file in parts, then null. Answers with the module, or with why there is none. */
import { isGzip } from './gzip.ts';

let input: WritableStreamDefaultWriter<Uint8Array<ArrayBuffer>> | undefined;

function startCompiling(first: Uint8Array): WritableStream<Uint8Array<ArrayBuffer>> {
  const { readable, writable } = isGzip(first) ? new DecompressionStream('gzip') : new TransformStream();
  const response = new Response(readable, { headers: { 'Content-Type': 'application/wasm' } });
  WebAssembly.compileStreaming(response).then(
    (module) => postMessage(module),
    (error: Error) => postMessage(error.message),
  );
  return writable;
}

addEventListener('message', ({ data }: MessageEvent<Uint8Array<ArrayBuffer> | null>) => {
  if (data) input ??= startCompiling(data).getWriter();
  // A stream that fails also fails the compilation, which tells of it.
  (data ? input?.write(data) : input?.close())?.catch(() => undefined);
});
