import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { inContext, setCallerFlags } from '../errors.js';
import { appendCommand } from './append.js';
import { batchCommand } from './batch.js';
import { copyCommand } from './copy.js';
import { diffCommand } from './diff.js';
import { dumpCommand } from './dump.js';
import { editCommand } from './edit.js';
import { examplesText } from './examples.js';
import { extractCommand } from './extract.js';
import { flagsOf } from './flag-names.js';
import { genCommand } from './gen.js';
import { importCommand } from './import.js';
import { indexCommand } from './index-command.js';
import { infoCommand } from './info.js';
import { plotCommand } from './plot.js';
import { serveCommand } from './serve.js';
import { printError, printNews } from './terminal.js';
import { workerCommand } from './worker.js';

/** The bundle loads a command's code when its function is first named. */
const COMMANDS: Readonly<Record<string, () => Command>> = {
  dump: () => dumpCommand(),
  gen: () => genCommand(),
  copy: () => copyCommand(),
  info: () => infoCommand(),
  extract: () => extractCommand(),
  append: () => appendCommand(),
  edit: () => editCommand(),
  diff: () => diffCommand(),
  import: () => importCommand(),
  plot: () => plotCommand(),
  index: () => indexCommand(),
  batch: () => batchCommand(),
  worker: () => workerCommand(),
  serve: () => serveCommand(),
};

const FAILURE = 1;
const WRONG_USAGE = 2;

/** A program that is asked for one of its commands needs none of the others. */
function buildProgram(firstArgument = ''): Command {
  const isCommand = Object.hasOwn(COMMANDS, firstArgument);
  const program = new Command('netcdf')
    .description('Read, write and convert netCDF files.')
    .enablePositionalOptions()
    .configureOutput({
      writeOut: printNews,
      outputError: (text) =>
        printError(
          text
            .trim()
            .replace(/^error: /, '')
            .replaceAll('\n', ' '),
        ),
    })
    .addHelpText('afterAll', ({ command }) => examplesText(command))
    .hook('preAction', (_, command) => setCallerFlags(flagsOf(command)))
    .exitOverride();
  if (!isCommand) program.version(packageVersion(), '--version');
  const needed = isCommand ? [COMMANDS[firstArgument]] : Object.values(COMMANDS);
  for (const make of needed) program.addCommand(reportingLike(program, make()));
  return program;
}

function packageVersion(): string {
  return (createRequire(import.meta.url)('netcdf-native/package.json') as { version: string }).version;
}

/** Not all of the program's settings are passed on: each command decides what -h means, as `dump` must. */
function reportingLike(program: Command, command: Command): Command {
  for (const inner of command.commands) reportingLike(program, inner);
  return command.configureOutput(program.configureOutput()).exitOverride();
}

/** Runs the `netcdf` command and returns its exit code. A command throws, or calls `command.error` for wrong usage. */
export async function runCommand(args: readonly string[]): Promise<number> {
  try {
    await buildProgram(args[0]).parseAsync(args, { from: 'user' });
    return Number(process.exitCode ?? 0);
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : WRONG_USAGE;
    // A reader that has seen enough, such as `head`, is no failure.
    if (isClosedPipe(error)) return Number(process.exitCode ?? 0);
    printError(inContext(error, {}).message);
    return FAILURE;
  } finally {
    setCallerFlags(undefined);
  }
}

/** Under a Node parent, standard output is a socket, which is reset if its reader leaves with bytes unread. */
function isClosedPipe(error: unknown, isOutput = false): boolean {
  const { code, cause, location } = Object(error) as NodeJS.ErrnoException & { location?: string };
  if (code === 'EPIPE' || (isOutput && code === 'ECONNRESET')) return true;
  return cause !== undefined && isClosedPipe(cause, isOutput || location === 'standard output');
}
