import type { Design, ReplicationResult, Scenario } from '@overtakt/engine';

/** One replication of some designs. */
export interface Job {
  designs: Design[];
  errorLevel: number;
  replication: number;
}

/** A worker gets its scenario once, and then a job at a time. It answers each. */
export type ToWorker = { scenario: Scenario } | { job: Job };

export type FromWorker = { results: ReplicationResult[] } | { refusal: string };
