import type * as Blocking from '@duckdb/duckdb-wasm/blocking';
import { Duck } from './duck.ts';
import { callScalarUDF } from './udf-bridge.ts';

/** The part of DuckDB's blocking build that is the same for Node and for browsers. */
interface BlockingBuild extends Pick<typeof Blocking, 'DEFAULT_RUNTIME' | 'VoidLogger'> {
  createDuckDB(...args: Parameters<typeof Blocking.createDuckDB>): Promise<Blocking.DuckDBBindings>;
}

type Instantiated = (instance: WebAssembly.Instance, module: WebAssembly.Module) => void;

/** C++ symbols, and the twins of functions with 64-bit arguments. Only an extension would link against them. */
const FOR_EXTENSIONS = /^(_Z|orig\$)/;

/** The loader enters each export in several tables. For all 75,000, that is most of DuckDB's start. */
function withoutExtensionSymbols({ exports }: WebAssembly.Instance): WebAssembly.Instance {
  const names = Object.keys(exports).filter((name) => !FOR_EXTENSIONS.test(name));
  return {
    exports: Object.fromEntries(names.map((name) => [name, exports[name] as WebAssembly.ExportValue])),
  };
}

export async function openDuck(build: BlockingBuild, wasm: Uint8Array): Promise<Duck> {
  const module = await WebAssembly.compile(wasm as BufferSource);
  // The default runtime has no file system and no network.
  const runtime = Object.assign({}, build.DEFAULT_RUNTIME, { callScalarUDF });
  const bundle = { mainModule: '', mainWorker: '' };
  const bindings = await build.createDuckDB({ mvp: bundle, eh: bundle }, new build.VoidLogger(), runtime);
  await new Promise((resolve, reject) => {
    // The stock method fetches the module by its address, and never reports a failure.
    const instantiateWasm = (imports: WebAssembly.Imports, done: Instantiated): object => {
      globalThis.DUCKDB_RUNTIME = runtime;
      WebAssembly.instantiate(module, imports)
        .then((instance) => done(withoutExtensionSymbols(instance), module))
        .catch(reject);
      return {};
    };
    Object.assign(bindings, { instantiateWasm })
      .instantiate(() => {})
      .then(resolve, reject);
  });
  return new Duck(bindings);
}
