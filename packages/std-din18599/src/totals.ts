import { procedure, provide, type Monthly, type Quantity } from '@baubilanz/kernel';
import { energyUse, heatingDemand } from '@baubilanz/std-iso/internal';
import { NOTHING, sumOf } from './definitions.js';
import { outcome, type Outcome } from './outcome.js';
import { recoveredHeat } from './zone/balance.js';

const allSinks = sumOf('Q_sink', 'Heat losses', 'Wärmesenken');
const allSources = sumOf('Q_source', 'Heat gains', 'Wärmequellen');
const allHeat = sumOf('Q_outg', 'Heat of the generators', 'Erzeugernutzwärme');
const allRecovered = sumOf(
  'Q_rv',
  'Heating demand that heat recovery saves',
  'Durch Wärmerückgewinnung gesparter Heizwärmebedarf',
);
const allAuxiliary = sumOf('W', 'Auxiliary energy', 'Hilfsenergie');
const forHeating = sumOf('Q_h,f', 'Final energy for heating', 'Endenergie Heizung');
const forWater = sumOf('Q_w,f', 'Final energy for hot water', 'Endenergie Trinkwarmwasser');
const allFinal = sumOf('Q_f', 'Final energy before credits', 'Endenergie vor Anrechnungen');

/** kWh. Final energy is on the net calorific value; that of a service leaves out its auxiliary energy. */
export type Totals = Readonly<
  Record<'sinks' | 'sources' | 'heating' | 'hotWater' | 'auxiliary' | 'final', Quantity<Monthly>>
>;

export function totalsOf({ zones, generation, unrated, auxiliary }: Outcome): Totals {
  const energiesOf = (wanted: 'heating' | 'hotWater'): Quantity<Monthly>[] =>
    unrated ? [unrated] : generation.filter(({ service }) => service === wanted).map(({ energy }) => energy);
  const services = {
    heating: forHeating(energiesOf('heating')),
    hotWater: forWater(energiesOf('hotWater')),
    auxiliary: allAuxiliary(Object.values(auxiliary)),
  };
  return {
    sinks: allSinks(zones.map(({ flows }) => flows.sinks)),
    sources: allSources(zones.map(({ sources }) => sources)),
    ...services,
    final: allFinal(Object.values(services)),
  };
}

export const totals = procedure('din18599.totals', { outcome }, (needs) => totalsOf(needs.outcome));

export const zonesDemand = provide(heatingDemand, { outcome }, (needs) => needs.outcome.demand);

export const plantEnergyUse = provide(energyUse, { outcome, totals }, (needs) => {
  const { generation, unrated, zones } = needs.outcome;
  const recovering = zones.filter(({ conditions }) => conditions.air.recovered.value !== 0);
  return {
    deliveries: generation,
    heat: unrated ?? allHeat(generation.map(({ heat }) => heat)),
    auxiliary: needs.totals.auxiliary,
    recovered:
      recovering.length === 0
        ? NOTHING
        : allRecovered(
            recovering.map(({ conditions, flows, sources }) => recoveredHeat(conditions, flows.sinks, sources)),
          ),
  };
});
