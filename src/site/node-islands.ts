const ISLAND_PROPS = /(<astro-island [^>]*? props=)"([^"]*)"/g;

/** An island's props are JSON. Between single quotes its many double ones need no escape, which saves a chapter over 1 kB. */
export function withShortProps(html: string): string {
  return html.replace(
    ISLAND_PROPS,
    (_, start: string, props: string) =>
      `${start}'${props.replaceAll("'", '&#39;').replaceAll('&quot;', '"')}'`,
  );
}
