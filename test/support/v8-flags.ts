/** For a DuckDB that lives for seconds: optimising its code in the background costs more than it gains. */
export const BRIEF_ENGINE = ['--no-wasm-tier-up', '--no-wasm-dynamic-tiering'];

/** For one that lives for minutes: only its hottest code is optimised, and garbage is collected less often. */
export const BUSY_ENGINE = [
  '--wasm-tiering-budget=200000000',
  '--min-semi-space-size=64',
  '--max-semi-space-size=128',
];
