/** The server's limits that the dashboard must know before it asks. A test holds them to `API_LIMITS`. */
export const SERVER_LIMITS = {
  comparedDesigns: 24,
  /** Cars times bands. */
  carsPerTrace: 20_000,
  minPasswordLength: 8,
} as const;
