/** Turns `lab`, `/lab` or `/lab/` into `/lab/`, and nothing into `/`. */
export function normalizeBase(base: string | undefined): string {
  const segments = (base ?? '').split('/').filter((segment) => segment !== '');
  return `/${segments.map((segment) => `${segment}/`).join('')}`;
}

/** Puts a root-relative path under the base. Any other address stays as it is. */
export function withBase(base: string, path: string): string {
  const isRootRelative = path.startsWith('/') && !path.startsWith('//');
  return isRootRelative ? normalizeBase(base) + path.slice(1) : path;
}

/** The address of one of the site's pages or files, such as `href('/chapters/caching/')`. */
export function href(path: string): string {
  return withBase(import.meta.env.BASE_URL, path);
}

/** The id of a lab's element, for links to it. */
export function labAnchor(lab: string): string {
  return `lab-${lab.replace('/', '-')}`;
}
