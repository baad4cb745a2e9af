import { formatNumber } from '@overtakt/report';
import { FolderOpen, SearchX } from 'lucide-react';
import Link from 'next/link';
import { useState } from 'react';
import { useSession } from '@/features/auth/session';
import { useStartRun } from '@/features/run/use-start-run';
import { RunStateBadge } from '@/features/progress/run-state';
import { graphql, Paged, usePages } from '@/graphql';
import type { HomeScenarioFragment } from '@/graphql/generated/graphql';
import { routes } from '@/routes';
import {
  Badge,
  Button,
  Card,
  Empty,
  List,
  Notice,
  Row,
  Segmented,
  TextField,
  TimeAgo,
  useAction,
  useDebounced,
} from '@/ui';
import styles from './home.module.css';
import { useRefreshOn } from './use-team-news';

const ScenariosDocument = graphql(`
  query HomeScenarios(
    $teamId: ID!
    $ownership: Ownership
    $archived: Boolean!
    $search: String
    $after: String
  ) {
    scenarios(
      teamId: $teamId
      ownership: $ownership
      archived: $archived
      search: $search
      first: 20
      after: $after
    ) {
      totalCount
      nextCursor
      nodes {
        ...HomeScenario
      }
    }
  }

  fragment HomeScenario on Scenario {
    id
    name
    description
    updatedAt
    viewerCanRun
    archived
    team {
      id
      name
    }
    latestVersion {
      number
    }
    latestRun {
      id
      state
    }
    latestDoneRun {
      id
      version {
        number
      }
      answer {
        headline
        sentence
        errorLevel
      }
    }
  }
`);

const FILTERS = [
  {
    value: 'ALL',
    label: 'All',
    empty: 'No scenarios yet',
    hint: 'Start from an example, upload a scenario file, or import your own task table.',
  },
  {
    value: 'OWN',
    label: 'Ours',
    empty: 'Your team has no scenarios',
    hint: 'Start from an example, or fork one that is shared with you.',
  },
  {
    value: 'SHARED',
    label: 'Shared',
    empty: 'Nothing is shared with your team',
    hint: 'What other teams share shows up here, with its runs.',
  },
  {
    value: 'ARCHIVED',
    label: 'Archived',
    empty: 'Nothing is archived',
    hint: 'An archived scenario keeps its versions and runs.',
  },
] as const;

function LatestAnswer({ scenario }: { scenario: HomeScenarioFragment }) {
  const { id, name, latestRun, latestDoneRun: done, latestVersion } = scenario;
  const startRun = useStartRun();
  const run = useAction(() => startRun({ scenarioId: id }));
  return (
    <div className={styles.answer}>
      {done?.answer && (
        <>
          <Link href={routes.run(done.id)} title={done.answer.sentence}>
            {done.answer.headline}
          </Link>
          <span className="muted small">
            At error level {formatNumber(done.answer.errorLevel)}
            {done.version.number < latestVersion.number && `, from version ${done.version.number}`}
          </span>
        </>
      )}
      {latestRun && latestRun.state !== 'DONE' && (
        <Link href={routes.run(latestRun.id)}>
          <RunStateBadge state={latestRun.state} />
        </Link>
      )}
      {!latestRun && (
        <Row gap={3}>
          <span className="muted small">Not run yet</span>
          {scenario.viewerCanRun && !scenario.archived && (
            <Button size="small" aria-label={`Run ${name}`} busy={run.busy} onClick={() => run.run()}>
              Run
            </Button>
          )}
        </Row>
      )}
      {run.failure && <Notice tone="danger">{run.failure}</Notice>}
    </div>
  );
}

export function ScenarioList({ news }: { news: string }) {
  const { team } = useSession();
  const [filter, setFilter] = useState<(typeof FILTERS)[number]['value']>('ALL');
  const [typed, setTyped] = useState('');
  const search = useDebounced(typed.trim());
  const ownership = filter === 'OWN' || filter === 'SHARED' ? filter : null;
  const scenarios = usePages(
    ScenariosDocument,
    { teamId: team.id, search, ownership, archived: filter === 'ARCHIVED' },
    (data) => data.scenarios,
  );
  useRefreshOn(news, scenarios.refresh);

  const { empty, hint } = FILTERS.find(({ value }) => value === filter) ?? FILTERS[0];
  const nothing = search ? (
    <Empty title={`Nothing matches “${search}”`} icon={<SearchX />} />
  ) : (
    <Empty title={empty} icon={<FolderOpen />}>
      {hint}
    </Empty>
  );

  return (
    <Card flush aria-label="Scenarios">
      <div className={styles.filters}>
        <TextField
          hideLabel
          type="search"
          label="Search scenarios"
          placeholder="Search scenarios"
          value={typed}
          onChange={setTyped}
        />
        <Segmented label="Which scenarios" value={filter} options={FILTERS} onChange={setFilter} />
      </div>
      <Paged pages={scenarios} empty={nothing}>
        {(nodes) => (
          <List label="Scenarios">
            {nodes.map((scenario) => (
              <li key={scenario.id} className={styles.scenario}>
                <div className={styles.about}>
                  <Row>
                    <Link href={routes.scenario(scenario.id)} className="truncate" title={scenario.name}>
                      {scenario.name}
                    </Link>
                    {scenario.team.id !== team.id && <Badge tone="info">From {scenario.team.name}</Badge>}
                  </Row>
                  {scenario.description && <p className="muted small truncate">{scenario.description}</p>}
                  <p className={styles.meta}>
                    Version {scenario.latestVersion.number} · changed <TimeAgo time={scenario.updatedAt} />
                  </p>
                </div>
                <LatestAnswer scenario={scenario} />
              </li>
            ))}
          </List>
        )}
      </Paged>
    </Card>
  );
}
