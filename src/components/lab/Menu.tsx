import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';

interface Props {
  label: string;
  disabled: boolean;
  onOpen?: () => void;
  children: ComponentChildren;
}

/** A button in a lab's header, and the panel that it opens. Escape closes it, and so does going elsewhere. */
export function Menu({ label, disabled, onOpen, children }: Props): JSX.Element {
  const root = useRef<HTMLDivElement>(null);
  const [open, setOpen] = useState(false);

  useLayoutEffect(() => {
    if (!open) return;
    const dismiss = (event: Event): void => {
      const inside = root.current?.contains(event.target as Node);
      if (event instanceof KeyboardEvent ? event.key !== 'Escape' : inside) return;
      setOpen(false);
      if (inside) root.current?.querySelector('button')?.focus();
    };
    const listening = new AbortController();
    for (const type of ['pointerdown', 'focusin', 'keydown']) addEventListener(type, dismiss, listening);
    return () => listening.abort();
  }, [open]);

  const toggle = (): void => {
    if (!open) onOpen?.();
    setOpen(!open);
  };

  return (
    <div ref={root} class="js-only">
      <button type="button" aria-expanded={open} disabled={disabled} onClick={toggle}>
        {label}
      </button>
      {open && <div class="lab-menu">{children}</div>}
    </div>
  );
}
