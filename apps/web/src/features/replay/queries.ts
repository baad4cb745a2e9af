import { graphql } from '@/graphql';

export const RUN_QUERY = graphql(`
  query ReplayRun($id: ID!) {
    run(id: $id) {
      id
      content
      scenario {
        id
      }
    }
  }
`);

graphql(`
  fragment WholeLogEntry on LogEntry {
    time
    car
    type
    kind
    spot
  }
`);

export const MOVEMENTS_QUERY = graphql(`
  query ReplayMovements($runId: ID!, $design: String!, $errorLevel: Float!, $replication: Int!, $to: Float) {
    run(id: $runId) {
      trace(design: $design, errorLevel: $errorLevel, replication: $replication, to: $to) {
        completion
        cars {
          car
          arrival
        }
        bands {
          moves
          log {
            ...WholeLogEntry
          }
          waypoints {
            car
            time
            position
            state
          }
        }
      }
    }
  }
`);

export const COMPLETION_QUERY = graphql(`
  query ReplayCompletion($runId: ID!, $design: String!, $errorLevel: Float!, $replication: Int!) {
    run(id: $runId) {
      trace(design: $design, errorLevel: $errorLevel, replication: $replication, cars: [1]) {
        completion
      }
    }
  }
`);

export const CAR_QUERY = graphql(`
  query ReplayCar($runId: ID!, $design: String!, $errorLevel: Float!, $replication: Int!, $car: Int!) {
    run(id: $runId) {
      trace(design: $design, errorLevel: $errorLevel, replication: $replication, cars: [$car]) {
        completion
        cars {
          car
          arrival
          options
        }
        bands {
          log {
            ...WholeLogEntry
          }
          tasks {
            task
            start
            end
            agents
          }
          setbacks {
            type
            tasks
            start
            end
            agents
          }
        }
      }
    }
  }
`);
