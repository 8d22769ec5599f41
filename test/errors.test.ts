import { Command } from 'commander';
import { afterEach, describe, expect, it } from 'vitest';
import { flagsOf } from '../lib/cli/flag-names.js';
import { advice, invalidArgument, optionName, setCallerFlags } from '../lib/errors.js';

afterEach(() => setCallerFlags(undefined));

const REMEDIES = ['name one with {zipEntry}', { library: 'call sync()' }, { command: 'run it again' }, 'unzip it'];

describe("the wording of a message for the caller's interface", () => {
  it('names options and methods to a program', () => {
    expect(advice(...REMEDIES)).toBe('; name one with the option zipEntry, or call sync(), or unzip it');
    expect(optionName('zipEntry')).toBe('zipEntry');
  });

  it("names flags to a command's user", () => {
    setCallerFlags(flagsOf(new Command('copy').option('--zip-entry <name>')));
    expect(advice(...REMEDIES)).toBe('; name one with --zip-entry, or run it again, or unzip it');
    expect(optionName('zipEntry')).toBe('--zip-entry');
    expect(invalidArgument('maxBytes', 'a size', 0).message).toBe('-m must be a size, got 0');
  });

  it('leaves out what the command has no flag for', () => {
    setCallerFlags(flagsOf(new Command('gen')));
    expect(advice(...REMEDIES)).toBe('; run it again, or unzip it');
    expect(advice('raise {maxBytes}', 'set {constructor}')).toBe('');
    expect(optionName('zipEntry')).toBe('zip entry');
  });
});
