import { positionAt } from '../flexible/parking.js';
import type { CompiledConstraint } from '../work/product.js';
import { checkUnique } from './check-names.js';
import type { WorkChecker } from './check-work.js';
import type { ConventionalBand, Design, FlexibleBand } from './design-schema.js';
import type { Draft } from './draft.js';
import { quote, quoteAll, type Fault, type Path, type ReportFault } from './fault.js';
import { spotsOf, uShapeOf } from './footprint.js';
import { LIMITS } from './limits.js';

function checkParking(band: FlexibleBand, path: Path, report: ReportFault): void {
  const { parking, length } = band;
  if (parking?.spots && (parking.shared !== undefined || parking.extra !== undefined)) {
    report(path, 'give either "spots" or a U shape with "shared" and "extra", not both');
  }
  const shape = uShapeOf(band);
  if (shape?.shared === 0) {
    report([...path, 'shared'], `no spot is in reach from 0 to ${length} m; a U shape needs a shared spot`);
  } else if (shape && shape.shared > LIMITS.spots) {
    report(path, `${shape.shared} shared spots fit, past the limit of ${LIMITS.spots}; set "shared"`);
  }
  if (shape) return;

  const spots = spotsOf(band);
  checkUnique(
    spots.map(({ id }) => id),
    'spot id',
    (index) => [...path, 'spots', index, 'id'],
    report,
  );
  spots.forEach(({ reach }, spot) => {
    reach.forEach(([from, to], index) => {
      const place = [...path, 'spots', spot, 'reach', index];
      if (from >= to) report(place, `a stretch must end after it starts, not run from ${from} to ${to} m`);
      else if (to > length)
        report(place, `the stretch ends at ${to} m, past the band's length of ${length} m`);
    });
  });
  let covered = 0;
  const stretches = spots.flatMap(({ reach }) => reach).filter(([from]) => from < length);
  for (const [from, to] of [...stretches.sort(([a], [b]) => a - b), [length, length] as const]) {
    if (from > covered)
      report(path, `no spot is in reach from ${covered} to ${from} m; every position needs one`);
    covered = Math.max(covered, to);
  }
}

/** Checks one design against the product and the cars. */
export class DesignChecker {
  private readonly title: string;

  constructor(
    private readonly design: Design,
    private readonly path: Path,
    private readonly draft: Draft,
    private readonly work: WorkChecker,
    private readonly report: ReportFault,
    private readonly reportWhole: (fault: Fault) => void,
  ) {
    this.title = `design ${quote(design.id)}`;
  }

  check(): void {
    const { bands } = this.design;
    if (bands[0]!.buffer > 0) {
      this.report(
        [...this.path, 'bands', 0, 'buffer'],
        'the first band has no band before it, and so no buffer',
      );
    }
    bands.forEach((band, index) => {
      if (band.layout === 'flexible') this.checkFlexible(band, [...this.path, 'bands', index]);
    });
    this.draft.errors?.list?.forEach(({ band }, index) =>
      this.checkBandExists(band, ['errors', 'list', index]),
    );
    if (this.draft.hasStandIns) return;

    this.draft.product.tasks.forEach(({ band }, index) =>
      this.checkBandExists(band, ['product', 'tasks', index]),
    );
    for (const constraint of this.work.product.constraints) this.checkCrossing(constraint);
    bands.forEach((band, index) => {
      if (band.layout === 'conventional') this.checkStations(band, index + 1);
      else this.checkCrews(band, index + 1);
    });
  }

  private checkBandExists(band = 1, path: Path): void {
    const { length } = this.design.bands;
    if (band > length)
      this.report([...path, 'band'], `there is no band ${band}; ${this.title} has ${length}`);
  }

  private checkFlexible(band: FlexibleBand, path: Path): void {
    const { crew, agents, length, speed } = band;
    if (crew > agents)
      this.report([...path, 'crew'], `a crew of ${crew} is larger than the band's ${agents} agents`);
    for (const group of this.work.groups) {
      if (group.crew === undefined || group.crew <= agents) continue;
      this.report(
        ['cars', 'sequence', group.firstCar, 'crew'],
        `a crew of ${group.crew} is larger than the ${agents} agents of the band in ${this.title}`,
      );
    }
    if (length / speed > LIMITS.seconds) {
      this.report(
        [...path, 'speed'],
        `a car would travel for ${length / speed} s, past the limit of ${LIMITS.seconds}`,
      );
    } else if (positionAt(band, length) === 0) {
      this.report([...path, 'speed'], 'a car would travel for less than a microsecond');
    }
    checkParking(band, [...path, 'parking'], this.report);
  }

  private checkCrossing({ index, type, from, to }: CompiledConstraint): void {
    const across = from.band !== to.band ? 'band' : 'station';
    if (across === 'station') {
      const layout = this.design.bands[from.band - 1]?.layout;
      if (layout !== 'conventional' || from.station === 0 || to.station === 0) return;
    }
    const step = to[across] - from[across];
    if (step === 0 || (step > 0 && type === 'delay')) return;
    if (step === 1 && type === 'immediate' && across === 'station') return;

    let cause = `a ${type} constraint cannot cross ${across}s`;
    if (type === 'immediate')
      cause = `an immediate constraint cannot ${across === 'band' ? 'cross bands' : 'skip a station'}`;
    if (step < 0 && type !== 'simultaneous') cause = `a constraint cannot point to an earlier ${across}`;
    this.report(
      ['product', 'constraints', index],
      `${cause}: ${quote(from.id)} is at ${across} ${from[across]} and ${quote(to.id)} at ${across} ${to[across]}`,
    );
  }

  private checkStations({ stations }: ConventionalBand, bandNumber: number): void {
    let allPlaced = true;
    for (const { index, id, band, station } of this.work.product.tasks) {
      if (band !== bandNumber || (station > 0 && station <= stations)) continue;
      allPlaced &&= station > 0;
      this.report(
        ['product', 'tasks', index, 'station'],
        station === 0
          ? `task ${quote(id)} has no station, which the conventional band of ${this.title} needs`
          : `task ${quote(id)} is at station ${station}, which does not exist: ${this.title} has ${stations}`,
      );
    }
    if (allPlaced) this.work.blocks(bandNumber, 'station').faults.forEach(this.reportWhole);
  }

  private checkCrews(band: FlexibleBand, bandNumber: number): void {
    const { faults, demands } = this.work.blocks(bandNumber, 'crew');
    faults.forEach(this.reportWhole);
    for (const { group, tasks, agents } of demands) {
      const crew = group.crew ?? band.crew;
      if (agents <= crew) continue;
      const owner =
        group.crew === undefined
          ? [...this.path, 'bands', bandNumber - 1]
          : ['cars', 'sequence', group.firstCar];
      const what = `${tasks.length === 1 ? 'task' : 'the block of'} ${quoteAll(tasks)}`;
      this.report(
        [...owner, 'crew'],
        `${what} needs ${agents} agents at once, more than the crew of ${crew}`,
      );
    }
  }
}
