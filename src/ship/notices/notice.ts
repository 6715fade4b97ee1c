export type Place = 'site' | 'command';

/** One piece of other people's work that we hand out. */
export interface Notice {
  name: string;
  /** Absent for a part of another package. */
  version?: string;
  /** The package that it comes inside. */
  inside?: string;
  /** Its short name, as in SPDX. */
  licence: string;
  text: string;
  places: Place[];
}

export const NOTICES_SUMMARY =
  'Lakehouse Lab is built on other people’s software and fonts. These are the ones that the site and the `lakehouse-lab` command hold, each with its licence.';

export function titleOf({ name, version }: Notice): string {
  return version ? `${name} ${version}` : name;
}

/** The packages of one scope, such as the many of @stdlib, share an entry if their terms are the same. */
export function sameTerms(notices: Notice[]): [Notice, ...Notice[]][] {
  const groups = Map.groupBy(notices, ({ name, inside, licence, text }) =>
    JSON.stringify([name.split('/')[0], inside, licence, text]),
  );
  return [...groups.values()] as [Notice, ...Notice[]][];
}

export function placesText(notices: Notice[]): string {
  const places = new Set(notices.flatMap((notice) => notice.places));
  return places.size > 1 ? 'the site and the command' : `the ${[...places].join()}`;
}

export function noticesText(notices: Notice[]): string {
  const rule = '='.repeat(78);
  const entries = sameTerms(notices).map((group) => {
    const [{ inside, licence, text }] = group;
    const place = `In ${placesText(group)}${inside ? `, inside ${inside}` : ''}`;
    return [rule, ...group.map(titleOf), `Licence: ${licence}`, place, rule, '', text].join('\n');
  });
  return `${['Third-party notices', NOTICES_SUMMARY, ...entries].join('\n\n')}\n`;
}
