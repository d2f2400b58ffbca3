import { branch, constant, formula, type Monthly, type Quantity } from '@baubilanz/kernel';
import { byMonth, inMonth } from '@baubilanz/std-iso/internal';
import { definitionsOf, HOURS, monthly } from '../definitions.js';
import type { Circuit, Water } from '../heating/circuit.js';
import type { Boiler, BoilerType, Drives } from './boiler-types.js';

const define = definitionsOf(5, 'boilers');
const defineWater = definitionsOf(8, 'boilers');

const PART = 0.3;

/** Linear through standby, 30 % and full load. Beyond full load it grows in proportion. */
function atLoad(load: number, standby: number, part: number, full: number): number {
  if (load > 1) return full * load;
  return load <= PART
    ? standby + ((part - standby) * load) / PART
    : part + ((full - part) * (load - PART)) / (1 - PART);
}

const slope = (index: 0 | 1): ((type: Quantity<BoilerType>) => Quantity) =>
  formula(
    define(
      `${index === 0 ? 'K' : 'L'} 1/K`,
      'Change of the efficiency with the water',
      'Änderung des Wirkungsgrads mit dem Wasser',
    ),
    ({ slopes }: BoilerType) => slopes[index],
  );
const [fullSlope, partSlope] = [slope(0), slope(1)];
const testedAt = formula(
  define('θ_Test °C', 'Temperature of the part-load test', 'Temperatur der Teillastprüfung'),
  (type: BoilerType) => type.testedAt,
);
const inBoiler = monthly(
  define(
    'θ °C',
    'Temperature of the water in the boiler',
    'Temperatur des Kesselwassers',
    'that of the circuit, or the least',
  ),
  (water: number, least: number) => Math.max(water, least),
);

const fullLoadLoss = monthly(
  define(
    'P_gen,100 kW',
    'Loss at full load',
    'Verlustleistung bei Volllast',
    '(f_Hs/η − 1)·P_n; η = η_100 + K·(70 − θ), at most f_Hs',
  ),
  (calorific: number, efficiency: number, gain: number, water: number, power: number) =>
    Math.max(0, calorific / (efficiency + gain * (70 - water)) - 1) * power,
);
const partLoadLoss = monthly(
  define(
    'P_gen,30 kW',
    'Loss at part load',
    'Verlustleistung bei Teillast',
    '(f_Hs/η − 1)·0.3·P_n; η = η_30 + L·(θ_Test − θ), at most f_Hs',
  ),
  (calorific: number, efficiency: number, gain: number, tested: number, water: number, power: number) =>
    Math.max(0, calorific / (efficiency + gain * (tested - water)) - 1) * PART * power,
);
const standbyLoss = monthly(
  define(
    'P_gen,0 kW',
    'Loss in standby',
    'Verlustleistung im Stillstand',
    'q_B,70·(θ − θ_I)/50·f_Hs·P_n/η_100',
    'secondary',
  ),
  (standby: number, water: number, room: number, calorific: number, power: number, efficiency: number) =>
    (((standby * Math.max(0, water - room)) / 50) * calorific * power) / efficiency,
);
const hoursLeft = monthly(
  define(
    't h',
    'Running time for heating',
    'Laufzeit für die Heizung',
    't_h,rL − t_w, at least half of t_h,rL',
    'secondary',
  ),
  (running: number, forWater: number) => Math.max(running / 2, running - forWater),
);
const loadOf = monthly(
  define('β_gen', 'Load of the boiler', 'Belastung des Kessels', 'Q_outg/(P_n·t)'),
  (heat: number, power: number, hours: number) => (hours > 0 ? heat / (power * hours) : 0),
);
export const heatingLoss = monthly(
  define(
    'Q_h,gen kWh/a',
    'Losses of the boiler',
    'Verluste des Kessels',
    't·loss at β_gen, linear through P_gen,0, P_gen,30 and P_gen,100',
  ),
  (load: number, standby: number, part: number, full: number, hours: number) =>
    atLoad(load, standby, part, full) * hours,
);
const FUEL = ['Q_f kWh/a', 'Fuel, net calorific value', 'Brennstoff, Heizwert'] as const;
const heatingFuel = monthly(
  define(...FUEL, 'f_PM·(Q_outg + Q_gen)/f_Hs'),
  (factor: number, heat: number, loss: number, calorific: number) => (factor * (heat + loss)) / calorific,
);
const heatingDrives = formula(
  define(
    'W_h,gen kWh/a',
    'Electricity of the boiler',
    'Hilfsenergie des Kessels',
    't·P_aux at β_gen, and standby outside t_h,rL',
  ),
  ([full, part, standby]: Drives, load: Monthly, own: Monthly, running: Monthly, hours: Monthly) =>
    byMonth(
      (month) =>
        (atLoad(inMonth(load, month), standby, part, full) * inMonth(own, month) +
          standby * (inMonth(hours, month) - inMonth(running, month))) /
        1000,
    ),
);

/** In kWh. The loss is on the gross calorific value, the fuel on the net. */
export interface Burnt {
  readonly loss: Quantity<Monthly>;
  readonly energy: Quantity<Monthly>;
  readonly auxiliary: Quantity<Monthly>;
}

export interface HeatingDuty {
  readonly heat: Quantity<Monthly>;
  readonly circuit: Pick<Circuit, 'runningHours'>;
  readonly water: Pick<Water, 'mean' | 'returning'>;
  readonly room: Quantity<number | Monthly>;
  readonly hoursForWater: Quantity<Monthly>;
  /** f_PM, for a pump that the boiler's control manages. */
  readonly management: Quantity;
}

export function boilerForHeating(
  boiler: Boiler,
  { heat, circuit, water, room, hoursForWater, management }: HeatingDuty,
): Burnt {
  const { type, power, calorific } = boiler;
  const mean = inBoiler(water.mean, boiler.leastTemperature);
  const atPartLoad = branch(type, ({ condensing }) => (condensing ? water.returning : mean));
  const hours = hoursLeft(circuit.runningHours, hoursForWater);
  const load = loadOf(heat, power, hours);
  const loss = heatingLoss(
    load,
    standbyLoss(boiler.standby, mean, room, calorific, power, boiler.fullLoad),
    partLoadLoss(calorific, boiler.partLoad, partSlope(type), testedAt(type), atPartLoad, power),
    fullLoadLoss(calorific, boiler.fullLoad, fullSlope(type), mean, power),
    hours,
  );
  return {
    loss,
    energy: heatingFuel(management, heat, loss, calorific),
    auxiliary: heatingDrives(boiler.drives, load, hours, circuit.runningHours, HOURS),
  };
}

export const hoursAtFullLoad = monthly(
  defineWater('t_w h', 'Running time for hot water', 'Laufzeit für Trinkwarmwasser', 'Q_w,outg/P_n'),
  (heat: number, power: number) => heat / power,
);
const FOR_WATER = constant(
  defineWater(
    'θ °C',
    'Temperature of the boiler for hot water',
    'Kesseltemperatur für Trinkwarmwasser',
    '',
    'unconfirmed',
  ),
  55,
);
const idleHours = monthly(
  defineWater(
    't_0 h',
    'Standby outside the heating time',
    'Bereitschaft außerhalb der Heizzeit',
    'max(0, t − t_h − t_w)',
    'secondary',
  ),
  (hours: number, heating: number, own: number) => Math.max(0, hours - heating - own),
);
// The one printout that we have shows far less: below what the gross calorific value alone would give.
const waterLoss = monthly(
  defineWater(
    'Q_w,gen kWh/a',
    'Losses of the boiler',
    'Verluste des Kessels',
    'P_gen,100·t_w + P_gen,0·t_0',
    'secondary',
  ),
  (full: number, own: number, standby: number, idle: number) => full * own + standby * idle,
);
const waterFuel = monthly(
  defineWater(...FUEL, '(Q_outg + Q_gen)/f_Hs', 'secondary'),
  (heat: number, loss: number, calorific: number) => (heat + loss) / calorific,
);
const waterDrives = formula(
  defineWater('W_w,gen kWh/a', 'Electricity of the boiler', 'Hilfsenergie des Kessels', 'P_aux,100·t_w + P_aux,0·t_0'),
  ([full, , standby]: Drives, own: Monthly, idle: Monthly) =>
    byMonth((month) => (full * inMonth(own, month) + standby * inMonth(idle, month)) / 1000),
);

export function boilerForWater(
  boiler: Boiler,
  heat: Quantity<Monthly>,
  room: Quantity<number | Monthly>,
  heatingHours: Quantity<Monthly>,
): Burnt {
  const { power, calorific } = boiler;
  const own = hoursAtFullLoad(heat, power);
  const idle = idleHours(HOURS, heatingHours, own);
  const water = inBoiler(FOR_WATER, boiler.leastTemperature);
  const loss = waterLoss(
    fullLoadLoss(calorific, boiler.fullLoad, fullSlope(boiler.type), water, power),
    own,
    standbyLoss(boiler.standby, water, room, calorific, power, boiler.fullLoad),
    idle,
  );
  return { loss, energy: waterFuel(heat, loss, calorific), auxiliary: waterDrives(boiler.drives, own, idle) };
}
