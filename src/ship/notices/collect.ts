/** From the files that a bundle holds to the licences of their packages. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { EMBEDDED, LICENCES, MISSING_TEXTS } from './embedded.ts';
import { type Notice, type Place, titleOf } from './notice.ts';

const PACKAGE_FOLDER = /^.*\/node_modules\/(@[^/]+\/)?[^/.][^/]*(?=\/)/;
const LICENCE_FILE = /^(licen[cs]e|copying)([-_.](?![cm]?[jt]s$).*)?$/i;
const NOTICE_FILE = /^(notices?|third.?party.?(notices?|licen[cs]es?))(\.(md|txt))?$/i;
/** Vite's licence goes on to those of its own tooling, and we ship only its few lines for browsers. */
const TOOLING_LICENCES = /^# Licenses of bundled dependencies$.*/ms;

interface Manifest {
  name: string;
  version: string;
  license?: string | { type: string };
}

function readTexts(files: string[]): string {
  return files
    .map((file) => readFileSync(file, 'utf8').replaceAll('\r\n', '\n').replace(TOOLING_LICENCES, ''))
    .map((text) => text.replace(/^\s*\n/, '').trimEnd())
    .join('\n\n')
    .trimEnd();
}

function licenceText(folder: string, { name, version }: Manifest): string {
  const entries = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile());
  const named = (pattern: RegExp): string[] =>
    entries.flatMap((entry) => (pattern.test(entry.name) ? [join(folder, entry.name)] : [])).sort();
  const kept = MISSING_TEXTS[name];
  const licences = kept ? [kept] : named(LICENCE_FILE);
  if (readTexts(licences) === '')
    throw new Error(
      `${name} ${version} is bundled, but ${folder} has no licence text. Put its text in ${LICENCES}/ and list it in MISSING_TEXTS, or do without the package.`,
    );
  return readTexts([...licences, ...named(NOTICE_FILE)]);
}

function embeddedNotices({ name, version }: Manifest, files: string[], place: Place): Notice[] {
  return EMBEDDED.filter((host) => host.package === name).flatMap((host) => {
    if (host.version !== version)
      throw new Error(
        `The notices list what is inside ${name} ${host.version}, but ${version} is bundled. Check what it holds now, and update src/ship/notices/embedded.ts.`,
      );
    if (!files.some((file) => file.includes(host.path))) return [];
    return host.parts.map(([part, licence, ...texts]) => ({
      name: part,
      inside: name,
      licence,
      text: readTexts(texts),
      places: [place],
    }));
  });
}

function noticesIn(files: string[], place: Place): Notice[] {
  const paths = files.map((file) => file.replaceAll('\\', '/').replace(/^\0|\?.*/g, ''));
  return [...Map.groupBy(paths, (path) => PACKAGE_FOLDER.exec(path)?.[0])].flatMap(([folder, own]) => {
    if (folder === undefined) return [];
    const manifest: Manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const { name, version, license = 'See the text' } = manifest;
    const licence = typeof license === 'string' ? license : license.type;
    const notice = { name, version, licence, text: licenceText(folder, manifest), places: [place] };
    return [notice, ...embeddedNotices(manifest, own, place)];
  });
}

/** Takes absolute paths. Files outside node_modules are our own, and need no notice. */
export function collectNotices(files: Record<Place, string[]>): Notice[] {
  const all = [...noticesIn(files.site, 'site'), ...noticesIn(files.command, 'command')];
  const sortKey = (notice: Notice): string => `${notice.inside ?? ''} ${titleOf(notice).replace('@', '')}`;
  return [...Map.groupBy(all, sortKey)]
    .sort(([a], [b]) => a.localeCompare(b, 'en'))
    .flatMap(([, same]) =>
      same
        .slice(0, 1)
        .map((first) => ({ ...first, places: [...new Set(same.flatMap(({ places }) => places))] })),
    );
}
