import type { Band, Design } from '../scenario/design-schema.js';
import type { Footprint } from '../scenario/footprint.js';
import type { DesignCost } from './results.js';
import type { Costs } from './schema.js';

/** What a design has that costs money. */
export interface Assets {
  area: number;
  bands: BandAssets[];
}

interface BandAssets {
  platforms: number;
  spots: number;
  stations: number;
  bufferPlaces: number;
  conventionalAgents: number;
  flexibleAgents: number;
}

function bandAssets(band: Band, { agents, spots, stations }: Footprint): BandAssets {
  const flexible = band.layout === 'flexible';
  return {
    platforms: flexible ? Math.floor(band.agents / band.crew) : 0,
    spots,
    stations,
    bufferPlaces: band.buffer,
    conventionalAgents: flexible ? 0 : agents,
    flexibleAgents: flexible ? agents : 0,
  };
}

export function assetsOf(design: Design, footprint: { area: number; bands: readonly Footprint[] }): Assets {
  return {
    area: footprint.area,
    bands: design.bands.map((band, index) => bandAssets(band, footprint.bands[index]!)),
  };
}

/** What 1 at the end of each of the years is worth today. */
export function annuityFactor({ years, discountRate }: Pick<Costs, 'years' | 'discountRate'>): number {
  if (discountRate === 0) return years;
  return -Math.expm1(-years * Math.log1p(discountRate)) / discountRate;
}

export function costOf(costs: Costs, assets: Assets, baseline: Assets): DesignCost {
  let investment = 0;
  let paidAgents = 0;
  assets.bands.forEach((band, index) => {
    const owned = costs.baselineBuilt ? baseline.bands[index] : undefined;
    // Equipment that a design no longer needs is not sold.
    const bought = (asset: keyof BandAssets) => Math.max(0, band[asset] - (owned?.[asset] ?? 0));
    investment +=
      bought('platforms') * costs.platformCost +
      bought('spots') * costs.spotCost +
      bought('stations') * costs.stationCost +
      bought('bufferPlaces') * costs.bufferCost +
      bought('flexibleAgents') * costs.trainingCost;
    paidAgents += band.conventionalAgents + band.flexibleAgents * (1 + costs.flexiblePremium);
  });
  const wages = paidAgents * costs.wage * costs.hoursPerYear;
  const floor = assets.area * costs.floorCost;
  return { investment, wages, floor, yearlyCost: wages + floor + investment / annuityFactor(costs) };
}
