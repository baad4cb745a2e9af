import type { RunResult } from '@overtakt/engine';
import { graphql } from '@/graphql';
import type { WholeResultFragment } from '@/graphql/generated/graphql';

graphql(`
  fragment WholeSummary on Summary {
    mean
    sd
    ci95
    values
  }
`);

graphql(`
  fragment WholeBandMeasures on BandMeasures {
    errorsStruck
    carsInProgress
    time {
      working
      starved
      blocked
      drained
    }
    buffer {
      meanLevel
      maxLevel
      levels
    }
    conventional {
      ideal
      overload
      errors
      starving
      blocking
      overloadByStation
      errorsByKind
    }
    flexible {
      agentTime {
        work
        lostWork
        fixing
        rework
        idleOnCar
        returning
        waitingForCar
      }
      idleAfterFinish
      haltsAtEnd {
        count
        seconds
      }
      haltsForSpot {
        count
        seconds
      }
      evictions
      spots {
        parkings
        occupied
      }
      meanFinishPosition
      finishPositions
      carsOutOfOrder
      meanDisplacement
      maxDisplacement
    }
  }
`);

graphql(`
  fragment WholeResult on RunResult {
    scenario
    synthetic
    engineVersion
    seed
    cars
    warmUpCars
    replications
    partial
    errorKinds
    designs {
      id
      name
      agents
      stations
      spots
      area
      areaPerWidth
      bands {
        layout
        name
        spotIds
        agents
        stations
        spots
        area
        areaPerWidth
      }
    }
    results {
      design
      errorLevel
      replications
      completion {
        ...WholeSummary
      }
      throughput {
        ...WholeSummary
      }
      steadyThroughput {
        ...WholeSummary
      }
      errorDelay {
        ...WholeSummary
      }
      errorsStruck {
        ...WholeSummary
      }
      errorsSkipped {
        ...WholeSummary
      }
      bottleneck
      measures {
        window
        carsOut
        carsInProgress
        bands {
          ...WholeBandMeasures
        }
      }
    }
    comparisons {
      design
      baseline
      errorLevel
      replications
      saving {
        ...WholeSummary
      }
      savingWithoutErrors {
        ...WholeSummary
      }
      savingFromErrors {
        ...WholeSummary
      }
    }
  }
`);

/** GraphQL has no pairs or literal strings; apart from those, the fragment is the engine's own type. */
export const asRunResult = (result: WholeResultFragment) => result as RunResult;
