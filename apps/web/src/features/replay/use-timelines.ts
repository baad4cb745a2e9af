import { carCount, type Design, type Scenario } from '@overtakt/engine';
import { useEffect, useState } from 'react';
import { useClient, type Client } from 'urql';
import { dataOf } from '@/graphql';
import { COMPLETION_QUERY, MOVEMENTS_QUERY } from './queries';
import type { Replayed } from './shown-design';
import { timelineOf, type Timeline } from './timeline';

/** A longer run is replayed only up to about this many cars × bands, which a page holds with ease. */
export const REPLAY_LIMITS = { passages: 20_000 } as const;

interface Timelines {
  timelines: Timeline[];
  /** Where the clock stops: at the last completion, unless the run is too long to replay whole. */
  end: number;
}

async function load(client: Client, replayed: Replayed, designs: Design[], cars: number): Promise<Timelines> {
  function traceOf<Trace>(data: { run?: { trace: Trace } | null }): Trace {
    if (!data.run) throw new Error('This run is no longer visible to you.');
    return data.run.trace;
  }
  async function reachOf({ id, bands }: Design): Promise<number> {
    const share = REPLAY_LIMITS.passages / (cars * bands.length);
    if (share >= 1) return Infinity;
    const result = await client.query(COMPLETION_QUERY, { ...replayed, design: id });
    return Math.ceil(share * traceOf(dataOf(result)).completion);
  }

  const reach = Math.min(...(await Promise.all(designs.map(reachOf))));
  const to = Number.isFinite(reach) ? reach : null;
  const timelines = await Promise.all(
    designs.map(async (design) => {
      const result = await client.query(MOVEMENTS_QUERY, { ...replayed, design: design.id, to });
      return timelineOf(design, traceOf(dataOf(result)));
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
    load(client, replayed, designs, carCount(scenario.cars)).then(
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
