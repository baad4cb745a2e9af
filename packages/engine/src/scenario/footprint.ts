import { CAR_PITCH, type Band, type Design, type FlexibleBand, type Spot } from './design-schema.js';
import { DEFAULT_AGENT, type Product } from './product-schema.js';

/** What a design takes, whatever happens in a run. */
export interface Footprint {
  agents: number;
  stations: number;
  spots: number;
  /** Square metres. */
  area: number;
  /** The area for each metre of width, as the thesis gives it: 93.1 and 103.3 λ. */
  areaPerWidth: number;
}

const sharedSpotsThatFit = (length: number) => Math.max(1, Math.round(length / 2 / CAR_PITCH));

/** The spots of a U-shaped band with its defaults filled in; undefined if the band lists its spots. */
export function uShapeOf({ length, parking }: FlexibleBand): { shared: number; extra: number } | undefined {
  if (parking?.spots) return undefined;
  return { shared: parking?.shared ?? sharedSpotsThatFit(length), extra: parking?.extra ?? 2 };
}

/** A band's spots in the order that cars try them. Those of a U are P1, P2 and so on. */
export function spotsOf(band: FlexibleBand): Spot[] {
  const shape = uShapeOf(band);
  if (!shape) return band.parking?.spots ?? [];
  const stretches = 2 * shape.shared;
  const cut = (index: number) => (index === stretches ? band.length : (band.length * index) / stretches);
  const stretch = (index: number): [number, number] => [cut(index), cut(index + 1)];
  return Array.from({ length: shape.shared + shape.extra }, (_, index) => ({
    id: `P${index + 1}`,
    reach: index < shape.shared ? [stretch(index), stretch(stretches - 1 - index)] : [stretch(stretches - 1)],
  }));
}

function parkingLength(band: FlexibleBand): number {
  const shape = uShapeOf(band);
  if (!shape) return spotsOf(band).length * CAR_PITCH;
  const outsideTheRow = Math.max(0, shape.shared - sharedSpotsThatFit(band.length)) + shape.extra;
  return band.length / 2 + outsideTheRow * CAR_PITCH;
}

function namedAgents(product: Product, bandNumber: number): number {
  const agents = new Set<string>();
  for (const task of product.tasks) {
    if ((task.band ?? 1) !== bandNumber) continue;
    for (const agent of task.agents ?? [DEFAULT_AGENT]) agents.add(`${task.station ?? 0}/${agent}`);
  }
  return agents.size;
}

function bandFootprint(product: Product, band: Band, bandNumber: number): Footprint {
  if (band.layout === 'conventional') {
    const areaPerWidth = band.stations * band.stationLength;
    const agents = namedAgents(product, bandNumber);
    return { agents, stations: band.stations, spots: 0, area: areaPerWidth * band.width, areaPerWidth };
  }
  const areaPerWidth = (band.length + parkingLength(band)) * band.widthFactor;
  const spots = spotsOf(band).length;
  return { agents: band.agents, stations: 0, spots, area: areaPerWidth * band.width, areaPerWidth };
}

/** The footprint of a design, and of each of its bands. Buffers take no area. */
export function footprintOf(product: Product, design: Design): Footprint & { bands: Footprint[] } {
  const bands = design.bands.map((band, index) => bandFootprint(product, band, index + 1));
  const total = (key: keyof Footprint) => bands.reduce((sum, band) => sum + band[key], 0);
  return {
    agents: total('agents'),
    stations: total('stations'),
    spots: total('spots'),
    area: total('area'),
    areaPerWidth: total('areaPerWidth'),
    bands,
  };
}
