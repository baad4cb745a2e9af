// Why a run or a study fails, in words for the person who started it.
import { ENGINE_VERSION, InvalidScenario } from '@overtakt/engine';
import { messageOf } from '../causes.js';
import type { Platform } from '../platform.js';

export function causeOfFailure({ logger }: Platform, error: unknown): string {
  if (error instanceof InvalidScenario) return error.message;
  logger.error({ err: error }, 'A simulation failed');
  return `The simulation stopped: ${messageOf(error)}`;
}

/** Results of two engines must not be mixed. */
export const otherEngine = (started: string) =>
  started === ENGINE_VERSION
    ? undefined
    : `It was started on engine ${started}, and a worker has engine ${ENGINE_VERSION}. Start it again.`;
