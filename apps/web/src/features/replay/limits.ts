import { SERVER_LIMITS } from '../../graphql/limits';

/** In cars × bands. The API gives no more than `whole` in one trace; of a longer run, about `part` are replayed. */
export const REPLAY_LIMITS = { whole: SERVER_LIMITS.carsPerTrace, part: 10_000 } as const;
