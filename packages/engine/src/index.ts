// The scenario
export { checkScenario, parseScenario, type DesignCheck, type ScenarioCheck } from './scenario/check.js';
export { checkErrorLevel } from './scenario/check-size.js';
export { CAR_PITCH, designSchema } from './scenario/design-schema.js';
export type { Band, ConventionalBand, Design, FlexibleBand, Spot } from './scenario/design-schema.js';
export { EFFECTS, GROUP_EFFECTS } from './scenario/errors-schema.js';
export type {
  Distribution,
  Effect,
  ErrorGroup,
  ErrorKind,
  Errors,
  ListedError,
} from './scenario/errors-schema.js';
export {
  formatFault,
  formatPath,
  InvalidScenario,
  quote,
  quoteAll,
  type Fault,
  type Path,
} from './scenario/fault.js';
export { footprintOf, spotsOf, uShapeOf, type Footprint } from './scenario/footprint.js';
export { formatScenario } from './scenario/format.js';
export { LIMITS } from './scenario/limits.js';
export { DEFAULT_AGENT } from './scenario/product-schema.js';
export type { Constraint, Option, Product, Task } from './scenario/product-schema.js';
export { carCount, FORMAT, scenarioJsonSchema } from './scenario/schema.js';
export type { Cars, Experiment, Scenario, ScenarioFile } from './scenario/schema.js';

// Simulating it
export { effortPerReplication, tasksPerReplication } from './experiment/effort.js';
export { createSimulator, runExperiment } from './experiment/simulator.js';
export type { ReplicationRequest, Simulator, SimulatorOptions } from './experiment/simulator.js';
export { listReplications, summariseRun } from './experiment/summary.js';
export { REUSE_BYTES } from './schedule/reuse.js';
export { ENGINE_VERSION } from './version.js';

// What comes out
export type * from './experiment/results.js';
export type * from './plant/measures.js';
export type * from './plant/trace.js';
export * from './costs/index.js';
export { verifyTrace, type Violation } from './verify/index.js';

// Statistics and random numbers
export { summarise, welchInterval } from './experiment/statistics.js';
export { tQuantile } from './experiment/student.js';
export { sampleDurations } from './random/distributions.js';
export { RandomStream } from './random/stream.js';
