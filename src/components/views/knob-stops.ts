/** For the views in which dragging turns a knob. */
import { nearestStop, positionOf } from '../../lab/knobs/scale.ts';

/** Leaves out whatever is no number, size or date. */
export function positionsOf(values: unknown[]): number[] {
  return values.flatMap((value) => positionOf(String(value)) ?? []);
}

export function stopNear(stops: string[], position: number): string {
  return stops[nearestStop(stops, position)] ?? '';
}

/** The value at a share, in percent, of the way along an axis. */
export function positionAlong([least, greatest]: [number, number], share: number): number {
  return least + (share / 100) * (greatest - least);
}
