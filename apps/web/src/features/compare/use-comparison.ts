import type { RunResult } from '@overtakt/engine';
import { entryLabels, type RankedComparison } from '@overtakt/report';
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
          throughput {
            mean
            ci95
          }
          completion {
            mean
            ci95
          }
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

export interface Comparison {
  entries: Entry[];
  /** As the report's sentences and tables take it. */
  ranked: RankedComparison;
  warnings: string[];
}

function comparisonOf({ entries, rankings, warnings }: Compared): Comparison {
  const whole = entries.flatMap(({ design, ...entry }) => {
    const result = entry.run.result && asRunResult(entry.run.result);
    const facts = result?.designs.find(({ id }) => id === design.id);
    return result && facts
      ? [{ ...entry, result, facts, choice: { runId: entry.run.id, design: design.id } }]
      : [];
  });
  const designs = whole.map(({ result, facts, run }) => ({
    run: result,
    design: facts.id,
    team: run.team.name,
  }));
  const labels = entryLabels(designs);
  return {
    entries: whole.map((entry, index) => ({
      ...entry,
      ...designSeries(index, keyOf(entry.choice), labels[index] ?? entry.facts.name),
      cells: entry.result.results.filter(({ design }) => design === entry.facts.id),
    })),
    // GraphQL has no pairs, so its intervals are typed as lists.
    ranked: { entries: designs, rankings: rankings as RankedComparison['rankings'] },
    warnings,
  };
}

export function useComparison(choices: Choice[]) {
  const [{ data, fetching, error }, reload] = useQuery({
    query: COMPARISON,
    variables: { entries: choices },
  });
  const comparison = useMemo(() => data && comparisonOf(data.compareRuns), [data]);
  return { comparison, fetching, error, reload };
}
