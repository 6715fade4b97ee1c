import type { CSSProperties, HTMLAttributes, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Grip } from './shared/Band.tsx';
import { DRAG_PIXELS } from './shared/Band.tsx';
import { type Extent, percent } from './shared/scale.ts';

export type Pair<Item> = [x: Item, y: Item];

interface Props {
  /** In percent of the positioned parent, from its bottom left corner. */
  box: Pair<Extent>;
  /** Makes it draggable. Keyboards use the knobs that this moves. */
  onDrag?: (start: Pair<Extent>, grips: Pair<Grip>, by: Pair<number>) => void;
  /** A press that never became a drag, with what lies under it, topmost first. */
  onTap: (beneath: Element[]) => void;
}

const CORNERS = ['from from', 'from to', 'to from', 'to to'];

export function boxStyle([[left, right], [bottom, top]]: Pair<Extent>): CSSProperties {
  return {
    left: percent(left),
    bottom: percent(bottom),
    width: percent(right - left),
    height: percent(top - bottom),
  };
}

/** The rectangle that a query asks for, laid over a plot. */
export function QueryBox({ box, onDrag, onTap }: Props): JSX.Element {
  const drag = useRef<{ at: Pair<number>; box: Pair<Extent>; grips: Pair<Grip>; began: boolean } | null>(
    null,
  );
  const handlers: HTMLAttributes<HTMLDivElement> = {
    onPointerDown: ({ clientX, clientY, target, currentTarget, pointerId }) => {
      const grips = ((target as HTMLElement).dataset.corner ?? 'both both').split(' ') as Pair<Grip>;
      drag.current = { at: [clientX, clientY], box, grips, began: false };
      currentTarget.setPointerCapture(pointerId);
    },
    onPointerMove: ({ clientX, clientY, currentTarget }) => {
      const [start, plot] = [drag.current, currentTarget.parentElement];
      if (!start || !plot) return;
      const [right, up] = [clientX - start.at[0], start.at[1] - clientY];
      start.began ||= Math.hypot(right, up) >= DRAG_PIXELS;
      if (start.began)
        onDrag?.(start.box, start.grips, [(100 * right) / plot.clientWidth, (100 * up) / plot.clientHeight]);
    },
    onPointerUp: ({ clientX, clientY }) => {
      if (drag.current?.began === false) onTap(document.elementsFromPoint(clientX, clientY));
    },
    onLostPointerCapture: () => {
      drag.current = null;
    },
  };
  return (
    <div class="query-box" data-draggable={onDrag && ''} style={boxStyle(box)} {...(onDrag && handlers)}>
      {onDrag && CORNERS.map((corner) => <i key={corner} data-corner={corner} />)}
    </div>
  );
}
