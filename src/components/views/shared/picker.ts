import type { Ref } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

interface ItemProps {
  type: 'button';
  tabIndex: number;
  ref: Ref<HTMLButtonElement> | undefined;
  onClick: () => void;
  onKeyDown: (event: KeyboardEvent) => void;
}

export interface Picker {
  count: number;
  picked: number | null;
  pick: (index: number) => void;
  /** Spread on a button of at least 24 px each way that draws the item. Together these are one Tab stop. */
  item: (index: number) => ItemProps;
  /** The same for a button that may be smaller. The Tab stop is then the stepper, so pass the picker to `Why`. */
  mark: (index: number) => ItemProps;
  /** Steps from the picked item, and leaves the focus where it is. */
  onKeyDown: (event: KeyboardEvent) => void;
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

/** Lets one of many drawn things be picked, by click or by arrow keys. */
export function usePicker(count: number, options: PickerOptions = {}): Picker {
  const [chosen, setChosen] = useState<number | null>(null);
  const picked = options.current ?? (chosen !== null && chosen < count ? chosen : null);
  const pickedButton = useRef<HTMLButtonElement>(null);
  const focusFollows = useRef(false);
  useLayoutEffect(() => {
    if (focusFollows.current) pickedButton.current?.focus();
    focusFollows.current = false;
  });

  const pick = (index: number): void => {
    setChosen(index);
    options.onPick?.(index);
  };
  /** Says whether the key picked another item. */
  const stepFrom = (index: number, event: KeyboardEvent): boolean => {
    if (event.key === 'Escape') setChosen(null);
    const step = STEPS[event.key];
    if (step === undefined || event.altKey || event.metaKey) return false;
    event.preventDefault();
    const next = Math.min(count - 1, Math.max(0, index + step));
    pick(next);
    return next !== picked;
  };
  const item = (index: number): ItemProps => ({
    type: 'button',
    tabIndex: index === (picked ?? 0) ? 0 : -1,
    [options.state ?? 'aria-pressed']: index === picked,
    ref: index === picked ? pickedButton : undefined,
    onClick: () => pick(index),
    onKeyDown: (event) => {
      focusFollows.current = stepFrom(index, event);
    },
  });
  return {
    count,
    picked,
    pick,
    item,
    mark: (index) => ({ ...item(index), tabIndex: -1 }),
    onKeyDown: (event) => void stepFrom(picked ?? -1, event),
  };
}

/** A picker over a list, with the item that is picked. */
export function usePicked<Item>(items: Item[]): [picked: Item | undefined, picker: Picker] {
  const picker = usePicker(items.length);
  return [items[picker.picked ?? -1], picker];
}
