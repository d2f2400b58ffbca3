import {
  blockedBy,
  child,
  constant,
  formula,
  given,
  procedure,
  reportStated,
  type Monthly,
  type Quantity,
  type Room,
  type Scope,
  type Supplied,
} from '@baubilanz/kernel';
import {
  annual,
  Hourly,
  HOURS_A_DAY,
  inputsForRoom,
  roomModel,
  roomVolume,
  simulateRoom,
  type ModelledRoom,
} from '@baubilanz/std-iso/internal';
import { inputsOf } from '../../part6/inputs.js';
import { isDwelling } from '../../part6/use.js';
import { CURRENT } from '../definitions.js';
import { listedIn } from '../summer/current-method.js';
import { bayRule, type Bay } from '../summer/floor.js';
import { massRule } from '../summer/mass.js';
import { summerSetting } from '../summer/methods.js';
import { hottestRegion } from '../summer/region.js';
import type { Setting } from '../summer/setting.js';
import { reductionFactors, type Use } from '../summer/tables.js';
import { windowRules } from '../summer/windows.js';
import { blindOf } from './blinds.js';
import { DEGREE_HOURS, monthlyDegreeHours } from './excess.js';
import * as say from './messages.js';
import { AIRED_ABOVE, basicAirChanges, coolingOf, dayAirChange, nightAirChange, weekendNights } from './operation.js';
import { baseTemperatures, DAILY_GAINS, degreeHourLimits, SET_POINTS, TIMES } from './tables.js';
import { isPrescribed, yearOf, type Year } from './weather.js';
import { airChanges, gainsInUse, regimeOf, weekOf, type Regime } from './week.js';

/** The year of a room, or of one side of a very deep one. */
export interface SimulatedBay {
  readonly side: number | undefined;
  readonly regime: Quantity<Regime>;
  readonly operative: Quantity<Hourly>;
  readonly monthly: Quantity<Monthly>;
  readonly degreeHours: Quantity;
}

export interface SimulatedRoom {
  readonly room: Room;
  readonly base: Quantity;
  readonly limit: Quantity;
  /** Missing where the weather is not the prescribed one. */
  readonly prescribed: Quantity<boolean>;
  readonly bays: readonly SimulatedBay[];
}

const NEEDS = { summerSetting, reductionFactors, roomModel, baseTemperatures, degreeHourLimits };

/** The end of December runs first, so that the year does not start from a guess. */
const LEAD_IN = 14 * HOURS_A_DAY;

const windows = windowRules(CURRENT, true);
const baysOf = bayRule(CURRENT);
const massOf = massRule(CURRENT, true);

const WEEKENDS = CURRENT('8.4.2 i')('', 'Aired at night on weekends too', 'Nachtlüftung auch am Wochenende');
const operativeOf = formula(
  CURRENT('8.4.2', 'unconfirmed')(
    'θ_op °C',
    'Hourly operative temperature',
    'Stündliche operative Temperatur',
    'simulated over one year; the mean of the air and the faces',
  ),
  ({ room }: ModelledRoom, { weather }: Year, regime: Regime, floorArea: number) => {
    const week = weekOf(regime, floorArea, room.volume);
    return new Hourly(simulateRoom(room, weather, week, { start: regime.heatedTo, leadIn: LEAD_IN }).operative);
  },
);
const overTheYear = formula(CURRENT('8.4.1')(...DEGREE_HOURS, 'Σ months'), annual);

interface Context extends Supplied<typeof NEEDS> {
  readonly scope: Scope;
  readonly setting: Setting;
  readonly year: Quantity<Year>;
  readonly base: Quantity;
}

function simulateBay(room: Room, bay: Bay, use: Use, context: Context): SimulatedBay {
  const { scope, setting, year, base } = context;
  const own = inputsForRoom(child(inputsOf(scope.building), 'simulation'), room.data.id);
  const model = context.roomModel({
    ...bay,
    room,
    // Parts with layers bring their own storage, and must not lend it to the others.
    mass: massOf({ ...room, enclosure: [] }, bay, { ...setting, report: () => undefined }).mass,
    windows: room.windows.flatMap((window) => {
      const sunlit = bay.windows.find(({ path }) => path === window.path);
      return sunlit ? { window, blind: blindOf(sunlit, use, own), shade: sunlit.shade } : [];
    }),
  });

  const times = TIMES.rows[use];
  const atNight = nightAirChange(room, bay, use, scope);
  const onWeekends = use === 'dwelling' || !atNight.value || scope.interpret(weekendNights) === 'aired';
  const basic = basicAirChanges(use, bay.floorArea, roomVolume(bay.floorArea, given(room, 'height')));
  const air = airChanges(...basic, dayAirChange(use, own), AIRED_ABOVE, atNight, constant(WEEKENDS, onWeekends));
  const gains = gainsInUse(DAILY_GAINS.rows[use], times);
  const regime = regimeOf(times, gains, SET_POINTS.rows[use], air, coolingOf(room, own, scope));
  const operative = operativeOf(model, year, regime, bay.floorArea);
  const monthly = monthlyDegreeHours(operative, base, times);
  return { side: bay.side, regime, operative, monthly, degreeHours: overTheYear(monthly).about(room.data.id) };
}

/** DIN 4108-2:2013, 8.4. Weather in the site asks for it. */
export const roomSimulations = procedure('din4108.roomSimulations', NEEDS, (needs, scope): readonly SimulatedRoom[] => {
  const { building } = scope;
  if (!building.site.data.weather) {
    const inputs = inputsOf(building);
    if (inputs.data?.simulation) reportStated(say.noWeather, scope)([inputs], 'simulation');
    return [];
  }
  if (building.rooms.length === 0) {
    if (building.prescribedBy === undefined) scope.report(say.noRooms('site.weather'));
    return [];
  }
  const setting = needs.summerSetting();
  const region = hottestRegion(setting.region);
  const context = { ...needs, scope, setting, year: yearOf(building), base: needs.baseTemperatures.at(region) };
  const prescribed = context.year.value ? isPrescribed(building, region) : blockedBy(context.year);
  const listed = listedIn(needs.reductionFactors);
  return building.rooms
    .filter(({ data }) => !data.shopWindow)
    .map((room) => {
      const use = isDwelling(room.zone) ? 'dwelling' : 'other';
      const own = room.windows.map((window) => windows.window(window, listed, setting));
      const bays = baysOf(room, own, setting).map((bay) => simulateBay(room, bay, use, context));
      return { room, base: context.base, limit: needs.degreeHourLimits.rows[use], prescribed, bays };
    });
});
