import type { Outcome } from './outcome.ts';

/** An empty module but for one function, whose body is `try end`. DuckDB's build needs that instruction. */
const WASM_WITH_TRY = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 10, 7, 1, 5, 0, 6, 64, 11, 11,
];

async function roundTrip(text: string): Promise<string> {
  const packed = new Blob([text]).stream().pipeThrough(new CompressionStream('gzip'));
  return new Response(packed.pipeThrough(new DecompressionStream('gzip'))).text();
}

/** WebAssembly is really used, since its name can be there while a policy forbids it. */
const FEATURES: Record<string, () => unknown> = {
  WebAssembly: () => WebAssembly.instantiate(Uint8Array.from(WASM_WITH_TRY)),
  workers: () => typeof Worker === 'function',
  decompression: async () => (await roundTrip('lake')) === 'lake',
  'recent JavaScript': () =>
    Map.groupBy([2, 1].toSorted(), String).size === 2 && new Set([1]).union(new Set([2])).size === 2,
  'recent CSS': () => CSS.supports('selector(&)') && CSS.supports('color', 'color-mix(in srgb, red, blue)'),
};

export async function tryBrowser(): Promise<Outcome> {
  const lacking: string[] = [];
  for (const [name, use] of Object.entries(FEATURES)) {
    const works = await Promise.resolve()
      .then(use)
      .catch(() => false);
    if (!works) lacking.push(name);
  }
  if (lacking.length === 0)
    return { status: 'passed', found: 'It has WebAssembly and all else that labs use.' };
  return {
    status: 'failed',
    found: `It lacks ${lacking.join(', ')}.`,
    remedy:
      'Update this browser, or use a current Chrome, Edge, Firefox or Safari. If it is up to date, a company policy or a lockdown mode may have turned this off: ask for an exception for this site, or bring another device.',
  };
}
