import { CAR_PITCH, type ScenarioFile } from '@overtakt/engine';
import { withValue } from '../draft/paths';

export type DraftDesign = ScenarioFile['designs'][number];
export type DraftBand = DraftDesign['bands'][number];

const tidy = (value: number, otherwise: number) =>
  value > 0 && Number.isFinite(value) ? Number(value.toPrecision(4)) : otherwise;

/** The band in the other layout, with about the same length, pace and people, as a start. */
export function otherLayout(band: DraftBand, bandNumber: number, { product, cars }: ScenarioFile): DraftBand {
  const tasks = product.tasks.filter((task) => (task.band ?? 1) === bandNumber);
  const common = withValue({ name: band.name, buffer: band.buffer }, ['width'], band.width);
  if (band.layout === 'flexible') {
    const stations = tasks.reduce((most, { station = 1 }) => Math.max(most, station), 1);
    return {
      layout: 'conventional',
      stations,
      cycleTime: tidy(cars.interval ?? 0, tidy(CAR_PITCH / band.speed, 60)),
      ...common,
    };
  }
  const pitch = band.stationLength ?? CAR_PITCH;
  const named = new Set(
    tasks.flatMap(({ station, agents = [''] }) => agents.map((agent) => `${station ?? 1}/${agent}`)),
  ).size;
  const crew = tasks.reduce(
    (most, { agents }) => Math.max(most, agents?.length ?? 1),
    Math.ceil(tidy(named / band.stations, 1)),
  );
  const [length, speed] = [tidy(band.stations * pitch, 60), tidy(pitch / band.cycleTime, 0.1)];
  return { layout: 'flexible', length, speed, agents: Math.max(named, crew), crew, ...common };
}

/** Tasks name their band by its number, so every design gets the new one. */
export function withBandAdded(draft: ScenarioFile): ScenarioFile {
  const pace = draft.designs
    .flatMap(({ bands }) => bands)
    .find((band) => band.layout === 'conventional')?.cycleTime;
  const band: DraftBand = { layout: 'conventional', stations: 1, cycleTime: pace ?? 60, buffer: 2 };
  return {
    ...draft,
    designs: draft.designs.map((design) => ({ ...design, bands: [...design.bands, band] })),
  };
}

/** Takes a band out of every design. Its tasks and listed errors go to the band before it, or else the one after. */
export function withBandRemoved(draft: ScenarioFile, index: number): ScenarioFile {
  const renumber = <Item extends { band?: number }>(item: Item) =>
    (item.band ?? 1) > Math.max(1, index) ? { ...item, band: (item.band ?? 1) - 1 } : item;
  const designs = draft.designs.map((design) => {
    if (design.bands.length === 1) return design;
    return withValue(
      { ...design, bands: design.bands.toSpliced(index, 1) },
      ['bands', 0, 'buffer'],
      undefined,
    );
  });
  const next = { ...draft, designs, product: { ...draft.product, tasks: draft.product.tasks.map(renumber) } };
  return draft.errors?.list ? withValue(next, ['errors', 'list'], draft.errors.list.map(renumber)) : next;
}
