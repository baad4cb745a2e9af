import { withConnection } from '../../apps/api/src/database/connection.js';

const SCENARIOS = 100;

/** Runs one small scenario, and then stores copies of that run, with its result, over many scenarios. */
export async function storeRuns(databaseUrl: string, graphql, runToEnd, count: number): Promise<string[]> {
  const scenarioIds: string[] = [];
  while (scenarioIds.length < SCENARIOS) {
    scenarioIds.push(
      (await graphql('mutation { made: createScenarioFromExample(name: "door-line") { id } }')).made.id,
    );
  }
  const original = await runToEnd(scenarioIds[0]);

  return withConnection(databaseUrl, async (client) => {
    const { rows } = await client.query(
      `INSERT INTO run
       SELECT copy.* FROM run, generate_series(1, $2) AS n
       JOIN scenario_version AS version ON version."scenarioId" = ($3::text[])[n % ${SCENARIOS} + 1],
       jsonb_populate_record(run, jsonb_build_object(
         'id', gen_random_uuid(), 'scenarioId', version."scenarioId", 'versionId', version.id,
         'createdAt', run."createdAt" - n * interval '1 minute')) AS copy
       WHERE run.id = $1 RETURNING id`,
      [original, count, scenarioIds],
    );
    const ids = rows.map(({ id }) => id);
    await client.query(
      'INSERT INTO run_result SELECT unnest($2::text[]), content FROM run_result WHERE "runId" = $1',
      [original, ids],
    );
    await client.query('VACUUM ANALYZE');
    await client.query('CHECKPOINT');
    return ids;
  });
}
