import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { inContext } from '../errors.js';
import { batchCommand } from './batch.js';
import { copyCommand } from './copy.js';
import { dumpCommand } from './dump.js';
import { extractCommand } from './extract.js';
import { genCommand } from './gen.js';
import { infoCommand } from './info.js';
import { plotCommand } from './plot.js';
import { serveCommand } from './serve.js';
import { printError } from './terminal.js';
import { workerCommand } from './worker.js';

const COMMANDS: readonly (() => Command)[] = [
  dumpCommand,
  genCommand,
  copyCommand,
  infoCommand,
  extractCommand,
  plotCommand,
  batchCommand,
  workerCommand,
  serveCommand,
];

const FAILURE = 1;
const WRONG_USAGE = 2;

function buildProgram(): Command {
  const { version } = createRequire(import.meta.url)('netcdf-native/package.json') as { version: string };
  const program = new Command('netcdf')
    .description('Read, write and convert netCDF files.')
    .version(version, '--version')
    .enablePositionalOptions()
    .configureOutput({
      outputError: (text) =>
        printError(
          text
            .trim()
            .replace(/^error: /, '')
            .replaceAll('\n', ' '),
        ),
    })
    .exitOverride();
  for (const make of COMMANDS) program.addCommand(reportingLike(program, make()));
  return program;
}

/** Not all of the program's settings are passed on: each command decides what -h means, as `dump` must. */
function reportingLike(program: Command, command: Command): Command {
  for (const inner of command.commands) reportingLike(program, inner);
  return command.configureOutput(program.configureOutput()).exitOverride();
}

/** Runs the `netcdf` command and returns its exit code. A command throws, or calls `command.error` for wrong usage. */
export async function runCommand(args: readonly string[]): Promise<number> {
  // A reader that has seen enough, such as `head`, is no failure; the write that meets it ends the command.
  process.stdout.on('error', () => {});
  try {
    await buildProgram().parseAsync(args, { from: 'user' });
    return Number(process.exitCode ?? 0);
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : WRONG_USAGE;
    if (isClosedPipe(error)) return 0;
    printError(inContext(error, {}).message);
    return FAILURE;
  }
}

function isClosedPipe(error: unknown): boolean {
  const { code, cause } = Object(error) as NodeJS.ErrnoException;
  return code === 'EPIPE' || (cause !== undefined && isClosedPipe(cause));
}
