import type { ComponentChildren, JSX } from 'preact';
import type { Picker } from './picker.ts';
import './path-plot.css';

/** In percent of the plot, from its top left corner. */
export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** From percent to the canvas's grid. Whole numbers and relative steps keep a built page small. */
export function units(share: number): number {
  return Math.round(share * 10);
}

/** Many boxes as one path, since a shuffle may have thousands of partitions. */
export function Boxes({ boxes, ink }: { boxes: Box[]; ink: string }): JSX.Element {
  const outlines = boxes.map(({ x, y, width, height }, index) => {
    const last = boxes[index - 1] ?? { x: 0, y: 0 };
    const across = Math.max(1, units(width));
    return `m${units(x) - units(last.x)} ${units(y) - units(last.y)}h${across}v${units(height)}h-${across}z`;
  });
  return <path data-ink={ink} d={outlines.join('')} />;
}

export function Swatch({ ink }: { ink: string }): JSX.Element {
  return <i class="swatch" data-ink={ink} />;
}

export function Canvas({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <svg class="path-canvas" viewBox="0 0 1000 1000" preserveAspectRatio="none" aria-hidden="true">
      {children}
    </svg>
  );
}

interface Props {
  label: string;
  picker: Picker;
  /** The item at a point, given in percent. */
  itemAt: (x: number, y: number) => number;
  children: ComponentChildren;
}

/** One button for all the marks of a plot: a click picks the mark there, and arrow keys step from it. */
export function PathPlot({ label, picker, itemAt, children }: Props): JSX.Element {
  const pickAt = (event: MouseEvent): void => {
    const { left, top, width, height } = (event.currentTarget as Element).getBoundingClientRect();
    const byKeyboard = event.detail === 0;
    picker.pick(
      byKeyboard
        ? (picker.picked ?? 0)
        : itemAt((100 * (event.clientX - left)) / width, (100 * (event.clientY - top)) / height),
    );
  };
  return (
    <button type="button" class="path-plot" aria-label={label} onClick={pickAt} onKeyDown={picker.onKeyDown}>
      <Canvas>{children}</Canvas>
    </button>
  );
}
