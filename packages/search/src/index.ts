export { studyAnswer, studyNotes } from './present/answers.js';
export {
  designsOnFront,
  frontTable,
  searchTable,
  tiedTable,
  skippedTable,
  sweepMeasures,
  sweepTable,
  untilSureTable,
  winnerTable,
  type SweepMeasure,
} from './present/tables.js';
export {
  axisHeading,
  axisName,
  describeStudy,
  describeValues,
  formatAxisValue,
  RESOURCE_LABELS,
} from './present/wording.js';
export type { Step } from './procedures/procedure.js';
export type {
  Combination,
  SearchedDesign,
  SearchResult,
  Skipped,
  StudyResult,
  SweepPoint,
  SweepResult,
  UntilSureResult,
  Winner,
} from './results.js';
export { takeSamples, type Replicate, type Sample } from './samples.js';
export { checkStudy, countCombinations } from './spec/check.js';
export { STUDY_LIMITS } from './spec/limits.js';
export {
  DESIGN_PARAMETERS,
  PARAMETERS,
  readParameter,
  setParameter,
  unusedDesignId,
  type DesignParameter,
  type Parameter,
} from './spec/parameters.js';
export { InvalidRange, parseValues } from './spec/ranges.js';
export {
  FIRST_STAGE,
  STUDY_DEFAULTS,
  type Axis,
  type AxisValue,
  type Resource,
  type SearchSpec,
  type StudyInput,
  type StudySpec,
  type SweepSpec,
  type UntilSureSpec,
} from './spec/schema.js';
export { planStudy, runStudy, type Study } from './study.js';
