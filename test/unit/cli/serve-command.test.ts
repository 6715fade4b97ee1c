/** Nothing here listens: the networks are made up. */
import { stripVTControlCharacters } from 'node:util';
import { encode } from 'uqr';
import { describe, expect, test } from 'vitest';
import { UsageError } from '../../../src/cli/command.ts';
import { parseServeCall } from '../../../src/cli/serve-command.ts';
import { welcome } from '../../../src/cli/serve-welcome.ts';

describe('the call', () => {
  test.each([
    [[], {}],
    [['--host'], { host: '0.0.0.0' }],
    [['--host', '--port', '0'], { host: '0.0.0.0', port: 0 }],
    [['--port', '80', '--host'], { host: '0.0.0.0', port: 80 }],
    [['--host', 'localhost'], { host: 'localhost' }],
    [['--host=::1'], { host: '::1' }],
  ])('%j', (args, options) => {
    expect(parseServeCall(args)).toEqual(options);
  });

  test.each([[['--host', '']], [['--host=']], [['--host', '--prot']], [['--port']], [['--port', 'x']]])(
    '%j is refused',
    (args) => {
      expect(() => parseServeCall(args)).toThrow(UsageError);
    },
  );
});

describe('what is printed', () => {
  const lo = [{ address: '127.0.0.1', internal: true }];
  const NETWORKS = {
    lo,
    docker0: [{ address: '172.17.0.1' }],
    eth0: [{ address: '169.254.3.4' }],
    wlan0: [{ address: 'fe80::1' }, { address: 'fd00::5' }, { address: '192.168.1.20' }],
  };
  const print = (address, { networks = NETWORKS, colors = false } = {}) => {
    const url = `http://${address.includes(':') ? `[${address}]` : address}:4321/lab/`;
    return welcome({ url, address }, () => networks, colors);
  };
  const listed = (text) => text.match(/(?<=^ {2})http\S+/gm);

  test.each(['127.0.0.1', '::1'])('on %s is one line', (address) => {
    expect(print(address)).toMatch(/^Lakehouse Lab is at \S+$/);
  });

  test('on every network is each address, the likeliest first', () => {
    const text = print('0.0.0.0');
    expect(text).toMatch(/^Lakehouse Lab is at http:\/\/127\.0\.0\.1:4321\/lab\/\n/);
    expect(listed(text)).toEqual(
      ['192.168.1.20', '169.254.3.4', '172.17.0.1'].map((host) => `http://${host}:4321/lab/`),
    );
    expect(text).toContain('This is plain HTTP');
    expect(listed(print('::')).slice(0, 3)).toEqual(
      ['192.168.1.20', '[fd00::5]', '169.254.3.4'].map((host) => `http://${host}:4321/lab/`),
    );
  });

  test('on one network is that address alone', () => {
    expect(listed(print('172.17.0.1'))).toEqual(['http://172.17.0.1:4321/lab/']);
  });

  test('holds the QR code of the likeliest address, in colours only on a terminal', () => {
    const text = print('0.0.0.0');
    const dark = text
      .split('\n')
      .filter((line) => line.includes('█') || line.includes('▀'))
      .flatMap((line) =>
        ['█▀', '█▄'].map((light) => [...line.slice(2)].map((cell) => !light.includes(cell))),
      );
    const { data } = encode('http://192.168.1.20:4321/lab/', { border: 4 });
    expect(dark.slice(0, data.length)).toEqual(data);
    const coloured = print('0.0.0.0', { colors: true });
    expect(coloured).not.toBe(text);
    expect(stripVTControlCharacters(coloured)).toBe(text);
  });

  test('with no network says what to do', () => {
    expect(print('0.0.0.0', { networks: { lo } })).toMatch(/on no network\. Join one.*$/);
  });
});
