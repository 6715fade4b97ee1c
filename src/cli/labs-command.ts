import { readdirSync } from 'node:fs';
import { join, parse } from 'node:path';
import { listLabIds, loadLab } from '../lab/node-load.ts';
import { type Command, LABS_FOLDER, PROJECT, parseCall } from './command.ts';
import { alignColumns } from './print.ts';

const PAGES_WITH_LABS = ['home', 'playground', 'cookbook'];

export const labsCommand: Command = {
  summary: 'List the labs',
  help: `Usage: lakehouse-lab labs [--json]

Lists the labs of each chapter, the cookbook, the home page and the playground.

  --json  Print [{id, chapter, graded}]`,

  async run(args: string[]): Promise<number> {
    const { values } = parseCall({ args, options: { json: { type: 'boolean' } } });
    const chapters = readdirSync(join(PROJECT, 'content/chapters')).map((file) => parse(file).name);
    const labs = listLabIds(LABS_FOLDER)
      .map((id) => ({ id, chapter: id.slice(0, id.indexOf('/')) }))
      .filter(({ chapter }) => [...chapters, ...PAGES_WITH_LABS].includes(chapter))
      .map(({ id, chapter }) => ({ id, chapter, lab: loadLab(LABS_FOLDER, id) }));
    console.log(
      values.json
        ? JSON.stringify(
            labs.map(({ id, chapter, lab }) => ({ id, chapter, graded: lab.challenge !== undefined })),
          )
        : alignColumns(labs.map(({ id, lab }) => [id, lab.challenge ? 'challenge' : 'lab', lab.title])).join(
            '\n',
          ),
    );
    return 0;
  },
};
