import type { HTMLAttributes } from 'preact';
import { useState } from 'preact/hooks';

type DropProps = Pick<HTMLAttributes<HTMLElement>, 'onDragOver' | 'onDragLeave' | 'onDrop'> & {
  'data-dragging': boolean;
};

/** Spread on an element to let it take dropped files. Dragged text is left to the browser. */
export function useDrop(onDrop: (dropped: DataTransfer) => void): DropProps {
  const [isDragging, setDragging] = useState(false);
  return {
    'data-dragging': isDragging,
    onDragOver: (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setDragging(true);
    },
    onDragLeave: () => setDragging(false),
    onDrop: (event) => {
      setDragging(false);
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      onDrop(event.dataTransfer);
    },
  };
}
