import {
  branch,
  child,
  formula,
  given,
  table,
  type Building,
  type Monthly,
  type Notice,
  type Quantity,
} from '@baubilanz/kernel';
import { byMonth, inMonth, strayKeys } from '@baubilanz/std-iso/internal';
import { definitionsOf } from '../../definitions.js';
import { inputsOf } from '../../inputs.js';
import { reducedAtNight } from '../../zone/conditions.js';
import type { Automation } from '../../zone/profile.js';
import type { UsedZone, UseProfile } from '../chain.js';
import { perishable } from '../perishable.js';
import { weighted, type ByDay } from './days.js';
import type { Reduced } from './inputs.js';

const define = definitionsOf(2, 'balance temperature');

/** m */
export const HIGHEST_ROOM = 4;

export const reducedHeating = table<'room' | 'hall', Reduced>(
  'din18599.reducedHeating',
  {
    ...define('', 'Reduced heating up to 4 m and above', 'Heizunterbrechung bis 4 m Raumhöhe und darüber', '', 'text'),
    clause: 'GEG § 25 (5); EnEV Anlage 2 Tabelle 3',
  },
  { room: 'set-back', hall: 'shut-down' },
);

export type Operation = Readonly<Record<'night' | 'weekend', Quantity<Reduced>>>;

export function operationFaults(building: Building): Notice[] {
  return strayKeys(child(inputsOf(building), 'operation'), () => building.zones.map(({ data }) => data.id));
}

export function operationOf(zone: UsedZone, building: Building, { rows }: typeof reducedHeating.table): Operation {
  const usual = branch(zone.height, (height) => rows[height > HIGHEST_ROOM ? 'hall' : 'room']);
  const all = child(inputsOf(building), 'operation');
  if (!all.data || !Object.hasOwn(all.data, zone.id)) return { night: usual, weekend: usual };
  const own = child(all, zone.id);
  return { night: given(own, 'night', usual), weekend: given(own, 'weekend', usual) };
}

const onDaysOfUse = formula(
  define(
    'θ_i,nutz °C',
    'Balance temperature on days of use',
    'Bilanz-Innentemperatur an Nutzungstagen',
    'θ_soll − min(f_NA·(θ_soll − θ_e), Δθ_NA·t_NA/24); f_NA = (0.26 shut down, 0.13 set back)·t_NA/24·e^(−τ/250)·f_adapt',
    'reproduced',
  ),
  (profile: UseProfile, [shift, adaptation]: Automation, mode: Reduced, tau: number, outdoors: Monthly) => {
    const [setPoint, night] = [profile.heating + shift, 1 - profile.heatingHours / 24];
    return byMonth((month) =>
      mode === 'none'
        ? setPoint
        : reducedAtNight(setPoint, inMonth(outdoors, month), mode, night, profile.setback, tau, adaptation),
    );
  },
);
const onIdleDays = formula(
  define(
    'θ_i,we °C',
    'Balance temperature on days without use',
    'Bilanz-Innentemperatur an Nichtnutzungstagen',
    'θ_soll − min(f_we·(θ_soll − θ_e), Δθ_NA); f_we = 0.3·(1 − 0.2·τ/250) shut down, 0.2·(1 − 0.4·τ/250) set back',
    'secondary',
  ),
  (profile: UseProfile, [shift]: Automation, mode: Reduced, tau: number, outdoors: Monthly) => {
    const setPoint = profile.heating + shift;
    const share = mode === 'shut-down' ? 0.3 * (1 - (0.2 * tau) / 250) : 0.2 * (1 - (0.4 * tau) / 250);
    const reduced = mode === 'none' ? 0 : Math.max(0, share);
    return byMonth((month) => setPoint - Math.min(reduced * (setPoint - inMonth(outdoors, month)), profile.setback));
  },
);
const overAllDays = formula(
  define('θ_i °C', 'Mean balance temperature', 'Mittlere Bilanz-Innentemperatur', 'weighted by days', 'secondary'),
  weighted,
);

export type Temperatures = ByDay<Monthly> & { readonly mean: Quantity<Monthly> };

export function temperaturesOf(
  profile: Quantity<UseProfile>,
  automation: Quantity<Automation>,
  { night, weekend }: Operation,
  tau: ByDay,
  outdoors: Quantity<Monthly>,
): Temperatures {
  const use = onDaysOfUse(profile, automation, night, tau.use, outdoors);
  const idle = onIdleDays(profile, automation, weekend, tau.idle, outdoors);
  return perishable({ use, idle, mean: overAllDays(profile, use, idle) });
}
