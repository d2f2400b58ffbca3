import {
  because,
  caveat,
  gap,
  provide,
  reportStated,
  token,
  type Monthly,
  type Quantity,
  type Token,
} from '@baubilanz/kernel';
import { NOTHING, notCovered, sumOf } from '../../definitions.js';
import { outcome } from '../../outcome.js';
import { coolingDemand } from '../../zone/balance.js';
import { coldOf, cooledShares, type ColdLoad } from './circuits.js';
import { reportOnCooling, setAside } from './notices.js';
import { allElectricity, supplyCold } from './plant.js';
import { COOLING_NEEDS } from './tables.js';

/** All the electricity for cooling a dwelling. Null where it is not cooled, or another method is applied. */
export const dwellingCooling: Token<Quantity<Monthly> | null> = token('din18599.dwellingCooling');

const BORROWED = caveat(
  'Cooling of a dwelling as that of other buildings, without blinds',
  'Kühlung des Wohngebäudes wie im Nichtwohngebäude, ohne Sonnenschutz',
  'DIN V 18599-7 in place of part 6',
);
const allNeeds = sumOf('Q_c,b', 'Cooling demand without blinds', 'Nutzkältebedarf ohne Sonnenschutz');

export const cooledDwelling = provide(dwellingCooling, { outcome, ...COOLING_NEEDS }, (needs, scope) => {
  const { cooling, chillers } = scope.building;
  if (cooling.length + chillers.length === 0) return null;
  const { zones, taps } = needs.outcome;
  const gains = (zones.length === 1 && taps?.gains.value && taps.gains) || NOTHING;
  const need = allNeeds(zones.map(({ conditions }) => coolingDemand(conditions, gains)));
  const circuits = cooling.filter(({ data }) => data.share !== 0);
  const loads = cooledShares(circuits).map(([circuit, share]): ColdLoad => ({
    circuit,
    at: 'rooms',
    need: coldOf(share, need),
  }));
  reportOnCooling(loads, scope);
  reportStated(setAside, scope)(circuits, 'zones');
  if (loads.length === 0) return null;

  const named = new Set(circuits.flatMap(({ data }) => data.chillers ?? []));
  const thermal = chillers.find(({ data }) => data.kind !== 'compression' && named.has(data.id));
  if (thermal)
    return gap(
      notCovered(
        `${thermal.path}.kind`,
        'absorption or district cold in dwellings',
        'Absorptions- und Fernkälte in Wohngebäuden',
      ),
    );
  return because(allElectricity(supplyCold(loads, needs, scope, true).electricity), BORROWED);
});
