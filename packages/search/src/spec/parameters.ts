import { spotsOf, uShapeOf, type Band, type Design, type FlexibleBand } from '@overtakt/engine';

/** The numbers of a band that a study or a slider can change. */
export const DESIGN_PARAMETERS = [
  'length',
  'speed',
  'agents',
  'crew',
  'spots',
  'buffer',
  'cycleTime',
] as const;
export type DesignParameter = (typeof DESIGN_PARAMETERS)[number];
export type Parameter = DesignParameter | 'errorLevel' | 'flexibleBands';

export const PARAMETERS: Readonly<Record<Parameter, { label: string; unit: string; whole: boolean }>> = {
  length: { label: 'Length', unit: 'm', whole: false },
  speed: { label: 'Speed', unit: 'm/s', whole: false },
  agents: { label: 'Agents', unit: '', whole: true },
  crew: { label: 'Crew', unit: '', whole: true },
  spots: { label: 'Spots', unit: '', whole: true },
  buffer: { label: 'Buffer', unit: 'cars', whole: true },
  cycleTime: { label: 'Cycle time', unit: 's', whole: false },
  errorLevel: { label: 'Error level', unit: '', whole: false },
  flexibleBands: { label: 'Flexible bands', unit: '', whole: true },
};

/** Undefined if that band, counted from 1, has no such parameter. The first band has no buffer. */
export function readParameter(design: Design, parameter: DesignParameter, band: number): number | undefined {
  const found = design.bands[band - 1];
  if (!found) return undefined;
  if (parameter === 'buffer') return band > 1 ? found.buffer : undefined;
  if (parameter === 'cycleTime') return found.layout === 'conventional' ? found.cycleTime : undefined;
  if (found.layout === 'conventional') return undefined;
  return parameter === 'spots' ? spotsOf(found).length : found[parameter];
}

/** Listed spots stretch with the band, so that every position still reaches one. */
function withLength(band: FlexibleBand, length: number): FlexibleBand {
  if (!band.parking?.spots || length === band.length) return { ...band, length };
  const scale = (position: number) => (position === band.length ? length : (position * length) / band.length);
  const spots = band.parking.spots.map(({ id, reach }) => ({
    id,
    reach: reach.map(([from, to]): [number, number] => [scale(from), scale(to)]),
  }));
  return { ...band, length, parking: { spots } };
}

/** The U's shared row grows and shrinks first; its extra spots go only when one shared spot is left. */
function withSpots(band: FlexibleBand, spots: number): FlexibleBand {
  if (spots === spotsOf(band).length) return band;
  const extra = Math.max(0, Math.min(uShapeOf(band)?.extra ?? 0, spots - 1));
  return { ...band, parking: { shared: spots - extra, extra } };
}

function withParameter(band: Band, parameter: DesignParameter, value: number): Band {
  if (band.layout === 'flexible' && parameter === 'length') return withLength(band, value);
  if (band.layout === 'flexible' && parameter === 'spots') return withSpots(band, value);
  return { ...band, [parameter]: value };
}

/**
 * A copy of the design with the parameter set on one band, or else on every band that has it. The copy is not
 * checked. Another number of spots turns listed spots into a U.
 */
export function setParameter(
  design: Design,
  parameter: DesignParameter,
  value: number,
  band?: number,
): Design {
  const applies = (number: number) =>
    (band ?? number) === number && readParameter(design, parameter, number) !== undefined;
  const bands = design.bands.map((old, index) =>
    applies(index + 1) ? withParameter(old, parameter, value) : old,
  );
  return { ...design, bands };
}

/** A band in the given layout: the design's own, or else that of the first design that has it so. */
export function bandInLayout(
  design: Design,
  designs: readonly Design[],
  band: number,
  layout: Band['layout'],
): Band | undefined {
  return [design, ...designs].map(({ bands }) => bands[band - 1]).find((found) => found?.layout === layout);
}

/** A copy in which just these bands are flexible, as far as `designs` has them so. Buffers stay as they are. */
export function setFlexibleBands(
  design: Design,
  designs: readonly Design[],
  flexible: readonly number[],
): Design {
  const bands = design.bands.map((old, index) => {
    const layout = flexible.includes(index + 1) ? 'flexible' : 'conventional';
    return { ...(bandInLayout(design, designs, index + 1, layout) ?? old), buffer: old.buffer };
  });
  return { ...design, bands };
}

/** The stem, or the stem with a number if a design has that id already. */
export function unusedDesignId(designs: readonly { id: string }[], stem: string): string {
  const taken = new Set(designs.map(({ id }) => id));
  let id = stem;
  for (let number = 2; taken.has(id); number++) id = `${stem}-${number}`;
  return id;
}
