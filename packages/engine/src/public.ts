// What `import … from 'overtakt'` gives. Every name here is promised to later releases (docs/promises.md);
// index.ts adds what only the other workspaces need.
import * as engine from './index.js';
import type { ReplicationRequest, RunResult, ScenarioFile, Simulator } from './index.js';

export {
  appraise,
  checkScenario,
  ENGINE_VERSION,
  formatFault,
  formatScenario,
  InvalidScenario,
  LIMITS,
  listReplications,
  parseScenario,
  scenarioJsonSchema,
  summariseRun,
  verifyTrace,
} from './index.js';

export type {
  Appraisal,
  Band,
  CellResult,
  Comparison,
  Design,
  Fault,
  LogEntry,
  Measures,
  ReplicationRequest,
  ReplicationResult,
  RunResult,
  Scenario,
  ScenarioFile,
  Simulator,
  Summary,
  Task,
  Trace,
  Violation,
} from './index.js';

// The engine trusts its callers to have checked what they pass. A user's program may not have, so these two check.

/** Runs the whole experiment on this thread, with the numbers of `overtakt run`. Throws `InvalidScenario`. */
export function runExperiment(scenario: ScenarioFile): RunResult {
  return engine.runExperiment(engine.parseScenario(scenario));
}

/** Compiles a scenario, for single replications and traces. It and its methods throw `InvalidScenario`. */
export function createSimulator(scenario: ScenarioFile): Simulator {
  const simulator = engine.createSimulator(engine.parseScenario(scenario));
  function checked(request: ReplicationRequest): ReplicationRequest {
    if (typeof request.design === 'string') return request;
    const check = simulator.checkDesign(request.design);
    if (!check.ok) throw new engine.InvalidScenario(check.faults);
    return { ...request, design: check.design };
  }
  return {
    replicate: (request) => simulator.replicate(checked(request)),
    trace: (request, options) => simulator.trace(checked(request), options),
    checkDesign: (design) => simulator.checkDesign(design),
  };
}
