/** The largest study that is accepted. The engine's `LIMITS.tasksPerRun` applies as well. */
export const STUDY_LIMITS = {
  sweepAxes: 2,
  searchAxes: 12,
  valuesPerAxis: 200,
  sweepCombinations: 2_500,
  searchCombinations: 5_000,
  /** Of one design at one level, in a sweep or a search. */
  replicationsPerDesign: 1_000,
  /** Combinations × replications; for a search, as if no design were dropped. */
  replicationsPerStudy: 500_000,
} as const;
