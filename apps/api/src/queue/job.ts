import type { Platform } from '../platform.js';

/** One batch of a run or a study, as it waits in the queue. */
export interface Job {
  kind: 'run' | 'study';
  /** The id of the run or the study. */
  ownerId: string;
  /** Which of its batches. A part is in the queue once at most. */
  part: string;
  /** Teams take turns. */
  teamId: string;
  /** Within a team the lowest goes first, so a run that has had few turns passes one that has had many. */
  turn: number;
}

/** How a worker does one kind of job. */
export interface JobHandler {
  /**
   * Does the batch and returns how many replications that took. It may be called again for a batch that is done.
   * If it throws, the job is tried again. `signal` aborts when the owner ends or the worker stops.
   */
  work(platform: Platform, job: Job, signal: AbortSignal): Promise<number>;
  /** Ends the owner as failed. */
  fail(platform: Platform, ownerId: string, cause: string): Promise<void>;
  /** The batches that unfinished owners still lack, whether they are in the queue or not. */
  missingJobs(platform: Platform): Promise<Job[]>;
}
