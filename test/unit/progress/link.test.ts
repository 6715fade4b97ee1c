import CRC32 from 'crc-32';
import * as fc from 'fast-check';
import { deflateSync } from 'fflate';
import { expect, it } from 'vitest';
import { InputError } from '../../../src/plan/errors.ts';
import { readLink, writeLink } from '../../../src/progress/link.ts';
import { seeded } from '../../support/random.ts';
import { SEEDED } from './support.ts';

const shared = { lab: 'home/pruning', sql: "SET lab.cores = 4;\nSELECT '<b>é & 😀</b>'" };
const link = writeLink(shared);

function forged(bytes) {
  const packed = Buffer.from(bytes).toString('base64url');
  return `#share=1&lab=a/b&sql=${packed}&check=${(CRC32.str(`a/b ${packed}`) >>> 0).toString(16).padStart(8, '0')}`;
}

it('carries any SQL through an address', () =>
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (sql) => {
      expect(readLink(new URL(`http://localhost/${writeLink({ ...shared, sql })}`).hash)).toEqual({
        ...shared,
        sql,
      });
    }),
    SEEDED,
  ));

it('survives what mail and chat do to it', () => {
  for (const changed of [`${link}).`, link.replace('/', '%2F'), `${link}&utm_source=chat`])
    expect(readLink(changed)).toEqual(shared);
});

it('notices a link that is cut short anywhere', () => {
  for (let length = 0; length < link.length; length++)
    expect(() => readLink(link.slice(0, length))).toThrow('cut short');
});

it('refuses a newer link', () => expect(() => readLink(link.replace('share=1', 'share=2'))).toThrow('newer'));

it('refuses what is past its limits', () => {
  const random = seeded(1);
  const noise = Array.from({ length: 40_000 }, () => String.fromCharCode(random.int(33, 126))).join('');
  expect(() => writeLink({ ...shared, sql: noise })).toThrow('too long');
  expect(() => readLink(link + noise)).toThrow('32,000 characters');
  expect(() => readLink(forged(deflateSync(new Uint8Array(5_000_000))))).toThrow('damaged');
});

it('gives the same SQL or a refusal, whatever is done to a link', () => {
  const outcome = (fragment) => {
    try {
      return readLink(fragment);
    } catch (error) {
      return error;
    }
  };
  fc.assert(
    fc.property(fc.nat(link.length), fc.nat(4), fc.string(), fc.uint8Array(), (at, cut, put, bytes) => {
      const mangled = outcome(link.slice(0, at) + put + link.slice(at + cut));
      if (!(mangled instanceof InputError)) expect(mangled).toEqual(shared);
      const noise = outcome(forged(bytes));
      expect(noise instanceof InputError || typeof noise.sql === 'string').toBe(true);
    }),
    { ...SEEDED, numRuns: 2000 },
  );
});
