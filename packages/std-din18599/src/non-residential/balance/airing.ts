import { constant, formula, total, type Quantity } from '@baubilanz/kernel';
import { definitionsOf } from '../../definitions.js';
import { beyondLeaks, leaksUnder } from '../../zone/air.js';
import type { Outlet } from '../air-handling/flows.js';
import type { UsedZone, UseProfile, ZoneAir } from '../chain.js';
import { perishable } from '../perishable.js';
import { idlePlantShare, type ByDay } from './days.js';
import type { Neighbours } from './neighbours.js';

const define = definitionsOf(2, 'ventilation');

const NONE = constant(define('', 'None', 'Keine', '', 'secondary'), 0);
const needed = formula(
  define('V_A m³/h', 'Outdoor air that the use needs', 'Nutzungsbedingter Außenluftbedarf', 'v_A·A', 'secondary'),
  ({ outdoorAir }: UseProfile, area: number) => outdoorAir * area,
);
const onDemand = formula(
  define(
    'V_A m³/h',
    'The same under demand control',
    'Derselbe bei Bedarfsregelung',
    'V_A − (V − V_dc)',
    'unconfirmed',
  ),
  (need: number, full: number, mean: number) => Math.max(0, need - (full - mean)),
);

const OUTDOOR = ['H_V W/K', 'Leaks and windows on days of use', 'Fugen und Fenster an Nutzungstagen'] as const;
const byWindows = formula(
  define(
    ...OUTDOOR,
    '0.34·V·(n_inf + 0.1 + Δn_win·t_nutz/24); n_inf = 0.07·n50; Δn_win = max(0, n_nutz − min(n_nutz − 0.2, 1)·n_inf − 0.1)',
    'secondary',
  ),
  ({ useHours }: UseProfile, volume: number, n50: number, air: number) =>
    0.34 * volume * (0.07 * n50 + 0.1 + (beyondLeaks(air / volume, 0.07 * n50) * useHours) / 24),
);

function whileDriven(n50: number, use: number, supply: number, exhaust: number): number {
  const leaks = leaksUnder(n50, exhaust - supply);
  return leaks + Math.max(0, beyondLeaks(use, leaks) - supply, exhaust - supply - leaks);
}

const DRIVEN =
  'n_inf·f_e + max(0, Δn_win − n_sup, n_ex − n_sup − n_inf·f_e); f_e = 1/(1 + 15/0.07·((n_ex − n_sup)/n50)²)';
const withFans = formula(
  define(...OUTDOOR, `as with windows alone, but while air is driven 0.1 + ${DRIVEN}`, 'secondary'),
  (profile: UseProfile, volume: number, n50: number, air: number, supply: number, exhaust: number, hours: number) => {
    const [use, leaks] = [air / volume, 0.07 * n50];
    const driven = whileDriven(n50, use, supply / volume, exhaust / volume);
    const aired = beyondLeaks(use, leaks) * Math.max(0, profile.useHours - hours);
    return 0.34 * volume * (0.1 + (driven * hours + leaks * (24 - hours) + aired) / 24);
  },
);
const plantHours = formula(
  define('t_mech h', 'Daily hours of the fans', 'Tägliche Betriebszeit der Lüftung', 'of the profile', 'secondary'),
  (profile: UseProfile) => profile.plantHours,
);
const useHours = formula(
  define('t_nutz h', 'Daily hours of use', 'Tägliche Nutzungszeit', 'of the profile', 'secondary'),
  (profile: UseProfile) => profile.useHours,
);
const allAir = total(define('V_z m³/a', 'Air that flows over', 'Überströmende Luft', 'Σ', 'secondary'));
const withOverflow = formula(
  define(
    'V m³/h',
    'Flow with that between zones',
    'Volumenstrom mit Überströmung',
    'V + V_z/(t·d_nutz)',
    'unconfirmed',
  ),
  (flow: number, yearly: number, hours: number, { useDays }: UseProfile) =>
    hours * useDays > 0 ? flow + yearly / (hours * useDays) : flow,
);
const whenIdle = formula(
  define(
    'H_V,we W/K',
    'Leaks and windows on days without use',
    'Fugen und Fenster an Nichtnutzungstagen',
    '0.34·V·(0.07·n50 + 0.1)',
    'reproduced',
  ),
  (volume: number, n50: number) => 0.34 * volume * (0.07 * n50 + 0.1),
);
const SUPPLY = ['H_V,mech W/K', 'Coefficient of the supply air', 'Wärmetransferkoeffizient der Zuluft'] as const;
const bySupply = formula(
  define(...SUPPLY, '0.34·V_sup·t_mech/24', 'secondary'),
  (flow: number, profile: UseProfile) => (0.34 * flow * profile.plantHours) / 24,
);
const idleSupply = formula(
  define(...SUPPLY, 'H_V,mech·(d_mech − d_nutz)/(365 − d_nutz)', 'secondary'),
  (coefficient: number, profile: UseProfile) => coefficient * idlePlantShare(profile),
);

/** W/K, as means over the day. */
export interface Airing {
  /** Air that enters at the outdoor temperature. */
  readonly outdoor: ByDay;
  readonly supply: ByDay;
}

export function airingOf(
  zone: UsedZone,
  air: ZoneAir | null,
  controlled: readonly Outlet[],
  { airIn, airOut }: Neighbours,
  n50: Quantity,
): Airing {
  const { profile, volume } = zone;
  const need = controlled.reduce((rest, { full, mean }) => onDemand(rest, full, mean), needed(profile, zone.area));
  const idle = whenIdle(volume, n50);
  const use = air ? bySupply(air.supply, profile) : NONE;
  const supply = perishable({ use, idle: air ? idleSupply(use, profile) : NONE });
  if (!air && airIn.length + airOut.length === 0)
    return perishable({ outdoor: perishable({ use: byWindows(profile, volume, n50, need), idle }), supply });

  const hours = (air ? plantHours : useHours)(profile);
  const flow = (byFans: Quantity, between: Quantity[]): Quantity =>
    between.length === 0 ? byFans : withOverflow(byFans, allAir(between), hours, profile);
  const [entering, leaving] = [flow(air?.supply ?? NONE, airIn), flow(air?.exhaust ?? NONE, airOut)];
  return perishable({
    outdoor: perishable({ use: withFans(profile, volume, n50, need, entering, leaving, hours), idle }),
    supply,
  });
}
