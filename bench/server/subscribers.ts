import { createClient } from 'graphql-ws';
import WebSocket from 'ws';
import { withConnection } from '../../apps/api/src/database/connection.js';

const PROGRESS = `subscription ($runId: ID!) {
  runProgress(runId: $runId) {
    state done total secondsLeft
    result { results { design errorLevel throughput { mean ci95 } } comparisons { design errorLevel saving { mean ci95 } } }
  }
}`;

interface Step {
  done: number;
  time: number;
}

/** Has Postgres note the instant at which each batch is stored, which is where a subscriber's wait begins. */
export async function recordSteps(databaseUrl: string): Promise<() => Promise<Step[]>> {
  const sql = (text: string) => withConnection(databaseUrl, (client) => client.query(text));
  await sql(`
    CREATE TABLE step (done int, time float8);
    CREATE FUNCTION note_step() RETURNS trigger LANGUAGE plpgsql AS
      $$ BEGIN INSERT INTO step VALUES (NEW.done, extract(epoch FROM clock_timestamp()) * 1000); RETURN NULL; END $$;
    CREATE TRIGGER note_step AFTER UPDATE ON run FOR EACH ROW WHEN (NEW.done > OLD.done) EXECUTE FUNCTION note_step()`);
  return async () => (await sql('DELETE FROM step RETURNING *')).rows;
}

/** One websocket, kept open from run to run. */
export function openSubscriber(url: string, headers: Record<string, string>) {
  const client = createClient({
    url: `${url.replace('http', 'ws')}/graphql`,
    webSocketImpl: WebSocket,
    connectionParams: headers,
    lazy: false,
  });
  return {
    close: () => client.dispose(),
    /** Everything that it hears of a run until that ends. */
    async follow(runId: string): Promise<Step[]> {
      const heard: Step[] = [];
      for await (const { data, errors } of client.iterate<{ runProgress: { done: number } }>({
        query: PROGRESS,
        variables: { runId },
      })) {
        if (!data) throw new Error(errors?.[0].message);
        heard.push({ done: data.runProgress.done, time: Date.now() });
      }
      return heard;
    },
  };
}

/** For each step, the milliseconds until a subscriber heard of it or of a later one. */
export const delaysOf = (steps: Step[], heard: Step[]) =>
  steps.map((step) => (heard.find(({ done }) => done >= step.done)?.time ?? Infinity) - step.time);
