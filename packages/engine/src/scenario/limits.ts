/** The largest scenario that the engine accepts. Each limit is far above a real plant. */
export const LIMITS = {
  fileBytes: 64 * 1024 * 1024,
  idLength: 200,
  nameLength: 1_000,
  descriptionLength: 20_000,
  options: 1_000,
  tasks: 100_000,
  constraints: 500_000,
  /** Steps along constraints for one car, with those that pass through tasks it lacks. */
  constraintsPerCar: 5_000_000,
  agentsPerTask: 100,
  /** The different sets of agents that the tasks and blocks of one station need, with their sizes added up. */
  teamMembers: 200_000,
  cars: 1_000_000,
  pool: 100_000,
  errorKinds: 1_000,
  errorShare: 1e15,
  empiricalValues: 1_000_000,
  listedErrors: 100_000,
  /** The mean at the highest level: level × `perCar`. */
  errorsPerCar: 100,
  errorsPerReplication: 2_000_000,
  designs: 100,
  bands: 20,
  stations: 1_000,
  agents: 10_000,
  spots: 1_000,
  stretchesPerSpot: 100,
  buffer: 1_000_000,
  metres: 100_000,
  widthFactor: 100,
  /** Any one duration, delay, cycle time or travel time: 115 days. */
  seconds: 10_000_000,
  /** The simulated clock, which counts exact microseconds: 285 years. */
  clockSeconds: 9_000_000_000,
  replications: 100_000,
  errorLevels: 100,
  errorLevel: 1_000_000,
  /** Designs × levels × replications. */
  replicationsPerRun: 200_000,
  /** Cars × (tasks + stations) × designs × levels × replications. */
  tasksPerRun: 1_000_000_000_000,
  /** Tasks written out in one trace. */
  tasksPerTrace: 3_000_000,
} as const;
