import {
  InvalidScenario,
  type Design,
  type FlexibleMeasures,
  type ReplicationKey,
  type ReplicationRequest,
  type ReplicationResult,
} from '@overtakt/engine';

/** Simulates the requests, wherever it likes, and gives their results. */
export type Replicate = (requests: ReplicationRequest[]) => Promise<ReplicationResult[]>;

export interface Outcome {
  completion: number;
  /** Cars an hour, after the warm-up if there is one. */
  throughput: number;
  idleAfterFinish: number;
  haltsAtEnd: number;
}

/** The little that a study keeps of a replication, or the reason why the engine refused it. Plain JSON. */
export type Sample = ReplicationKey & (Outcome | { fault: string });

const idOf = (design: string | Design) => (typeof design === 'string' ? design : design.id);

export function sampleOf({
  design,
  errorLevel,
  replication,
  completion,
  measures,
}: ReplicationResult): Sample {
  const total = (measure: (band: FlexibleMeasures) => number) =>
    measures.bands.reduce((sum, { flexible }) => sum + (flexible ? measure(flexible) : 0), 0);
  return {
    design,
    errorLevel,
    replication,
    completion,
    throughput: measures.window > 0 ? (3600 * measures.carsOut) / measures.window : 0,
    idleAfterFinish: total((band) => band.idleAfterFinish),
    haltsAtEnd: total((band) => band.haltsAtEnd.count),
  };
}

/**
 * Simulates the requests. Some faults show only in a replication, such as a drawn car that needs a larger crew.
 * Those become samples too, found by halving, so that one infeasible design does not end the study.
 */
export async function takeSamples(requests: ReplicationRequest[], replicate: Replicate): Promise<Sample[]> {
  try {
    return (await replicate(requests)).map(sampleOf);
  } catch (error) {
    if (!(error instanceof InvalidScenario)) throw error;
    if (requests.length === 1) {
      const { design, errorLevel, replication } = requests[0]!;
      return [
        { design: idOf(design), errorLevel, replication, fault: error.faults[0]?.message ?? error.message },
      ];
    }
    // With each design's requests side by side, the sound designs soon fall into halves of their own.
    const sorted = requests.toSorted((a, b) => idOf(a.design).localeCompare(idOf(b.design), 'en'));
    const half = Math.ceil(sorted.length / 2);
    const first = await takeSamples(sorted.slice(0, half), replicate);
    return first.concat(await takeSamples(sorted.slice(half), replicate));
  }
}

/** A design at an error level. Samples have no use for the error-free completion, so it must be asked for. */
export type Cell = Omit<ReplicationRequest, 'replication'>;

/** Replications `first` to `last`, both included. */
export type Span = readonly [first: number, last: number];

const keyOf = ({ design, errorLevel }: Cell) => `${errorLevel} ${idOf(design)}`;

/** The samples so far, found by cell and replication, so that the order they came in cannot matter. */
export class SampleBook {
  private readonly cells = new Map<string, Map<number, Outcome>>();
  private readonly faults = new Map<string, { replication: number; fault: string }>();

  constructor(samples: Iterable<Sample>) {
    for (const sample of samples) {
      const key = keyOf(sample);
      if (!('fault' in sample)) {
        this.cells.set(
          key,
          (this.cells.get(key) ?? new Map<number, Outcome>()).set(sample.replication, sample),
        );
      } else if (sample.replication < (this.faults.get(key)?.replication ?? Infinity)) {
        this.faults.set(key, sample);
      }
    }
  }

  get size(): number {
    return [...this.cells.values()].reduce((sum, outcomes) => sum + outcomes.size, 0);
  }

  /** Why the engine refused the cell, if it did. */
  faultOf(cell: Cell): string | undefined {
    return this.faults.get(keyOf(cell))?.fault;
  }

  /** For a cell that the study cannot do without. */
  refuseIfFaulty(cell: Cell, path: string): void {
    const message = this.faultOf(cell);
    if (message !== undefined) throw new InvalidScenario([{ path, message }]);
  }

  /** The outcomes of a span up to its first gap, so that any two cells' lists are paired. */
  outcomes(cell: Cell, [first, last]: Span): Outcome[] {
    const known = this.cells.get(keyOf(cell));
    const outcomes: Outcome[] = [];
    for (let replication = first; replication <= last; replication++) {
      const outcome = known?.get(replication);
      if (!outcome) break;
      outcomes.push(outcome);
    }
    return outcomes;
  }

  /** What the cells lack of a span, replication by replication: neighbours then share their cars and errors. */
  missing(cells: readonly Cell[], [first, last]: Span): ReplicationRequest[] {
    const distinct = new Map(cells.map((cell) => [keyOf(cell), cell]));
    const requests: ReplicationRequest[] = [];
    for (let replication = first; replication <= last; replication++) {
      for (const [key, { design, errorLevel, errorFree = false }] of distinct) {
        if (!this.cells.get(key)?.has(replication))
          requests.push({ design, errorLevel, replication, errorFree });
      }
    }
    return requests;
  }
}
