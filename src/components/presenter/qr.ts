import { encode } from 'uqr';

/** The dark modules as an SVG path, in a square with the quiet zone that scanners need. */
export function qrCode(address: string): { size: number; path: string } {
  const { data, size } = encode(address, { border: 4 });
  const modules = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')));
  return { size, path: modules.join('') };
}

/** On a phone, such a name means the phone itself. */
export function isLoopback(hostname: string): boolean {
  return /^((.+\.)?localhost\.?|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/.test(hostname);
}
