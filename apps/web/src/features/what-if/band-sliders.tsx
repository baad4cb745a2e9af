import type { Design } from '@overtakt/engine';
import { PARAMETERS, readParameter, setParameter, type DesignParameter } from '@overtakt/search';
import { rangeOf } from './ranges';
import { Slider } from './slider';
import styles from './what-if.module.css';

const ORDER: readonly DesignParameter[] = [
  'buffer',
  'cycleTime',
  'length',
  'speed',
  'agents',
  'crew',
  'spots',
];

/** The values that differ from the run's, each under `band:parameter`. */
export type Moves = Readonly<Record<string, number | undefined>>;

/** Moves apply to the original in one order, so that the same sliders always give the same design. */
export function applyMoves(origin: Design, moves: Moves): Design {
  let design = origin;
  origin.bands.forEach((_, index) => {
    for (const parameter of ORDER) {
      const value = moves[`${index + 1}:${parameter}`];
      if (value !== undefined) design = setParameter(design, parameter, value, index + 1);
    }
  });
  return design;
}

/** "length 66 m, crew 4" */
export function describeMoves(moves: Moves): string {
  return Object.entries(moves)
    .flatMap(([key, value]) => {
      const { label, unit } = PARAMETERS[key.split(':')[1] as DesignParameter];
      return value === undefined ? [] : `${label.toLowerCase()} ${value} ${unit}`.trim();
    })
    .join(', ');
}

interface BandSlidersProps {
  origin: Design;
  moved: Design;
  moves: Moves;
  onChange: (moves: Moves) => void;
}

export function BandSliders({ origin, moved, moves, onChange }: BandSlidersProps) {
  return origin.bands.map((band, index) => {
    const name = origin.bands.length > 1 ? (band.name ?? `Band ${index + 1}`) : undefined;
    return (
      <div key={index} className={styles.band}>
        {name && <h3 className="truncate">{name}</h3>}
        {ORDER.map((parameter) => {
          const original = readParameter(origin, parameter, index + 1);
          if (original === undefined) return null;
          const key = `${index + 1}:${parameter}`;
          const { label, unit } = PARAMETERS[parameter];
          // What the other sliders would make of it: a longer U has more spots.
          const unmoved = () =>
            readParameter(applyMoves(origin, { ...moves, [key]: undefined }), parameter, index + 1);
          return (
            <Slider
              key={parameter}
              {...rangeOf(parameter, original)}
              label={label}
              owner={name}
              unit={unit || undefined}
              original={original}
              value={moves[key] ?? readParameter(moved, parameter, index + 1) ?? original}
              onChange={(value) => onChange({ ...moves, [key]: value === unmoved() ? undefined : value })}
            />
          );
        })}
      </div>
    );
  });
}
