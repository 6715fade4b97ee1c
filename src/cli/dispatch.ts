import { didYouMean, InputError } from '../plan/errors.ts';
import { type Command, UsageError } from './command.ts';
import { labsCommand } from './labs-command.ts';
import { notebookCommand } from './notebook-command.ts';
import { planCommand } from './plan-command.ts';
import { printable } from './printable.ts';
import { runCommand } from './run-command.ts';
import { serveCommand } from './serve-command.ts';
import { tableCommand } from './table-command.ts';

const COMMANDS = new Map<string, Command>([
  ['labs', labsCommand],
  ['run', runCommand],
  ['notebook', notebookCommand],
  ['plan', planCommand],
  ['table', tableCommand],
  ['serve', serveCommand],
]);

const HELP = `Usage: lakehouse-lab <command> [options]

${[...COMMANDS].map(([name, { summary }]) => `  ${name.padEnd(10)}${summary}`).join('\n')}

Add --help to a command for its options.
The exit code is 1 for an error in the input and 2 for a wrong call.`;

function isHelp(argument: string | undefined): boolean {
  return argument === '--help' || argument === '-h';
}

/** Runs the command that a call names, and gives the exit code. */
export async function dispatch([name, ...args]: string[]): Promise<number> {
  const command = COMMANDS.get(name ?? '');
  if (isHelp(name) || name === 'help' || (command && args.some(isHelp))) {
    console.log(command?.help ?? HELP);
    return 0;
  }
  try {
    if (name === undefined) throw new UsageError('Name a command.');
    if (!command)
      throw new UsageError(`There is no command \`${name}\`.${didYouMean(name, COMMANDS.keys())}`);
    return await command.run(args);
  } catch (error) {
    if (!(error instanceof UsageError || error instanceof InputError)) throw error;
    console.error(printable(error.message));
    if (error instanceof InputError) return 1;
    console.error(`\n${command?.help ?? HELP}`);
    return 2;
  }
}
