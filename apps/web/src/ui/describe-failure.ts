import { CombinedError } from 'urql';

export const UNREACHABLE = 'The server cannot be reached. Check your connection and try again.';

/** Whatever was thrown or returned as an error, as a sentence for the screen. */
export function describeFailure(error: unknown): string {
  if (error instanceof CombinedError) return error.graphQLErrors[0]?.message ?? UNREACHABLE;
  if (error instanceof Error) return error.message;
  return typeof error === 'string' ? error : 'Something went wrong.';
}
