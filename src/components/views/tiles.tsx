import type { CSSProperties, JSX } from 'preact';
import { percent } from './shared/scale.ts';

export function tileSize(count: number): string {
  return count <= 100 ? 'large' : count <= 400 ? 'medium' : 'small';
}

/** How full a tile is drawn. One wanted row among thousands still shows, as a hairline. */
export function fillStyle(part: number | null | undefined, whole: number | null): CSSProperties | undefined {
  return part && whole ? { '--fill': percent(Math.max(0.01, (100 * part) / whole)) } : undefined;
}

export function TileSwatch({ kind, filled }: { kind: string; filled?: boolean }): JSX.Element {
  return <i class="tile" data-kind={kind} style={filled ? { '--fill': '55%' } : undefined} />;
}
