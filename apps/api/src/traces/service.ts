import { carCount, ENGINE_VERSION, type BandTrace, type Scenario, type Trace } from '@overtakt/engine';
import type { Run } from '../generated/prisma/client.js';
import { wholeNumber } from '../input.js';
import { API_LIMITS } from '../limits.js';
import type { Platform } from '../platform.js';
import { badInput, checkLimit } from '../refusal.js';
import { cacheKeyOf, scenarioOfRun } from '../runs/plan.js';
import { Memo } from '../store/memo.js';

export interface TraceRequest {
  design: string;
  errorLevel?: number | null;
  replication: number;
  from?: number | null;
  to?: number | null;
  cars?: number[] | null;
}

// Traces without their tasks, which a replay asks for again and again. The size is in log entries.
const outlines = new Memo<Trace>(500_000, ({ bands }) => bands.reduce((sum, { log }) => sum + log.length, 0));

function keyOf({ designs, experiment }: Scenario, request: TraceRequest) {
  const { design } = request;
  const errorLevel = request.errorLevel ?? experiment.errorLevels[0] ?? 0;
  if (!designs.some(({ id }) => id === design))
    throw badInput(`This run has no design ${JSON.stringify(design)}.`);
  if (!experiment.errorLevels.includes(errorLevel))
    throw badInput(`This run has no error level ${errorLevel}.`);
  const replication = wholeNumber('"replication"', request.replication, 1, experiment.replications);
  return { design, errorLevel, replication };
}

/** The cars that are somewhere between their first launch and their last exit during the window. */
function carsInWindow({ cars, bands }: Trace, from: number, to: number): number[] {
  const carsThat = (band: BandTrace | undefined, type: string, inTime: (time: number) => boolean) =>
    new Set(band?.log.filter((entry) => entry.type === type && inTime(entry.time)).map(({ car }) => car));
  const entered = carsThat(bands[0], 'launch', (time) => time <= to);
  const gone = carsThat(bands.at(-1), 'exit', (time) => time < from);
  return cars.map(({ car }) => car).filter((car) => entered.has(car) && !gone.has(car));
}

/** Simulates one replication again. Its tasks are only worked out if they are asked for. */
export async function traceOf(platform: Platform, run: Run, request: TraceRequest) {
  if (run.engineVersion !== ENGINE_VERSION) {
    throw badInput(
      `Engine ${run.engineVersion} made this run, and the server has ${ENGINE_VERSION}. Repeat the run.`,
    );
  }
  const scenario = await scenarioOfRun(platform, run);
  const key = keyOf(scenario, request);
  const [from, to] = [request.from ?? 0, request.to ?? Infinity];
  if (from > to) throw badInput('"from" is after "to".');
  for (const car of request.cars ?? []) wholeNumber('A car', car, 1, carCount(scenario.cars));

  const options = { cacheKey: cacheKeyOf(run), signal: platform.stopping };
  const simulate = (tasksOf: number[]) => platform.pool.trace(scenario, key, { ...options, tasksOf });
  const outline = await outlines.get(JSON.stringify([options.cacheKey, key]), () => simulate([]));
  const named = request.cars && new Set(request.cars);
  const chosen = new Set(carsInWindow(outline, from, to).filter((car) => named?.has(car) ?? true));
  const advice = 'Give "cars", or a shorter window with "from" and "to".';
  checkLimit(
    'cars × bands in one trace',
    chosen.size * outline.bands.length,
    API_LIMITS.carsPerTrace,
    advice,
  );

  let detailed: Promise<Trace> | undefined;
  const detailedBand = async (index: number) => {
    checkLimit(
      'tasks in one trace',
      chosen.size * scenario.product.tasks.length,
      API_LIMITS.tasksPerTrace,
      advice,
    );
    return (await (detailed ??= simulate([...chosen]))).bands[index];
  };
  const isChosen = ({ car }: { car: number }) => chosen.has(car);
  return {
    ...outline,
    cars: outline.cars.filter(isChosen),
    bands: outline.bands.map(({ layout, moves, log, waypoints }, index) => ({
      layout,
      moves,
      log: log.filter(isChosen),
      waypoints: waypoints?.filter(isChosen),
      tasks: async () => (await detailedBand(index))?.tasks,
      setbacks: async () => (await detailedBand(index))?.setbacks,
    })),
  };
}
