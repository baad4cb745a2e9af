import { graphql } from '@/graphql';
import type { BalanceBandFragment } from '@/graphql/generated/graphql';

graphql(`
  fragment BalanceBand on BandBalance {
    band
    goal
    stations
    cycleTime
    lowerBound
    proven
    agents
    loads
    efficiency
    tasksMoved
  }
`);

export type BalancedBand = BalanceBandFragment;

export const BALANCE = graphql(`
  mutation BalanceDraft($input: BalanceInput!) {
    balanceScenario(input: $input) {
      __typename
      ... on Balance {
        scenario
        notes
        bands {
          ...BalanceBand
        }
      }
      ... on InvalidScenario {
        faults {
          path
          message
        }
      }
    }
  }
`);

export const REBALANCE = graphql(`
  mutation BalanceBaseline($runId: ID!) {
    rebalanceBaseline(runId: $runId) {
      __typename
      ... on Rebalance {
        scenario
        improved
        replications
        bands {
          ...BalanceBand
        }
        effects {
          design
          errorLevel
          share
          saving {
            mean
            ci95
          }
          savingByBalance {
            mean
            ci95
          }
          savingLeft {
            mean
            ci95
          }
        }
      }
      ... on InvalidScenario {
        message
      }
    }
  }
`);
