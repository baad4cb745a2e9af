import type { BandMeasures, DesignFacts } from '@overtakt/engine';
import type { SubjectAtLevel } from './subjects';

/** One band of a design at one level. It keeps the design's look. */
export interface BandSubject extends SubjectAtLevel {
  band: BandMeasures;
  bandFacts: DesignFacts['bands'][number];
  /** Seconds that the measures cover. */
  window: number;
}

/** The band at this place, from 1, in each design that has so many. */
export function bandsAt(subjects: readonly SubjectAtLevel[], bandNumber: number): BandSubject[] {
  return subjects.flatMap((subject) => {
    const { bands, window } = subject.cell.measures;
    const [band, bandFacts] = [bands[bandNumber - 1], subject.facts.bands[bandNumber - 1]];
    return band && bandFacts ? [{ ...subject, band, bandFacts, window }] : [];
  });
}

/** The places of the longest design, each under the name that its bands share, if they share one. */
export function bandPlaces(subjects: readonly SubjectAtLevel[]): { value: number; label: string }[] {
  const length = Math.max(0, ...subjects.map(({ facts }) => facts.bands.length));
  return Array.from({ length }, (_, index) => {
    const [name, ...others] = new Set(bandsAt(subjects, index + 1).map(({ bandFacts }) => bandFacts.name));
    return {
      value: index + 1,
      label: name !== undefined && others.length === 0 ? name : `Band ${index + 1}`,
    };
  });
}
