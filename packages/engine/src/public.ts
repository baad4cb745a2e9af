// What `import … from 'overtakt'` gives. Every name here is promised to later releases (docs/promises.md);
// index.ts adds what only the other workspaces need.
export {
  appraise,
  checkScenario,
  createSimulator,
  ENGINE_VERSION,
  formatFault,
  formatScenario,
  InvalidScenario,
  LIMITS,
  listReplications,
  parseScenario,
  runExperiment,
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
