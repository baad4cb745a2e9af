import type { RunResult } from '@overtakt/engine';
import { entryLabels } from '@overtakt/report';
import { useMemo } from 'react';
import { useQuery } from 'urql';
import { designSeries } from '@/charts';
import type { Subject } from '@/features/results/subjects';
import { asRunResult } from '@/features/run/whole-result';
import { graphql } from '@/graphql';
import type { ComparePageQuery } from '@/graphql/generated/graphql';
import { keyOf, type Choice } from './selection';

const COMPARISON = graphql(`
  query ComparePage($entries: [ComparedDesignInput!]!) {
    compareRuns(entries: $entries) {
      warnings
      entries {
        design {
          id
        }
        method
        methodReason
        sameCars
        differences {
          text
        }
        run {
          id
          createdAt
          team {
            name
          }
          version {
            number
          }
          result {
            ...WholeResult
          }
        }
      }
      rankings {
        errorLevel
        rows {
          entry
          rank
          saving {
            mean
            ci95
          }
          throughputGain {
            mean
            ci95
          }
        }
      }
    }
  }
`);

type Compared = ComparePageQuery['compareRuns'];

export interface Entry extends Subject, Omit<Compared['entries'][number], 'design'> {
  choice: Choice;
  result: RunResult;
}

export interface Comparison extends Omit<Compared, 'entries'> {
  entries: Entry[];
}

function entriesOf({ entries }: Compared): Entry[] {
  const whole = entries.flatMap(({ design, ...entry }) => {
    const result = entry.run.result && asRunResult(entry.run.result);
    const facts = result?.designs.find(({ id }) => id === design.id);
    return result && facts
      ? [{ ...entry, result, facts, choice: { runId: entry.run.id, design: design.id } }]
      : [];
  });
  const labels = entryLabels(
    whole.map(({ result, facts, run }) => ({ run: result, design: facts.id, team: run.team.name })),
  );
  return whole.map((entry, index) => ({
    ...entry,
    ...designSeries(index, keyOf(entry.choice), labels[index] ?? entry.facts.name),
    cells: entry.result.results.filter(({ design }) => design === entry.facts.id),
  }));
}

export function useComparison(choices: Choice[]) {
  const [{ data, fetching, error }, reload] = useQuery({
    query: COMPARISON,
    variables: { entries: choices },
  });
  const comparison = useMemo<Comparison | undefined>(
    () => (data ? { ...data.compareRuns, entries: entriesOf(data.compareRuns) } : undefined),
    [data],
  );
  return { comparison, fetching, error, reload };
}
