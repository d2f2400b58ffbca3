import {
  aggregate,
  blockedBy,
  formula,
  gap,
  message,
  pathOf,
  type Definition,
  type Monthly,
  type Quantity,
} from '@baubilanz/kernel';
import { byMonth, DAYS, DAYS_A_YEAR, inMonth } from '@baubilanz/std-iso/internal';
import type { UseProfile, ZoneHeatBalance } from '../chain.js';
import { AIR_HEAT, define } from './definitions.js';
import type { Outlet } from './flows.js';
import { setPointOf } from './supply-air.js';

/** A zone's flow in m³/h: the mean over the plant's hours, and the greatest. */
export interface Duty {
  readonly outlet: Outlet;
  readonly flow: Quantity<number | Monthly>;
  readonly design: Quantity;
}

export const hoursIn = ({ plantHours, plantDays }: UseProfile, month: number): number =>
  (plantHours * plantDays * inMonth(DAYS, month)) / DAYS_A_YEAR;

const forLoad = formula(
  define(
    'V* m³/h',
    'Design flow for the cooling load',
    'Auslegungsvolumenstrom für die Kühllast',
    'max(V, Φ_c/(0.34·(θ_i,c − θ_hc)))',
  ),
  (least: number, load: number, { cooling }: UseProfile, supply: number) =>
    Math.max(least, (1000 * load) / (AIR_HEAT * (cooling - supply))),
);
const following = formula(
  define(
    'V_m m³/h',
    'Flow that follows the cooling need',
    'Kühllastabhängiger Volumenstrom',
    'min(V*, V + Q_c,b/(0.34·(θ_i,c − θ_hc)·t))',
  ),
  (least: number, design: number, need: Monthly, profile: UseProfile, supply: number) =>
    byMonth((month) => {
      const carried = AIR_HEAT * (profile.cooling - supply) * hoursIn(profile, month);
      return carried > 0 ? Math.min(design, least + (1000 * inMonth(need, month)) / carried) : least;
    }),
);

/** K below the room, without which the flow would grow beyond all bounds. */
const LEAST_SPREAD = 1;
const tooWarm = message('warning', 'not-covered', (zone: string) => ({
  en: `To cool "${zone}" by variable flow, the supply air must be at least ${LEAST_SPREAD} K colder than the room.`,
  de: `Um „${zone}“ mit variablem Volumenstrom zu kühlen, muss die Zuluft mindestens ${LEAST_SPREAD} K kälter sein als der Raum.`,
}));

/** In a zone that supply air alone cools, the first unit with variable flow takes the cooling need. */
export const followsLoad = ({ unit, zone }: Outlet): boolean =>
  unit.data.variableFlow === true &&
  zone.cooling.some(({ data }) => data.kind === 'supply-air') &&
  zone.cooling.every(({ data }) => data.kind === 'supply-air' || data.share === 0) &&
  zone.ventilation.find(({ data }) => data.variableFlow)?.data.id === unit.data.id;

export function dutyOf(outlet: Outlet, balance: ZoneHeatBalance | null | undefined): Duty {
  const { unit, zone, full, mean, stated } = outlet;
  if (!balance || !followsLoad(outlet)) return { outlet, flow: mean, design: stated ?? full };
  const supply = setPointOf(unit);
  if ((zone.profile.value?.cooling ?? Infinity) - (supply.value ?? 0) < LEAST_SPREAD) {
    const unknown = blockedBy(gap(tooWarm(pathOf(unit, 'supplyTemperature'), zone.id)));
    return { outlet, flow: unknown, design: unknown };
  }
  const design = stated ?? forLoad(full, balance.coolingLoad(), zone.profile, supply).about(zone.id);
  const flow = following(mean, design, balance.withoutPlant.cooling(), zone.profile, supply).about(zone.id);
  return { outlet, flow, design };
}

/** A monthly sum over a unit's zones. `common` is one more figure that holds for them all. */
export function overZones<Common>(
  definition: Definition,
  term: (flow: number, design: number, profile: UseProfile, month: number, common: Common) => number,
): (duties: readonly Duty[], common: Quantity<Common>) => Quantity<Monthly> {
  const sum = aggregate(definition, (values: readonly unknown[]) =>
    byMonth((month) => {
      let all = 0;
      for (let index = 1; index < values.length; index += 3) {
        const flow = values[index] as number | Monthly;
        const inThis = typeof flow === 'number' ? flow : inMonth(flow, month);
        all += term(inThis, values[index + 1] as number, values[index + 2] as UseProfile, month, values[0] as Common);
      }
      return all;
    }),
  );
  return (duties, common) => {
    const inputs: Quantity<unknown>[] = [common];
    for (const { flow, design, outlet } of duties) inputs.push(flow, design, outlet.zone.profile);
    return sum(inputs);
  };
}
