import { expect } from 'vitest';

/** Matches a `NetcdfError` with the code, whose message holds the text or matches the pattern. */
export const netcdfError = (code, message = '') =>
  expect.objectContaining({
    name: 'NetcdfError',
    code,
    message: typeof message === 'string' ? expect.stringContaining(message) : expect.stringMatching(message),
  });
