import { NetcdfError } from '../../errors.js';

/** The statuses of failures that may not happen again. */
export const PASSING_STATUSES = [408, 429, 500, 502, 503, 504];

/** The cause of an error of `HttpClient`. The status is absent if no whole answer came. */
interface Answer {
  readonly httpStatus: number | undefined;
}

/** The cause by which an error tells what the server answered. */
export function withStatus(httpStatus: number | undefined): Answer {
  return { httpStatus };
}

function answerOf(error: unknown): Answer | undefined {
  const cause = error instanceof NetcdfError ? Object(error.cause) : {};
  return 'httpStatus' in cause ? cause : undefined;
}

/** The status with which a server refused a request. */
export function statusOf(error: unknown): number | undefined {
  return answerOf(error)?.httpStatus;
}

/** Whether no other URL of the server would fare better: it did not answer, or it asked to be left alone. */
export function isServerUnavailable(error: unknown): boolean {
  const answer = answerOf(error);
  return answer !== undefined && [undefined, 429, 503].includes(answer.httpStatus);
}
