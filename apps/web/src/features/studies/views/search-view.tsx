import { formatMoney } from '@overtakt/engine';
import { formatEstimate, formatValue, moneyUnitFor, UNITS } from '@overtakt/report';
import { searchTable, tiedTable, type SearchResult, type Winner } from '@overtakt/search';
import { TableCard } from '@/charts';
import { Grid, Stat } from '@/ui';
import { FrontCard } from './front-card';

export function WinnerFigures({ winner, currency }: { winner: Winner; currency: string }) {
  const { throughput, baselineThroughput, saving, area, agents, yearlyCost, investment, netPresentValue } =
    winner;
  return (
    <Grid min={9}>
      <Stat
        label="Throughput"
        value={formatEstimate(throughput, UNITS.carsAnHour)}
        detail={`baseline: ${formatEstimate(baselineThroughput, UNITS.carsAnHour)}`}
      />
      <Stat
        label="Saving"
        value={formatEstimate(saving, UNITS.percent)}
        detail="of the baseline's completion"
      />
      <Stat label="Area" value={formatValue(area, UNITS.squareMetres)} detail={`${agents} agents`} />
      {yearlyCost !== null && investment !== null && (
        <Stat
          label="Yearly cost"
          value={formatMoney(yearlyCost, currency)}
          detail={`investment: ${formatMoney(investment, currency)}`}
        />
      )}
      {netPresentValue && (
        <Stat
          label="Net present value"
          value={formatEstimate(netPresentValue, moneyUnitFor(currency, [netPresentValue.mean]))}
          detail="against the baseline"
        />
      )}
    </Grid>
  );
}

/** A search's fronts and tables. */
export function SearchView({ search }: { search: SearchResult }) {
  const { designs, winner, prices } = search;
  if (designs.length === 0) return null;
  return (
    <>
      <Grid min={28}>
        <FrontCard search={search} resource="area" />
        {prices && <FrontCard search={search} resource="yearlyCost" />}
      </Grid>
      {winner && <TableCard table={tiedTable(search)} />}
      <TableCard table={searchTable(search)} />
    </>
  );
}
