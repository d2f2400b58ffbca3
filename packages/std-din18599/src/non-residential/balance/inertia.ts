import { branch, constant, formula, given, total, type Building, type Monthly, type Quantity } from '@baubilanz/kernel';
import { inMonth } from '@baubilanz/std-iso/internal';
import { definitionsOf } from '../../definitions.js';
import { capacityOf, type heatCapacities } from '../../zone/conditions.js';
import type { UsedZone, UseProfile, ZoneAir } from '../chain.js';
import { perishable } from '../perishable.js';
import type { Airing } from './airing.js';
import type { ByDay } from './days.js';
import type { Link } from './neighbours.js';
import { HIGHEST_ROOM } from './temperatures.js';

const define = definitionsOf(2, 'time constant');

const HALL = constant<'light'>(
  define('', 'A hall counts as light', 'Eine Halle gilt als leicht', '', 'unconfirmed'),
  'light',
);

/** Wh/K */
export function heatCapacityOf(zone: UsedZone, { whole }: Building, table: typeof heatCapacities.table): Quantity {
  const mass = zone.part.data.mass
    ? given(zone.part, 'mass')
    : branch(zone.height, (height) => (height > HIGHEST_ROOM ? given(zone.part, 'mass', HALL) : given(whole, 'mass')));
  return capacityOf(table.at(mass), zone.area);
}

const timeConstant = formula(
  define('τ h', 'Time constant', 'Zeitkonstante', 'C_wirk/(H_T + 0.5·H_z + H_V + H_V,mech,θ)', 'secondary'),
  (capacity: number, transmission: number, between: number, outdoor: number, supply: number) =>
    capacity / (transmission + 0.5 * between + outdoor + supply),
);
const allLinks = total(define('H_z W/K', 'Towards other zones', 'Zu anderen Zonen', 'Σ', 'secondary'));
const whenCooled = formula<[coefficient: number, setPoint: number, supplied: Monthly, cooledBy: string], number>(
  define(
    'H_V,mech,θ W/K',
    'Weighted coefficient of cooled supply air',
    'Bewerteter Koeffizient gekühlter Zuluft',
    'H_V,mech·max(0, θ_soll − θ_sup)/6 K, with the supply air of summer',
    'secondary',
  ),
  (coefficient: number, setPoint: number, supplied: Monthly) => {
    let warmest = -Infinity;
    for (let month = 0; month < 12; month++) warmest = Math.max(warmest, inMonth(supplied, month));
    return (coefficient * Math.max(0, setPoint - warmest)) / 6;
  },
);

export const SET_POINTS = {
  heating: formula(
    define('θ_i,h,soll °C', 'Set point for heating', 'Solltemperatur Heizung', 'of the profile', 'secondary'),
    ({ heating }: UseProfile) => heating,
  ),
  cooling: formula(
    define('θ_i,c °C', 'Balance temperature for cooling', 'Bilanztemperatur Kühlung', 'θ_i,c,soll − 2 K', 'secondary'),
    ({ cooling }: UseProfile) => cooling - 2,
  ),
};

/** What a zone is, before any temperature is known. */
export interface Fabric {
  readonly zone: UsedZone;
  readonly air: ZoneAir | null;
  readonly capacity: Quantity;
  /** W/K, through the envelope. */
  readonly transmission: Quantity;
  readonly airing: Airing;
  readonly links: Readonly<Record<'heating' | 'cooling', readonly Link[]>>;
}

export function timeConstantsOf(fabric: Fabric, service: 'heating' | 'cooling'): ByDay {
  const { zone, air, capacity, transmission, airing } = fabric;
  const between = allLinks(fabric.links[service].map(({ coefficient }) => coefficient));
  const cooled = air && zone.ventilation.find(({ data }) => data.cooledBy !== undefined);
  let { use, idle } = airing.supply;
  if (cooled) {
    const setPoint = SET_POINTS[service](zone.profile);
    const circuit = given(cooled, 'cooledBy');
    use = whenCooled(use, setPoint, air.forCooling, circuit);
    idle = whenCooled(idle, setPoint, air.forCooling, circuit);
  }
  return perishable({
    use: timeConstant(capacity, transmission, between, airing.outdoor.use, use),
    idle: timeConstant(capacity, transmission, between, airing.outdoor.idle, idle),
  });
}
