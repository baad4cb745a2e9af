import { CAR_PITCH, footprintOf, type Design, type Product, type ScenarioFile } from '@overtakt/engine';

type DesignFile = ScenarioFile['designs'][number];

/** What the two designs are sized by, for one band. */
export interface BandSize {
  stations: number;
  cycleTime: number;
  /** The least crew that the band's tasks allow. */
  leastCrew: number;
}

export function conventionalDesign(sizes: readonly BandSize[]): DesignFile {
  const bands = sizes.map(({ stations, cycleTime }) => ({
    layout: 'conventional' as const,
    stations,
    cycleTime,
  }));
  return { id: 'line', name: 'Conventional line', bands };
}

/** As many as work at a station, or the next size that leaves no agent without a crew. */
function crewOf(agents: number, { stations, leastCrew }: BandSize): number {
  const usual = Math.max(leastCrew, Math.floor(agents / stations));
  return [usual, usual - 1, usual + 1].find((crew) => crew >= leastCrew && agents % crew === 0) ?? usual;
}

/**
 * The conventional line's agents on a flexible band with the belt's mean speed. It has a car's pitch of length
 * for each crew, so that both designs can finish one car in each cycle, and neither can do more.
 */
export function flexibleDesign(product: Product, sizes: readonly BandSize[]) {
  const measured = sizes.map(
    (size) => ({ ...size, layout: 'conventional', stationLength: CAR_PITCH, width: 1, buffer: 0 }) as const,
  );
  const line: Design = { id: 'line', bands: measured };
  const staff = footprintOf(product, line).bands;
  const bands = sizes.map((size, index) => {
    const agents = Math.max(size.leastCrew, staff[index]?.agents ?? 0);
    const crew = crewOf(agents, size);
    const length = Number((Math.floor(agents / crew) * CAR_PITCH).toFixed(2));
    const speed = Number((CAR_PITCH / size.cycleTime).toPrecision(12));
    return { layout: 'flexible' as const, length, speed, agents, crew };
  });
  return { id: 'flex', name: 'Flexible band', bands };
}
