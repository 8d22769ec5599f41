import { encodeText } from '../array/text.js';
import { writeAll } from '../source/write-all.js';

/** Text from a file, with control characters spelt out so that it stays one line and cannot steer a terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (char) =>
    char === '\n' ? '\\n' : `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}

/** Prints one line on standard error. */
export function printError(message: string): void {
  process.stderr.write(`netcdf: ${printable(message)}\n`);
}

/** Prints a file's warning on standard error; pass it to `open` as `onWarning`. */
export function onWarning(message: string): void {
  printError(`warning: ${message}`);
}

/** Prints text on standard output, and fails if that cannot be done. */
export async function print(text: string): Promise<void> {
  await writeAll([encodeText(text)], process.stdout);
}
