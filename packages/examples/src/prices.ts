import type { ScenarioFile } from '@overtakt/engine';

/** Made up, to show the method. No plant has quoted them. */
export const ILLUSTRATIVE_PRICES = {
  currency: 'EUR',
  illustrative: true,
  platformCost: 450_000,
  spotCost: 120_000,
  stationCost: 250_000,
  trainingCost: 30_000,
  wage: 48,
  flexiblePremium: 0.15,
  floorCost: 220,
  marginPerCar: 150,
  hoursPerYear: 3_800,
  demand: 130_000,
  years: 8,
  discountRate: 0.09,
} satisfies ScenarioFile['costs'];
