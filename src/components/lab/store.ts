import { useLayoutEffect, useState } from 'preact/hooks';

/** State that lives outside a component, so that async code always reads its latest value. */
export class Store<State extends object> {
  state: State;
  readonly #listeners = new Set<(state: State) => void>();

  constructor(state: State) {
    this.state = state;
  }

  update(change: Partial<State>): void {
    this.state = { ...this.state, ...change };
    for (const listener of this.#listeners) listener(this.state);
  }

  subscribe(listener: (state: State) => void): () => void {
    this.#listeners.add(listener);
    listener(this.state);
    return () => this.#listeners.delete(listener);
  }
}

export function useStore<State extends object>(store: Store<State>): State {
  const [state, setState] = useState(store.state);
  useLayoutEffect(() => store.subscribe(setState), [store]);
  return state;
}

/** For a store that many components share: only a change in what `pick` gives draws this one again. */
export function usePart<State extends object, Part>(store: Store<State>, pick: (state: State) => Part): Part {
  const [, redraw] = useState<State>();
  const part = pick(store.state);
  useLayoutEffect(() => store.subscribe((state) => pick(state) === part || redraw(state)));
  return part;
}
