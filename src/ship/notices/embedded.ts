/**
 * Code that came to us already compiled into a package, where no bundler can see it. Each part's text is
 * copied from its own release. The build stops at a version other than the one that was looked into.
 */
interface Embedded {
  package: string;
  version: string;
  /** The parts ship when a bundled file's path holds this. */
  path: string;
  parts: Part[];
}

/** Files are named from the project's root. */
type Part = [name: string, licence: string, ...files: string[]];

export const LICENCES = 'src/ship/licences';

/** For a package that is published without its licence's text. */
export const MISSING_TEXTS: Record<string, string> = {
  '@duckdb/duckdb-wasm': `${LICENCES}/duckdb-wasm/duckdb.txt`,
};

function parts(folder: string, namesByLicence: Record<string, string>): Part[] {
  return Object.entries(namesByLicence).flatMap(([licence, names]) =>
    names.split(' ').map((name): Part => {
      const file = name.replace('@', '').replace('/', '-').toLowerCase();
      return [name, licence, `${LICENCES}/${folder}/${file}.txt`];
    }),
  );
}

const DUCKDB = { package: '@duckdb/duckdb-wasm', version: '1.32.0' };
const MONACO = { package: 'monaco-editor', version: '0.58.0' };

export const EMBEDDED: Embedded[] = [
  {
    // In duckdb-eh.wasm: what DuckDB 1.4.3 links without extensions, the web wrapper's libraries, and the C and C++ runtimes.
    ...DUCKDB,
    path: '',
    parts: [
      ...parts('duckdb-wasm', {
        MIT: 'DuckDB Emscripten fast_float fmt FSST httplib jaro_winkler miniz musl PCG RapidJSON skiplist vergesort yyjson',
        'MIT AND BSD-3-Clause': 'hyperloglog',
        'MIT, and the Unicode data licence': 'utf8proc',
        'Apache-2.0': 'FastPForLib tdigest',
        'Apache-2.0 OR GPL-2.0-or-later': 'MbedTLS',
        'BSD-2-Clause OR BSL-1.0': 'concurrentqueue',
        'BSD-3-Clause': 'RE2 zstd',
        'BSD-3-Clause AND PostgreSQL': 'libpg_query',
        'BSL-1.0': 'ska_sort',
        Zlib: 'pdqsort',
      }),
      ['LLVM’s C++ runtime', 'Apache-2.0 WITH LLVM-exception', `${LICENCES}/duckdb-wasm/llvm.txt`],
      // Arrow 17 has one licence for all its languages, which covers what its C++ library embeds in turn.
      [
        'Apache Arrow C++',
        'Apache-2.0',
        'node_modules/apache-arrow/LICENSE.txt',
        'node_modules/apache-arrow/NOTICE.txt',
      ],
      ...parts('duckdb-js', { MIT: 'ws', 'Apache-2.0': 'wasm-feature-detect' }),
    ],
  },
  { ...DUCKDB, path: 'duckdb-browser-blocking', parts: parts('duckdb-js', { MIT: 'js-sha256' }) },
  {
    ...DUCKDB,
    path: 'duckdb-node-blocking',
    parts: parts('duckdb-js', {
      MIT: '@nodelib/fs.scandir @nodelib/fs.stat @nodelib/fs.walk braces fast-glob fill-range is-extglob is-glob is-number merge2 micromatch picomatch queue-microtask reusify run-parallel to-regex-range',
      ISC: 'fastq glob-parent',
    }),
  },
  // Monaco's own list of notices leaves these two out.
  { ...MONACO, path: 'codicon.ttf', parts: parts('monaco', { 'CC-BY-4.0': 'Codicons' }) },
  {
    ...MONACO,
    path: 'dompurify',
    parts: [
      [
        'DOMPurify, by Cure53 and other contributors',
        'Apache-2.0 OR MPL-2.0',
        'node_modules/dompurify/LICENSE',
      ],
    ],
  },
];
