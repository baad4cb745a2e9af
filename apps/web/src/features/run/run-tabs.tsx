import type { RunResult } from '@overtakt/engine';
import { answerOf } from '@overtakt/report';
import { Activity } from 'react';
import { RebalanceCard } from '@/features/balance/rebalance-card';
import { Comments } from '@/features/comments/comments';
import { CostsSection } from '@/features/costs/costs-section';
import { BandsSection } from '@/features/results/bands-section';
import { OutcomesSection } from '@/features/results/outcomes-section';
import { TablesSection } from '@/features/results/tables-section';
import { WhySection } from '@/features/results/why-section';
import { WhatIfPanel } from '@/features/what-if/what-if-panel';
import { Loading, Tabs, useSearchParam } from '@/ui';
import type { LoadedRun } from './use-run';

interface RunTabsProps extends LoadedRun {
  result: RunResult;
  level: number;
  onLevel: (level: number) => void;
}

export function RunTabs({ run, progress, result, scenario, level, onLevel }: RunTabsProps) {
  const [asked, setTab] = useSearchParam('tab');
  const inSeries = result.designs.some(({ bands }) => bands.length > 1);
  const tabs = [
    { id: 'results', label: 'Results' },
    { id: 'why', label: 'Why' },
    ...(inSeries ? [{ id: 'bands', label: 'Bands' }] : []),
    { id: 'what-if', label: 'What if' },
    { id: 'costs', label: 'Costs' },
    { id: 'tables', label: 'Tables' },
    { id: 'comments', label: 'Comments' },
  ];
  const tab = tabs.find(({ id }) => id === asked)?.id ?? 'results';
  const answered = answerOf(result, level).design;
  const design = scenario?.designs.find(({ id }) => id === answered) ?? scenario?.designs.at(-1);

  return (
    <Tabs label="Parts of the result" tabs={tabs} value={tab} onChange={setTab}>
      {tab === 'results' && <OutcomesSection run={result} level={level} onLevel={onLevel} />}
      {tab === 'why' && (
        <WhySection run={result} level={level} designs={scenario?.designs}>
          {progress.state === 'DONE' && <RebalanceCard runId={run.id} run={result} level={level} />}
        </WhySection>
      )}
      {tab === 'bands' && <BandsSection run={result} level={level} />}
      {tab === 'tables' && <TablesSection run={result} />}
      {tab === 'comments' && <Comments runId={run.id} readOnly={!run.scenario.viewerCanComment} />}
      {tab === 'costs' && scenario && <CostsSection scenario={scenario} run={result} errorLevel={level} />}
      {!scenario && (tab === 'what-if' || tab === 'costs') && <Loading label="Loading the scenario" />}
      {/* Hidden, it keeps its sliders and gives up its workers. */}
      <Activity mode={tab === 'what-if' ? 'visible' : 'hidden'}>
        {scenario && design && (
          <WhatIfPanel
            scenario={scenario}
            design={design}
            level={level}
            scenarioId={run.scenario.id}
            canKeep={run.scenario.viewerCanEdit}
          />
        )}
      </Activity>
    </Tabs>
  );
}
