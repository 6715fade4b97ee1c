/** What `serve` prints: where the site is, for this machine and for the room. */
import { isIPv6 } from 'node:net';
import type { NetworkInterfaceInfo } from 'node:os';
import { renderUnicodeCompact } from 'uqr';
import { alignColumns } from './print.ts';

type Interfaces = NodeJS.Dict<NetworkInterfaceInfo[]>;

interface RoomAddress {
  network: string;
  address: string;
}

const LOOPBACK = /^((::ffff:)?127\.|::1$)/;
/** Containers, virtual machines and VPNs, which the room is seldom on. */
const VIRTUAL = /^(docker|br-|veth|virbr|vmnet|vmware|vbox|virtualbox|u?tun|tap|wg|tailscale|zt)/i;

const PLAIN_HTTP =
  'This is plain HTTP: labs work and progress is saved, but browsers allow "Save for offline" only over HTTPS.';

function unlikeliness({ network, address }: RoomAddress): number {
  const isSelfAssigned = address.startsWith('169.254.');
  return (VIRTUAL.test(network) ? 4 : 0) + (isSelfAssigned ? 2 : 0) + (isIPv6(address) ? 1 : 0);
}

/** The likeliest comes first. A browser cannot open a link-local IPv6 address. */
function roomAddresses(interfaces: Interfaces, withIPv6: boolean): RoomAddress[] {
  return Object.entries(interfaces)
    .flatMap(([network, all = []]) =>
      all.filter(({ internal }) => !internal).map(({ address }) => ({ network, address })),
    )
    .filter(({ address }) => !isIPv6(address) || (withIPv6 && !address.startsWith('fe80:')))
    .sort((a, b) => unlikeliness(a) - unlikeliness(b));
}

function withHost(url: string, address: string): string {
  return Object.assign(new URL(url), { hostname: isIPv6(address) ? `[${address}]` : address }).href;
}

/** The blocks are the code's light squares, so a light terminal needs the colours set. */
function qrCode(url: string, hasColors: boolean): string[] {
  return renderUnicodeCompact(url, { border: 4 })
    .split('\n')
    .map((line) => (hasColors ? `  \x1b[97;40m${line}\x1b[0m` : `  ${line}`));
}

export function welcome(
  { url, address }: { url: string; address: string },
  readInterfaces: () => Interfaces,
  hasColors: boolean,
): string {
  const isEveryNetwork = address === '0.0.0.0' || address === '::';
  const here = `Lakehouse Lab is at ${isEveryNetwork ? withHost(url, '127.0.0.1') : url}`;
  if (LOOPBACK.test(address)) return here;

  const rows = isEveryNetwork
    ? roomAddresses(readInterfaces(), address === '::').map((room) => [
        withHost(url, room.address),
        room.network,
      ])
    : [[url]];
  const likeliest = rows[0]?.[0];
  if (likeliest === undefined)
    return `${here}\n\nThis machine is on no network. Join one or start a hotspot, then run this again.`;
  return [
    here,
    '',
    'Anyone on the same network can open:',
    ...alignColumns(rows).map((line) => `  ${line}`),
    '',
    ...qrCode(likeliest, hasColors),
    '',
    `The code leads to ${likeliest}`,
    PLAIN_HTTP,
  ].join('\n');
}
