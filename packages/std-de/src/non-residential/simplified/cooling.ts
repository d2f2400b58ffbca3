import {
  because,
  constant,
  formula,
  given,
  total,
  type Activity,
  type Carrier,
  type Interpretation,
  type Quantity,
} from '@baubilanz/kernel';
import type { ColdSupply } from '@baubilanz/std-din18599/internal';
import { byMonth, citing, DAYS, DAYS_A_YEAR, inMonth, snapped } from '@baubilanz/std-iso/internal';
import { condition } from './admission.js';
import type { SingleZoneInputs } from './inputs.js';
import { barred } from './notices.js';
import { derived, hasCooledAir, isAmong, isCooled, partOf, sumOfAreas, type Rooms, type Typed } from './rooms.js';
import { SHOPS, TRADES, type SingleZoneRules } from './rules.js';

export const flatCooling: Interpretation<'building-and-limit' | 'limit'> = {
  id: 'single-zone-cooling',
  clause: 'EnEV Anlage 2 Nr. 3.2.2; GEG § 32 (5)',
  options: ['building-and-limit', 'limit'],
  en: 'The flat figure for cooling raises the limit and the reference value. As it stands for energy that is used, it may raise the building’s demand too.',
  de: 'Die Kühlpauschale erhöht Höchstwert und Referenzwert. Da sie für verbrauchte Energie steht, kann sie auch den Bedarf des Gebäudes erhöhen.',
};

const BUSINESSES: readonly (readonly Activity[])[] = [
  SHOPS,
  TRADES,
  ['restaurant', 'canteen', 'kitchen', 'kitchen-preparation'],
];
const SURCHARGE = ['ΔQ_P,c kWh/a', 'Flat primary energy for cooling', 'Pauschale Primärenergie für Kühlung'] as const;
const cooledShare = total(derived('', 'Cooled share', 'Gekühlter Anteil', 'Σ'));

function cooledArea(rooms: Rooms): Quantity {
  const share = cooledShare(rooms.zone.cooling.map((circuit) => given(circuit, 'share')));
  return hasCooledAir(rooms.zone) || (share.value ?? 1) >= 1 ? rooms.area : partOf(rooms.area, share);
}

/** kWh/a for the cooling that the method tolerates, or a gap where there is other cooling. */
export function surchargeBy({
  clauses,
  cooledShop,
  cooledServers,
}: SingleZoneRules): (rooms: readonly Rooms[], typed: Typed, inputs: SingleZoneInputs) => Quantity {
  const define = citing(clauses.cooling, 'text');
  const sum = total(define(...SURCHARGE, 'Σ'));
  const flat = (rate: number): ((area: Quantity) => Quantity) =>
    formula(define(...SURCHARGE, `${rate} kWh/(m²·a)·A_c`), (area: number) => rate * area);
  const [ofBusiness, ofServers] = [flat(cooledShop), flat(cooledServers ?? 0)];
  const isSmall = condition(clauses.conditions, 'cooled', 'A_c ≤ 450 m²', (area: number) => snapped(area) <= 450);
  const isWeak = condition(clauses.conditions, 'cooled', '≤ 12 kW', (power: number) => power <= 12);

  return (rooms, { row }, inputs) => {
    const cooled = rooms.filter(
      (one) => isCooled(one.zone) && (cooledServers !== undefined || one.activity !== 'data-centre'),
    );
    const [first, second] = cooled;
    if (first?.activity === 'data-centre' && !second)
      return because(
        ofServers(cooledArea(first)),
        isWeak(`${inputs.path}.serverCooling`, given(inputs, 'serverCooling')),
      );
    const stray = cooled.find((one) => row.main[0] !== 'single-office' || !isAmong(BUSINESSES.flat(), one));
    if (stray) return barred(stray.zone.part.path, clauses.conditions, 'cooled');
    return sum(
      BUSINESSES.flatMap((activities) => {
        const own = cooled.filter((one) => isAmong(activities, one));
        const area = sumOfAreas(own.map(cooledArea));
        return own.length > 0 ? [because(ofBusiness(area), isSmall('systems.cooling', area))] : [];
      }),
    );
  };
}

const NO_COLD = constant(
  derived('Q_c kWh/a', 'The one zone is not cooled', 'Die eine Zone ist ungekühlt'),
  byMonth(() => 0),
);
const ELECTRICITY = constant<Carrier>(derived('', 'Electricity', 'Strom'), 'electricity');
const asElectricity = formula(
  derived('Q_c,f kWh/a', 'Electricity for cooling', 'Strom für Kühlung', 'ΔQ_P,c/f_P, evenly over the year'),
  (primary: number, factor: number) => byMonth((month) => ((primary / factor) * inMonth(DAYS, month)) / DAYS_A_YEAR),
);

/** No cold is calculated; a surcharge is shown as electricity. */
export function flatColdSupply(surcharge: Quantity | undefined, grid: Quantity): ColdSupply {
  const drawn = surcharge
    ? [{ subject: 'flat rate', carrier: ELECTRICITY, energy: asElectricity(surcharge, grid) }]
    : [];
  return { demand: NO_COLD, output: NO_COLD, auxiliary: NO_COLD, drawn, drivingHeat: [], byZone: [] };
}
