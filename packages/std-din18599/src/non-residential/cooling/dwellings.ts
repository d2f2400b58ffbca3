import {
  because,
  caveat,
  figures,
  gap,
  provide,
  reportStated,
  token,
  type Binding,
  type Monthly,
  type Quantity,
  type Scope,
  type Supplied,
  type Token,
} from '@baubilanz/kernel';
import { apertures, climate, energyUse } from '@baubilanz/std-iso/internal';
import { NOTHING, notCovered, sumOf } from '../../definitions.js';
import { setAside } from '../../notices.js';
import { outcome } from '../../outcome.js';
import { plantEnergyUse, totals } from '../../totals.js';
import { coolingDemand } from '../../zone/balance.js';
import { WINDOW_NEEDS, windowOf } from '../balance/blinds.js';
import { coldOf, cooledShares, type ColdLoad } from './circuits.js';
import { reportOnCooling } from './notices.js';
import { allElectricity, ELECTRICITY, supplyCold } from './plant.js';
import { COOLING_NEEDS } from './tables.js';

export type DwellingCooling = Readonly<Record<'output' | 'electricity', Quantity<Monthly>>>;

/** Null where the dwelling is not cooled, or the method does not rate that. */
export const dwellingCooling: Token<DwellingCooling | null> = token('din18599.dwellingCooling');

const BORROWED = caveat(
  'Cooling of a dwelling rated as that of other buildings',
  'Kühlung des Wohngebäudes wie im Nichtwohngebäude bewertet',
  'DIN V 18599-7 in place of part 6',
);
const allNeeds = sumOf('Q_c,b', 'Cooling demand', 'Nutzkältebedarf');
const allGlass = sumOf('Q_S,tr', 'Sun through windows and blinds', 'Sonne durch Fenster und Sonnenschutz');

const NEEDS = { outcome, apertures, climate, ...WINDOW_NEEDS, ...COOLING_NEEDS };

function needBehindBlinds(needs: Supplied<typeof NEEDS>, scope: Scope): Quantity<Monthly> {
  const { zones, taps } = needs.outcome;
  const gains = (zones.length === 1 && taps?.gains.value && taps.gains) || NOTHING;
  // A dwelling keeps its own soiling, and every day is one of use.
  const { rows } = needs.glassFactors;
  const glassFactors = { ...needs.glassFactors, rows: { ...rows, 'soiling, non-residential': rows.soiling } };
  const glass = { ...needs, glassFactors };
  return allNeeds(
    zones.map(({ conditions }) => {
      const windows = needs.apertures
        .filter(({ element }) => conditions.parts.includes(element.surface.zone))
        .map((aperture) => windowOf(aperture, needs.climate, glass, scope).use);
      return coolingDemand({ ...conditions, sun: { ...conditions.sun, transparent: allGlass(windows) } }, gains);
    }),
  );
}

const cooledDwelling = provide(dwellingCooling, NEEDS, (needs, scope) => {
  const { cooling, chillers } = scope.building;
  if (cooling.length + chillers.length === 0) return null;
  const circuits = cooling.filter(({ data }) => data.share !== 0);
  const need = because(needBehindBlinds(needs, scope), BORROWED);
  const loads = cooledShares(circuits).map(([circuit, share]): ColdLoad => ({
    circuit,
    at: 'rooms',
    need: coldOf(share, need),
  }));
  reportOnCooling(loads, scope);
  reportStated(setAside, scope)(circuits, 'zones');
  if (loads.length === 0) return null;

  const { output, electricity } = supplyCold(loads, needs, scope, true);
  const named = new Set(circuits.flatMap(({ data }) => data.chillers ?? []));
  const thermal = chillers.find(({ data }) => data.kind !== 'compression' && named.has(data.id));
  if (!thermal) return { output, electricity: allElectricity(electricity) };
  const what = ['absorption or district cold in dwellings', 'Absorptions- und Fernkälte in Wohngebäuden'] as const;
  const unrated = gap(notCovered(`${thermal.path}.kind`, ...what));
  return { output: unrated, electricity: unrated };
});

/** Changes to the method for dwellings, under a law that has no flat values for their cooling. */
export const dwellingCoolingMethod: readonly Binding[] = [
  cooledDwelling,
  provide(energyUse, { outcome, totals, cold: dwellingCooling }, ({ cold, ...needs }, scope) => {
    const use = plantEnergyUse.run(needs, scope);
    if (!cold) return use;
    return {
      ...use,
      others: [{ service: 'cooling' as const, subject: 'cooling', carrier: ELECTRICITY, energy: cold.electricity }],
    };
  }),
  figures('din18599.coolingFigures', { cold: dwellingCooling }, ({ cold }) =>
    cold ? { values: { coolingOutput: cold.output, coolingFinalEnergy: cold.electricity } } : {},
  ),
];
