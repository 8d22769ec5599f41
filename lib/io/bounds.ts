import { NetcdfError } from '../errors.js';

interface Sized {
  readonly location: string;
  readonly size: number;
}

/** The error for bytes that the file does not have. */
export function truncated({ location, size }: Sized, end: number): NetcdfError {
  return new NetcdfError('TRUNCATED', `the file is incomplete: bytes up to ${end} are needed, and it has ${size}`, {
    location,
  });
}

/** The error for a source that has been closed. */
export function closed(location: string): NetcdfError {
  return new NetcdfError('CLOSED', 'the file is closed', { location });
}

/** Throws unless the range lies inside the source. */
export function checkWithin(source: Sized, position: number, length: number): void {
  if (!(position >= 0 && length >= 0 && Number.isInteger(position + length))) {
    throw new NetcdfError('CORRUPT', `cannot read ${length} bytes at position ${position}`, {
      location: source.location,
    });
  }
  if (position + length > source.size) throw truncated(source, position + length);
}
