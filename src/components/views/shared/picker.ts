import { useState } from 'preact/hooks';

interface ItemProps {
  type: 'button';
  tabIndex: number;
  'data-item': number;
  onClick: () => void;
  onKeyDown: (event: KeyboardEvent) => void;
}

export interface Picker {
  picked: number | null;
  pick: (index: number) => void;
  /** Spread on the button that draws the item. */
  item: (index: number) => ItemProps;
}

interface PickerOptions {
  /** For a caller that keeps the choice itself. */
  current?: number;
  state?: 'aria-pressed' | 'aria-selected';
  onPick?: (index: number) => void;
}

const STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowUp: -1,
  ArrowRight: 1,
  ArrowDown: 1,
  PageUp: -10,
  PageDown: 10,
  Home: -Infinity,
  End: Infinity,
};

function findItem(from: Element | null, index: number): HTMLElement | null {
  return (
    from && (from.querySelector<HTMLElement>(`[data-item="${index}"]`) ?? findItem(from.parentElement, index))
  );
}

/** Lets one of many drawn things be picked, by click or by arrow keys. Together they are one Tab stop. */
export function usePicker(count: number, options: PickerOptions = {}): Picker {
  const [chosen, setChosen] = useState<number | null>(null);
  const picked = options.current ?? (chosen !== null && chosen < count ? chosen : null);
  const pick = (index: number): void => {
    setChosen(index);
    options.onPick?.(index);
  };
  const item = (index: number): ItemProps => ({
    type: 'button',
    tabIndex: index === (picked ?? 0) ? 0 : -1,
    [options.state ?? 'aria-pressed']: index === picked,
    'data-item': index,
    onClick: () => pick(index),
    onKeyDown: (event) => {
      if (event.key === 'Escape') setChosen(null);
      const step = STEPS[event.key];
      if (step === undefined) return;
      event.preventDefault();
      const next = Math.min(count - 1, Math.max(0, index + step));
      pick(next);
      findItem(event.currentTarget as Element, next)?.focus();
    },
  });
  return { picked, pick, item };
}

/** A picker over a list, with the item that is picked. */
export function usePicked<Item>(items: Item[]): [picked: Item | undefined, picker: Picker] {
  const picker = usePicker(items.length);
  return [items[picker.picked ?? -1], picker];
}
