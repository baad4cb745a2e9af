import type { Fault, ReplicationRequest, TraceOptions } from '@overtakt/engine';

/** A scenario as threads get it. The bytes are shared, so a job costs the same however large it is. */
export interface SharedScenario {
  key: string;
  json: Uint8Array;
}

export interface ReplicateJob {
  scenario: SharedScenario;
  requests: ReplicationRequest[];
}

export interface TraceJob {
  scenario: SharedScenario;
  request: ReplicationRequest;
  options: TraceOptions;
}

/** A thrown error loses its class between threads, so a fault in the input comes back as a value. */
export type Outcome<Value> = { value: Value; milliseconds: number } | { faults: readonly Fault[] };
