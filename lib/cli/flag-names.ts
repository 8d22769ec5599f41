import type { Command } from 'commander';
import type { CallerFlags } from '../errors.js';

/** By command, the flags that are not spelt like the library option that they set. */
const OTHER_SPELLINGS: Readonly<Record<string, CallerFlags | undefined>> = {
  copy: {
    format: '-k',
    dataOf: '-v',
    variables: '-V',
    dataOfGroups: '-g',
    groups: '-G',
    fixUnlimited: '-u',
    deflate: '-d',
    shuffle: '-s',
    chunks: '-c',
    layout: '-c',
    layouts: '-c',
    filters: '-F',
    maxBytes: '-m',
  },
  extract: { layouts: '--chunks', layout: '--chunks' },
  // Its storage is set by the special attributes of CDL.
  gen: {
    format: '-k',
    chunks: '_ChunkSizes',
    layout: '_Storage',
    deflate: '_DeflateLevel',
    shuffle: '_Shuffle',
    fletcher32: '_Fletcher32',
    filters: '_Filter',
    byteOrder: '_Endianness',
  },
  plot: { width: '--size', height: '--size' },
};

/** The flags that a command has, for the library's messages to name in place of its options. */
export function flagsOf(command: Command): CallerFlags {
  const spelt = command.options.filter(({ long }) => long).map((option) => [option.attributeName(), option.long]);
  return { ...Object.fromEntries(spelt), ...OTHER_SPELLINGS[command.name()] };
}
