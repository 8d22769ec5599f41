/** Is told of each warning. */
export type OnWarning = (message: string) => void;

/** Gives a warning to the caller's `onWarning`, or to the process if the caller has none. */
export function deliverWarning(message: string, onWarning: OnWarning | undefined): void {
  if (onWarning) onWarning(message);
  else process.emitWarning(message, 'NetcdfWarning');
}
