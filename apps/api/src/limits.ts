/** What the server accepts, on top of the engine's own limits. */
export const API_LIMITS = {
  /** A request's body, once its sender is known. */
  bodyBytes: 64 * 1024 * 1024,
  /** A request's body before sign-in. */
  anonymousBodyBytes: 64 * 1024,
  websocketMessageBytes: 256 * 1024,
  operationsPerWebsocket: 250,
  /** Names, values and punctuation in one GraphQL document. */
  queryTokens: 5_000,
  queryDepth: 12,
  /** Each field costs 1 or its stated cost, times the size of the pages that it is in. */
  queryCost: 100_000,
  pageSize: 200,
  /** Runs and studies that one team has queued or running. */
  queuedRunsPerTeam: 20,
  /** Designs × levels × replications. */
  replicationsPerRun: 50_000,
  /** Cars × (tasks + stations). */
  tasksPerReplication: 2_000_000_000,
  tasksPerRun: 200_000_000_000,
  /** Cars of a trace, times its bands. */
  carsPerTrace: 20_000,
  /** Cars of a trace whose tasks are asked for, times the product's tasks. */
  tasksPerTrace: 100_000,
  comparedDesigns: 24,
  /** Imports, balances and reports that wait for a thread. */
  waitingTasks: 8,
  balanceSeconds: 60,
  /** Wrong passwords for one account from one address, within `signInMinutes`. */
  signInAttempts: 10,
  /** The same for one address over all accounts, and for one account over all addresses. */
  signInAttemptsInAll: 100,
  signInMinutes: 15,
  minPasswordLength: 8,
  maxPasswordLength: 128,
  sessionDays: 30,
  invitationDays: 30,
  emailLength: 254,
  nameLength: 200,
  messageLength: 1_000,
  commentLength: 10_000,
} as const;
