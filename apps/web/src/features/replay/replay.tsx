import type { Design, Scenario } from '@overtakt/engine';
import { designName, formatClock, formatNumber, preferredLevel } from '@overtakt/report';
import { useMemo } from 'react';
import { ChartSource, designSeries } from '@/charts';
import { routes } from '@/routes';
import { Badge, Card, Failed, Loading, Notice, PageHeader, Select, useSearchParam } from '@/ui';
import { Player } from './player';
import styles from './replay.module.css';
import type { ShownDesign } from './shown-design';
import { useTimelines } from './use-timelines';
import { useWholeParam } from './use-whole-param';

/** Later replications can be asked for in the address; a list of them all would be of no use. */
const LISTED_REPLICATIONS = 200;

/** Which designs, level and replication the address asks for, and the controls that change them. */
function useChoices({ designs, experiment }: Scenario, nameOf: (design: Design) => string) {
  const [topId, setTop] = useSearchParam('top');
  const [bottomId, setBottom] = useSearchParam('bottom');
  const [levelText, setLevel] = useSearchParam('level');
  const [replication = 1, setReplication] = useWholeParam('replication', experiment.replications);

  const top = designs.find(({ id }) => id === topId) ?? designs[0];
  const others = designs.filter((design) => design !== top);
  const bottom = others.find(({ id }) => id === bottomId) ?? others[0];
  const errorLevel =
    experiment.errorLevels.find((level) => levelText !== null && level === Number(levelText)) ??
    preferredLevel(experiment.errorLevels);

  const designOptions = (list: Design[]) =>
    list.map((design) => ({ value: design.id, label: nameOf(design) }));
  const numberOptions = (values: number[]) =>
    [...new Set(values)].map((value) => ({ value, label: formatNumber(value) }));
  const listed = Array.from(
    { length: Math.min(experiment.replications, LISTED_REPLICATIONS) },
    (_, index) => index + 1,
  );
  const controls = (
    <div className={styles.choices}>
      {top && bottom && designs.length > 2 && (
        <>
          <Select label="Above" value={top.id} options={designOptions(designs)} onChange={setTop} />
          <Select label="Below" value={bottom.id} options={designOptions(others)} onChange={setBottom} />
        </>
      )}
      <Select
        label="Error level"
        value={errorLevel}
        options={numberOptions(experiment.errorLevels)}
        onChange={(level) => setLevel(String(level))}
      />
      <Select
        label="Replication"
        value={replication}
        options={numberOptions([...listed, replication])}
        onChange={setReplication}
      />
    </div>
  );
  const chosen = useMemo(() => [top, bottom].filter((design) => design !== undefined), [top, bottom]);
  return { chosen, errorLevel, replication, controls };
}

function namesOf({ designs }: Scenario) {
  const named = { designs: designs.map(({ id, name }) => ({ id, name: name ?? id })) };
  return (design: Design) => designName(named, design.id);
}

export function Replay({
  runId,
  scenarioId,
  scenario,
}: {
  runId: string;
  scenarioId: string;
  scenario: Scenario;
}) {
  const nameOf = useMemo(() => namesOf(scenario), [scenario]);
  const { chosen, errorLevel, replication, controls } = useChoices(scenario, nameOf);
  const replayed = useMemo(() => ({ runId, errorLevel, replication }), [runId, errorLevel, replication]);
  const { loaded, failure, retry } = useTimelines(scenario, replayed, chosen);
  const designs = useMemo(
    () =>
      chosen.flatMap((design, index): ShownDesign[] => {
        const timeline = loaded?.timelines[index];
        const series = designSeries(scenario.designs.indexOf(design), design.id, nameOf(design));
        return timeline ? [{ design, series, timeline }] : [];
      }),
    [scenario, nameOf, chosen, loaded],
  );
  const source = [
    scenario.name,
    `error level ${formatNumber(errorLevel)}, replication ${replication}, seed ${scenario.experiment.seed}`,
    ...(scenario.synthetic ? ['synthetic data'] : []),
  ].join(' · ');

  return (
    <ChartSource value={source}>
      <PageHeader
        title="Replay"
        crumbs={[
          { label: scenario.name, href: routes.scenario(scenarioId) },
          { label: 'Results', href: routes.run(runId) },
        ]}
        badges={scenario.synthetic && <Badge>Synthetic data</Badge>}
        description={
          chosen.length > 1 && 'Both designs make the same cars, and each car meets the same errors in both.'
        }
        actions={controls}
      />
      {loaded && designs.some(({ timeline }) => timeline.completion > loaded.end) && (
        <Notice>
          This run has too many cars to replay whole, so the clock stops at {formatClock(loaded.end)}.
        </Notice>
      )}
      {loaded ? (
        <Player scenario={scenario} replayed={replayed} designs={designs} end={loaded.end} />
      ) : (
        <Card className={styles.placeholder}>
          {failure ? (
            <Failed error={failure} onRetry={retry} />
          ) : (
            <Loading label="Simulating the replication" rows={8} />
          )}
        </Card>
      )}
    </ChartSource>
  );
}
