/**
 * Modules that pages nearly always load together. Left to itself, the bundler would give a chapter forty small files,
 * which compress badly and are found one after another. A group takes along what it imports, unless an earlier one has it.
 */
const GROUPS = {
  preact: /node_modules\/preact\/(dist|hooks|jsx-runtime)\//,
  site: /vite\/preload-helper|src\/(site\/(paths|platforms)|offline\/release|components\/offline\/load)\.ts$/,
  saved: /src\/(components\/progress\/saved|progress\/merge)\.ts$/,
  helpers:
    /src\/(lab\/format|plan\/errors|progress\/score|components\/(lab\/store|views\/shared\/Inline))\.tsx?$/,
  lab: /src\/components\/lab\/LabFrame\.tsx$/,
};

export const chunkGroups = Object.entries(GROUPS).map(([name, pattern], index, all) => ({
  name,
  test: (id: string): boolean => pattern.test(id.replaceAll('\\', '/')),
  priority: all.length - index,
}));
