/** Holds up whatever imports it until the site is built and served. */
import { connect } from 'node:net';
import { json } from 'node:stream/consumers';
import { inject } from 'vitest';

const { url, failure } = await json(connect(inject('gatePort'), '127.0.0.1'));
if (failure) throw new Error(failure);

export const SITE_URL: string = url;
