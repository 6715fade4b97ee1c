/**
 * The deck and its notes window are the same page. The deck holds the state; the window sends it orders and
 * shows what comes back. A BroadcastChannel needs no secure context, and outlasts a reload of either.
 */
import { DeckController } from './controller.ts';
import { answerOf, fitToScreen } from './fit.ts';
import type { Command } from './keys.ts';
import { show, showClocks } from './show.ts';
import { type DeckState, indexOfId, recall, remember, stepAt, steps } from './state.ts';

interface Driver {
  run: (command: Command) => void;
  go: (index: number) => void;
  refit: () => void;
}

type Order = { command: Command } | { go: number } | { hello: true };

interface News {
  path: string;
  state: DeckState;
}

const TICK_MS = 250;

/** Names this tab's channel, so that decks in other tabs do not obey its notes window. */
function channelName(): string {
  const name = String(recall('channel') ?? Math.random().toString(36).slice(2));
  remember('channel', name);
  return name;
}

const ownChannel = channelName();

/** Says whether the browser allowed it. */
export function openNotesWindow(): boolean {
  const address = `${location.pathname}?notes=${ownChannel}`;
  return open(address, `notes-${ownChannel}`, 'popup,width=1180,height=720') !== null;
}

function idInAddress(): string {
  const id = location.hash.slice(1);
  try {
    return decodeURIComponent(id);
  } catch {
    return id;
  }
}

export function lead(): Driver {
  const deck = new DeckController();
  const channel = new BroadcastChannel(`present-${ownChannel}`);
  const tell = (): void => channel.postMessage({ path: location.pathname, state: deck.state } satisfies News);
  channel.addEventListener('message', ({ data }: MessageEvent<Order>) => {
    if ('command' in data) deck.run(data.command);
    if ('go' in data) deck.go(data.go);
    if ('hello' in data) tell();
  });

  deck.update({ index: indexOfId(idInAddress()) });
  deck.subscribe((state) => {
    show(state);
    const { id } = stepAt(state.index);
    if (idInAddress() !== id) history.replaceState(null, '', `#${id}`);
    tell();
  });
  addEventListener('hashchange', () => deck.go(indexOfId(idInAddress())));
  addEventListener('pageshow', tell);
  setInterval(() => {
    showClocks(deck.state);
    // A run, a click on an answer or the wheel can each change what Next does.
    deck.lookAhead();
  }, TICK_MS);
  return { run: (command) => deck.run(command), go: (index) => deck.go(index), refit: deck.refit };
}

export function follow(name: string): Driver {
  const channel = new BroadcastChannel(`present-${name}`);
  const send = (order: Order): void => channel.postMessage(order);
  let state: DeckState | undefined;
  const refit = (): void => state && fitToScreen(stepAt(state.index), 1);

  document.documentElement.dataset.window = 'notes';
  document.title = `Notes: ${document.title}`;
  for (const step of steps) {
    step.inert = true;
    answerOf(step)?.toggleAttribute('open', true);
  }
  channel.onmessage = ({ data }: MessageEvent<News | Order>): void => {
    if (!('state' in data)) return;
    if (data.path !== location.pathname) {
      // Further news would start the navigation over.
      channel.onmessage = null;
      location.replace(data.path + location.search);
      return;
    }
    state = data.state;
    show(state);
    refit();
  };
  send({ hello: true });
  setInterval(() => state && showClocks(state), TICK_MS);
  return { run: (command) => send({ command }), go: (go) => send({ go }), refit };
}
