/** Three labs each hold a copy of the pipeline. Their figures compare only while the copies agree. */
import { expect, it } from 'vitest';
import { blankComments } from '../../../src/lab/knobs/pattern.ts';
import { loadLab } from '../../../src/lab/node-load.ts';

const [diagnose, challenge, postMortem] = ['diagnose', 'challenge', 'post-mortem'].map((name) =>
  loadLab('labs', `capstone/${name}`),
);

const statementsIn = (sql) =>
  blankComments(sql)
    .split(';')
    .map((statement) => statement.match(/\w+|\S/g)?.join(' '))
    .filter(Boolean);

it('diagnoses the pipeline that the challenge starts from', () => {
  expect(diagnose.starter).toBe(challenge.starter);
});

it('has the same pipeline in the post-mortem, after the settings that its switches turn', () => {
  const pipeline = statementsIn(postMortem.starter).filter((sql) => !/^(SET|ALTER TABLE) /.test(sql));
  expect(pipeline).toEqual(statementsIn(challenge.starter));
});

it('gives all three the same settings, data and readers', () => {
  const ground = ({ setup, workload }) => [
    setup.filter(({ source }) => !source.endsWith('setup.sql')).map(({ sql }) => sql),
    workload,
  ];
  expect([diagnose, postMortem].map(ground)).toEqual([challenge, challenge].map(ground));
});
