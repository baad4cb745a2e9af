import type { Design, Fault } from '@overtakt/engine';

/** By the field of a band that each slider sets. */
const SLIDERS: Partial<Record<string, string>> = {
  buffer: 'Buffer',
  cycleTime: 'Cycle time',
  length: 'Length',
  speed: 'Speed',
  agents: 'Agents',
  crew: 'Crew',
  parking: 'Spots',
};

/** A fault's cause often relies on its place, as "must be more than 0" does, so each names its slider and band. */
export function describeRefusal({ bands }: Design, faults: readonly Fault[]): string {
  return faults
    .map(({ path, message }) => {
      const [, index, field = ''] = /bands\[(\d+)\](?:\.(\w+))?/.exec(path) ?? [];
      const band = index && bands.length > 1 && (bands[Number(index)]?.name ?? `Band ${Number(index) + 1}`);
      const place = [SLIDERS[field], band].filter(Boolean).join(' of ');
      return place ? `${place}: ${message}.` : `${message.charAt(0).toUpperCase()}${message.slice(1)}.`;
    })
    .join(' ');
}
