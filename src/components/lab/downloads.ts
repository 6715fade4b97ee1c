/** Loaded on the first download. Each function gives the name of the file that it saved. */
import type { Lab } from '../../lab/schema.ts';
import { saveFile } from '../site/save-file.ts';
import type { Work } from './controller.ts';
import { submit } from './engine/client.ts';

function save(lab: Lab, ending: string, content: BlobPart, type: string): string {
  return saveFile(lab.id.replace('/', '-') + ending, content, type);
}

export async function notebook(lab: Lab, { sql, earlier }: Work): Promise<string> {
  const { notebookOf } = await import('../../lab/notebook/index.ts');
  return save(lab, '.ipynb', notebookOf(lab, sql, earlier), 'application/x-ipynb+json');
}

export async function tables(lab: Lab, { ranSql, journal }: Work): Promise<string> {
  return save(lab, '-tables.zip', await submit({ type: 'zip', lab, ranSql, journal }, {}), 'application/zip');
}
