import { carCount, type Cars, type Design, type Scenario } from '@overtakt/engine';
import { useEffect, useState } from 'react';
import { useClient, type Client } from 'urql';
import { dataOf } from '@/graphql';
import { REPLAY_LIMITS } from './limits';
import { COMPLETION_QUERY, MOVEMENTS_QUERY } from './queries';
import type { Replayed } from './shown-design';
import { timelineOf, type Movements, type Timeline } from './timeline';

interface Timelines {
  timelines: Timeline[];
  /** Where the clock stops: at the last completion, unless the run is too long to replay whole. */
  end: number;
}

function arrivalsBeyond(trace: Movements, cars: Cars): number[] {
  const traced = new Set(trace.cars.map(({ car }) => car));
  return Array.from(
    { length: carCount(cars) },
    (_, index) => cars.sequence?.[index]?.arrival ?? index * cars.interval,
  )
    .filter((_, index) => !traced.has(index + 1))
    .sort((a, b) => a - b);
}

async function load(client: Client, replayed: Replayed, designs: Design[], cars: Cars): Promise<Timelines> {
  function traceOf<Trace>(data: { run?: { trace: Trace } | null }): Trace {
    if (!data.run) throw new Error('This run is no longer visible to you.');
    return data.run.trace;
  }
  async function reachOf({ id, bands }: Design): Promise<number> {
    const passages = carCount(cars) * bands.length;
    if (passages <= REPLAY_LIMITS.whole) return Infinity;
    const result = await client.query(COMPLETION_QUERY, { ...replayed, design: id });
    return Math.ceil((REPLAY_LIMITS.part / passages) * traceOf(dataOf(result)).completion);
  }

  const reach = Math.min(...(await Promise.all(designs.map(reachOf))));
  const to = Number.isFinite(reach) ? reach : null;
  const timelines = await Promise.all(
    designs.map(async (design) => {
      const result = await client.query(MOVEMENTS_QUERY, { ...replayed, design: design.id, to });
      const trace = traceOf(dataOf(result));
      return timelineOf(design, trace, arrivalsBeyond(trace, cars));
    }),
  );
  return { timelines, end: Math.min(reach, Math.max(...timelines.map(({ completion }) => completion))) };
}

/** The movements of these designs, without any task. `replayed` and `designs` must keep their identity. */
export function useTimelines(scenario: Scenario, replayed: Replayed, designs: Design[]) {
  const client = useClient();
  const [attempt, setAttempt] = useState(0);
  const [outcome, setOutcome] = useState<{ loaded?: Timelines; failure?: unknown; of: unknown[] }>();

  useEffect(() => {
    let wanted = true;
    const of = [replayed, designs, attempt];
    load(client, replayed, designs, scenario.cars).then(
      (loaded) => wanted && setOutcome({ loaded, of }),
      (failure: unknown) => wanted && setOutcome({ failure, of }),
    );
    return () => {
      wanted = false;
    };
  }, [client, scenario, replayed, designs, attempt]);

  const current = [replayed, designs, attempt].every((each, index) => each === outcome?.of[index]);
  return { ...(current ? outcome : undefined), retry: () => setAttempt(attempt + 1) };
}
