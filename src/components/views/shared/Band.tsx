import type { HTMLAttributes, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { type Extent, extentStyle } from './scale.ts';

export type Grip = 'from' | 'to' | 'both';

interface Props {
  /** In percent of the positioned parent. */
  extent: Extent;
  /** Makes it draggable. Keyboards use the knob that this moves. */
  onDrag?: (extent: Extent, grip: Grip) => void;
  /** The handles to draw. Dragging the band itself works the first. */
  grips: Grip[];
  /** A press that never became a drag, at this share of the height. */
  onTap?: (share: number) => void;
}

/** A press that moves less than this is a tap. */
export const DRAG_PIXELS = 3;

function moved([from, to]: Extent, grip: Grip, by: number): Extent {
  if (grip === 'from') return [Math.min(to, from + by), to];
  if (grip === 'to') return [from, Math.max(from, to + by)];
  const shift = Math.min(100 - to, Math.max(-from, by));
  return [from + shift, to + shift];
}

/** The interval that a query asks for, laid over a plot. */
export function Band({ extent, onDrag, grips, onTap }: Props): JSX.Element {
  const drag = useRef<{ x: number; extent: Extent; grip: Grip; began: boolean } | null>(null);
  const handlers: HTMLAttributes<HTMLDivElement> = {
    onPointerDown: (event) => {
      const grip = ((event.target as HTMLElement).dataset.grip ?? grips[0]) as Grip;
      drag.current = { x: event.clientX, extent, grip, began: false };
      event.currentTarget.setPointerCapture(event.pointerId);
    },
    onPointerMove: ({ clientX, currentTarget }) => {
      const start = drag.current;
      if (!start || (!start.began && Math.abs(clientX - start.x) < DRAG_PIXELS)) return;
      start.began = true;
      const width = currentTarget.parentElement?.clientWidth ?? 1;
      onDrag?.(moved(start.extent, start.grip, (100 * (clientX - start.x)) / width), start.grip);
    },
    onPointerUp: ({ clientY, currentTarget }) => {
      const { top, height } = currentTarget.getBoundingClientRect();
      if (drag.current?.began === false) onTap?.((clientY - top) / height);
    },
    onLostPointerCapture: () => {
      drag.current = null;
    },
  };
  return (
    <div class="band" data-draggable={onDrag && ''} style={extentStyle(extent)} {...(onDrag && handlers)}>
      {grips.map((grip) => (
        <i key={grip} data-grip={grip} />
      ))}
    </div>
  );
}
