import {
  aggregate,
  constant,
  formula,
  given,
  provide,
  total,
  type Formula,
  type Monthly,
  type Quantity,
} from '@baubilanz/kernel';
import { byMonth, climate, inMonth } from '@baubilanz/std-iso/internal';
import { usedZones, zoneAir, type UseProfile, type ZoneAir } from '../chain.js';
import { perishable } from '../perishable.js';
import { define } from './definitions.js';
import { airOutlets, type Outlet, type Unit } from './flows.js';

const USUAL = constant(define('θ_hc °C', 'Usual set point of the supply air', 'Übliche Zulufttemperatur'), 18);
export const NO_RECOVERY = constant(define('Φ', 'No recovery', 'Keine Rückgewinnung', '', 'secondary'), 0);
const NO_SUPPLY = constant(define('V m³/h', 'No supply air', 'Keine Zuluft', '', 'secondary'), 0);

export const setPointOf = (unit: Unit): Quantity => given(unit, 'supplyTemperature', USUAL);
export const recoveryOf = (unit: Unit): Quantity => given(unit, 'heatRecovery', NO_RECOVERY);

const SUPPLY = ['θ_V,mech °C', 'Temperature of the supply air', 'Zulufttemperatur'] as const;
const recoveredAir = formula(
  define(...SUPPLY, 'θ_e + Φ·(θ_i − θ_e)'),
  (outdoors: Monthly, { heating }: UseProfile, recovery: number) =>
    byMonth((month) => inMonth(outdoors, month) * (1 - recovery) + recovery * heating),
);

/** The bypass mixes outdoor and recovered air as near to the set point as it can; a coil does the rest. */
function controlled(
  room: 'heating' | 'cooling',
  heats: boolean,
  cools: boolean,
): Formula<[Monthly, UseProfile, number, number], Monthly> {
  const reach = `θ_hc, as far as bypass${heats ? ', heater' : ''}${cools ? ', cooler' : ''} and recovery reach`;
  return formula(define(...SUPPLY, reach), (outdoors: Monthly, profile: UseProfile, recovery: number, wanted: number) =>
    byMonth((month) => {
      const bypassed = inMonth(outdoors, month);
      const recovered = bypassed + recovery * (profile[room] - bypassed);
      const highest = heats ? Infinity : Math.max(bypassed, recovered);
      const lowest = cools ? -Infinity : Math.min(bypassed, recovered);
      return Math.min(highest, Math.max(lowest, wanted));
    }),
  );
}
const bypassOnly = controlled('cooling', false, false);
const heatedAir = controlled('heating', true, false);
const conditionedAir = controlled('heating', true, true);
const cooledAir = { heating: controlled('heating', false, true), cooling: controlled('cooling', false, true) };

function supplyOf(
  { unit, zone: { profile, id } }: Outlet,
  outdoors: Quantity<Monthly>,
): Omit<ZoneAir, 'supply' | 'exhaust'> {
  const { heatedBy, cooledBy } = unit.data;
  const inputs = [outdoors, profile, recoveryOf(unit), setPointOf(unit)] as const;
  if (heatedBy !== undefined) {
    const held = (cooledBy === undefined ? heatedAir : conditionedAir)(...inputs).about(id);
    return { forHeating: held, forCooling: held };
  }
  if (cooledBy !== undefined)
    return { forHeating: cooledAir.heating(...inputs).about(id), forCooling: cooledAir.cooling(...inputs).about(id) };
  return {
    forHeating: recoveredAir(outdoors, profile, inputs[2]).about(id),
    forCooling: inputs[2].value ? bypassOnly(...inputs).about(id) : outdoors,
  };
}

const allFlows = total(define('V m³/h', 'Flow of all units', 'Volumenstrom aller Anlagen', 'Σ'));
const flowOf = ([first, ...others]: readonly Outlet[]): Quantity =>
  first && others.length > 0 ? allFlows([first, ...others].map(({ mean }) => mean)) : (first?.mean ?? NO_SUPPLY);

/** Takes the flows, and then their temperatures. */
const mixed = aggregate(define(...SUPPLY, 'Σ(V·θ)/ΣV'), (values: readonly (number | Monthly)[]) => {
  const flows = values.slice(0, values.length / 2) as number[];
  const temperatures = values.slice(flows.length) as Monthly[];
  const sum = flows.reduce((all, flow) => all + flow);
  const weight = (index: number): number => (sum > 0 ? (flows[index] ?? 0) / sum : 1 / flows.length);
  return byMonth((month) => temperatures.reduce((all, one, index) => all + weight(index) * inMonth(one, month), 0));
});

function airOf(outlets: readonly Outlet[], outdoors: Quantity<Monthly>): ZoneAir {
  const blowing = outlets.filter(({ unit }) => unit.data.kind === 'balanced');
  const supplies = blowing.map((outlet) => supplyOf(outlet, outdoors));
  const temperature = (need: 'forHeating' | 'forCooling'): Quantity<Monthly> =>
    supplies.length > 1
      ? mixed([...blowing.map(({ mean }) => mean), ...supplies.map((supply) => supply[need])])
      : (supplies[0]?.[need] ?? outdoors);
  return perishable({
    supply: flowOf(blowing),
    exhaust: flowOf(outlets),
    forHeating: temperature('forHeating'),
    forCooling: temperature('forCooling'),
  });
}

export const supplyAir = provide(zoneAir, { usedZones, airOutlets, climate }, (needs) => {
  const byZone = needs.usedZones.map((): Outlet[] => []);
  for (const { outlets } of needs.airOutlets) for (const outlet of outlets) byZone[outlet.index]?.push(outlet);
  return byZone.map((outlets) => (outlets.length > 0 ? airOf(outlets, needs.climate.temperature) : null));
});
