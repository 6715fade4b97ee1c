/** Some hosts inflate a .gz file on its way and others do not, so only the bytes can tell. A module starts with 0. */
export function isGzip([first]: Uint8Array): boolean {
  return first === 0x1f;
}
