/** `npm run bench -- [name…]` runs the named benchmarks, or all, each in a process of its own. */
import { spawnSync } from 'node:child_process';
import { loadavg } from 'node:os';
import { join } from 'node:path';

/** By file name. One that opens the site needs a build, which is made once unless `SITE_DIR` names one. */
const BENCHMARKS = {
  weight: { about: 'What a chapter downloads', needsBuild: true },
  'first-result': { about: 'Opening a core chapter, against a bare DuckDB page', needsBuild: true },
  reruns: { about: 'Each core lab in the page: waking, running again and moving knobs', needsBuild: true },
  'page-memory': { about: 'The page while every lab of a chapter runs 50 times', needsBuild: true },
  labs: { about: 'Each lab run again, and with a knob moved' },
  scaling: { about: 'Ten times the rows, and ten times the files' },
  repeats: { about: 'Memory while every lab of a chapter runs 50 times' },
  spark: { about: 'The same scripts on warm local PySpark with Delta' },
  'open-log': { about: 'Large logs in the table inspector', needsBuild: true },
};

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(BENCHMARKS, name));
if (unknown !== undefined) {
  console.error(`There is no benchmark \`${unknown}\`. There is ${Object.keys(BENCHMARKS).join(', ')}.`);
  process.exit(2);
}

const names = asked.length > 0 ? asked : Object.keys(BENCHMARKS);
if (!process.env.SITE_DIR && names.some((name) => BENCHMARKS[name].needsBuild)) {
  const { status } = spawnSync('npm run -s build', { stdio: 'inherit', shell: true });
  if (status !== 0) process.exit(1);
}
for (const name of names) {
  console.log(`\n${name}: ${BENCHMARKS[name].about}\n`);
  const { status } = spawnSync(process.execPath, [join(import.meta.dirname, `${name}.ts`)], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
  console.log(`\nLoad average: ${loadavg()[0].toFixed(1)}`);
}
