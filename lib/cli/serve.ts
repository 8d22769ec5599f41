import { Command, InvalidArgumentError, Option } from 'commander';
import { type ServeOptions, serve } from '../server/serve.js';
import { addLocalOpenFlags } from './open-flags.js';
import { print, printError } from './terminal.js';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** `netcdf serve`: OPeNDAP, byte ranges and remote accessors for a folder. */
export function serveCommand(): Command {
  const command = new Command('serve')
    .description('serve a folder by OPeNDAP, byte ranges and remote accessors, until stopped')
    .argument('<folder>')
    .option('-p, --port <number>', '0 takes one that is free', wholeNumber(0, 65_535), 8080)
    .option('--host <address>', 'where to listen; 0.0.0.0 lets other machines in', '127.0.0.1')
    .addOption(new Option('--token <text>', 'what every request must carry').env('NETCDF_SERVE_TOKEN'))
    .option('--writable', 'let remote accessors change values; needs a token')
    .option('--concurrency <count>', 'requests worked on at once (default: 32)', wholeNumber(1, 1024));
  return addLocalOpenFlags(command).action(async (folder: string, flags: ServeOptions) => {
    if (flags.writable && flags.token === undefined) command.error('--writable needs --token, or NETCDF_SERVE_TOKEN');
    const server = await serve(folder, { ...flags, onError: ({ message }) => printError(message) });
    try {
      const stopped = firstSignal();
      await print(`serving at ${server.url}\n`);
      await stopped;
    } finally {
      await server.close();
    }
  });
}

/** For a server a signal is the ordinary end, so it exits with 0. A second one finds no listener, and kills it. */
function firstSignal(): Promise<void> {
  return new Promise((resolve) => {
    const stop = () => {
      for (const name of SIGNALS) process.off(name, stop);
      resolve();
    };
    for (const name of SIGNALS) process.on(name, stop);
  });
}

function wholeNumber(min: number, max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= min && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${min} to ${max}.`);
  };
}
