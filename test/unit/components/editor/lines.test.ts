import { expect, it } from 'vitest';
import { editorLines } from '../../../../src/components/editor/lines.ts';

it('counts blank lines, and the rows that wrapping at spaces makes', () => {
  const setting = 'SET spark.sql.autoBroadcastJoinThreshold = 10MB;';
  expect(editorLines(`${setting}\n\n${setting}\nSELECT 1\nFROM t`, [])).toEqual({ wide: 6, narrow: 10 });
});

it('keeps room for a long solution on a wide screen only', () => {
  expect(editorLines('SELECT 1', ['SELECT 1;\n'.repeat(11)])).toEqual({ wide: 13, narrow: 6 });
});
