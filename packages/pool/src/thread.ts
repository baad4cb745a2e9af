import { workerData } from 'node:worker_threads';
import { createSimulator, InvalidScenario } from '@overtakt/engine';
import type { ReplicationResult, Scenario, Simulator, Trace } from '@overtakt/engine';
import { type Capacity, SIMULATORS_KEPT } from './capacity.js';
import type { Outcome, ReplicateJob, SharedScenario, TraceJob } from './job.js';

const reuse = { memory: (workerData as Capacity).memory };
const simulators = new Map<string, Simulator>();

function simulatorOf({ key, json }: SharedScenario): Simulator {
  const simulator =
    simulators.get(key) ?? createSimulator(JSON.parse(Buffer.from(json).toString()) as Scenario, { reuse });
  // A map keeps the order of insertion, so its first key is the one that was used longest ago.
  simulators.delete(key);
  simulators.set(key, simulator);
  for (const oldest of simulators.keys()) if (simulators.size > SIMULATORS_KEPT) simulators.delete(oldest);
  return simulator;
}

function attempt<Value>(scenario: SharedScenario, work: (simulator: Simulator) => Value): Outcome<Value> {
  try {
    const simulator = simulatorOf(scenario);
    const started = performance.now();
    return { value: work(simulator), milliseconds: performance.now() - started };
  } catch (error) {
    if (error instanceof InvalidScenario) return { faults: error.faults };
    throw error;
  }
}

export function replicate({ scenario, requests }: ReplicateJob): Outcome<ReplicationResult[]> {
  return attempt(scenario, (simulator) => requests.map((request) => simulator.replicate(request)));
}

export function trace({ scenario, request, options }: TraceJob): Outcome<Trace> {
  return attempt(scenario, (simulator) => simulator.trace(request, options));
}
