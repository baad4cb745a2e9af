import type { BandTime, ConventionalMeasures } from '../plant/measures.js';
import { toSeconds } from '../time.js';

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

/** Where a belt's time went. Each moment is charged to exactly one of these. */
export class BeltTime {
  ideal = 0;
  readonly overloadByStation: number[];
  readonly errorsByKind: number[];
  starving = 0;
  blocking = 0;
  drained = 0;

  constructor(stations: number, errorKinds: number) {
    this.overloadByStation = new Array<number>(stations).fill(0);
    this.errorsByKind = new Array<number>(errorKinds).fill(0);
  }

  byState(): BandTime {
    return {
      working: toSeconds(this.ideal + sum(this.overloadByStation) + sum(this.errorsByKind)),
      starved: toSeconds(this.starving),
      blocked: toSeconds(this.blocking),
      drained: toSeconds(this.drained),
    };
  }

  byCause(): ConventionalMeasures {
    return {
      ideal: toSeconds(this.ideal),
      overload: toSeconds(sum(this.overloadByStation)),
      errors: toSeconds(sum(this.errorsByKind)),
      starving: toSeconds(this.starving),
      blocking: toSeconds(this.blocking),
      overloadByStation: this.overloadByStation.map(toSeconds),
      errorsByKind: this.errorsByKind.map(toSeconds),
    };
  }
}
