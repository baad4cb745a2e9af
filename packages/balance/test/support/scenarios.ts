import { createSimulator, parseScenario } from '@overtakt/engine';

export const after = (from, to, delay = 0) => ({ type: 'delay', from, to, delay });

/** A scenario around a product, whose tasks need no stations. */
export function scenarioOf(product, rest = {}) {
  return {
    format: 1,
    product,
    cars: { count: 3 },
    designs: [{ id: 'line', bands: [{ layout: 'conventional', stations: 1, cycleTime: 100 }] }],
    ...rest,
  };
}

/** Whether the engine's belt ever has to wait for work. Throws if the engine refuses the scenario. */
export function overruns(file): boolean {
  const scenario = parseScenario(file);
  const [design] = scenario.designs;
  const trace = createSimulator(scenario).trace({ design: design.id, errorLevel: 0, replication: 1 });
  return design.bands.some((band, index) => {
    const moves = trace.bands[index].moves ?? [];
    return (
      band.layout === 'conventional' &&
      moves.slice(1).some((time, move) => time - moves[move] > band.cycleTime + 1e-7)
    );
  });
}

export const stationsOf = (file) =>
  Object.fromEntries(file.product.tasks.map(({ id, station }) => [id, station]));
