import type * as Blocking from '@duckdb/duckdb-wasm/blocking';
import { Duck } from './duck.ts';
import { callScalarUDF } from './udf-bridge.ts';

/** The part of DuckDB's blocking build that is the same for Node and for browsers. */
interface BlockingBuild extends Pick<typeof Blocking, 'DEFAULT_RUNTIME' | 'VoidLogger'> {
  createDuckDB(...args: Parameters<typeof Blocking.createDuckDB>): Promise<Blocking.DuckDBBindings>;
}

type Instantiated = (instance: WebAssembly.Instance, module: WebAssembly.Module) => void;

/** `module` is compiled from what node-wasm.ts gives. */
export async function openDuck(build: BlockingBuild, module: WebAssembly.Module): Promise<Duck> {
  // The default runtime has no file system and no network.
  const runtime = Object.assign({}, build.DEFAULT_RUNTIME, { callScalarUDF });
  const bundle = { mainModule: '', mainWorker: '' };
  const bindings = await build.createDuckDB({ mvp: bundle, eh: bundle }, new build.VoidLogger(), runtime);
  await new Promise((resolve, reject) => {
    // The stock method fetches the module by its address, and never reports a failure.
    const instantiateWasm = (imports: WebAssembly.Imports, done: Instantiated): object => {
      globalThis.DUCKDB_RUNTIME = runtime;
      WebAssembly.instantiate(module, imports)
        .then((instance) => done(instance, module))
        .catch(reject);
      return {};
    };
    Object.assign(bindings, { instantiateWasm })
      .instantiate(() => {})
      .then(resolve, reject);
  });
  return new Duck(bindings);
}
