import { table } from '@baubilanz/kernel';
import { dewPoint, humidityRatio, saturationPressure, vapourPressure } from '@baubilanz/std-iso/internal';
import { define } from './definitions.js';

export type HumidityControl = 'none' | 'with-tolerance' | 'exact';

/** What a unit does to the air. */
export interface AirSetting {
  readonly recovery: number;
  readonly moistureRecovery: number;
  readonly control: HumidityControl;
  readonly humidifier: 'none' | 'steam' | 'evaporative';
  /** Its cooler holds the upper limit of humidity. */
  readonly dries: boolean;
  /** K by which its zones are colder than normally heated ones. */
  readonly colder: number;
}

export interface AirProcess {
  /** K that the supply fan adds. */
  readonly fanHeat: number;
  /** °C of the extract air at the recovery, when the supply air needs heat and when it needs cold. */
  readonly extract: readonly [number, number];
  /** °C below which the recovery may not cool the exhaust air, against frost. */
  readonly frostLimit: number;
  /** g/kg that the zones add. */
  readonly moistureGain: number;
  /** g/kg between which the supply air is held. */
  readonly 'with-tolerance': readonly [number, number];
  readonly exact: readonly [number, number];
  /** °C and g/kg of the outdoor air for design. */
  readonly winter: readonly [number, number];
  readonly summer: readonly [number, number];
}

export const airProcesses = table<'usual', AirProcess>(
  'din18599.airProcesses',
  define(
    '',
    'Conditions of air treatment, partly fitted',
    'Randbedingungen der Luftaufbereitung, teils angepasst',
    'fitted: fan heat, extract air, and 11 g/kg at most, where a secondary source has 10',
  ),
  {
    usual: {
      fanHeat: 1.4,
      extract: [23, 27],
      frostLimit: 0,
      moistureGain: 1,
      'with-tolerance': [6, 11],
      exact: [8, 8],
      winter: [-12, 1],
      summer: [32, 12],
    },
  },
);

const PRESSURE = 100_000;
/** From kJ/kg to Wh/m³, at 20 °C and that pressure. */
const PER_VOLUME = 1.188 / 3.6;
/** kJ/g of saturated steam, and the K by which a g/kg of it warms the air or a g/kg of water cools it. */
const STEAM = 2.676;
const WARMING = { none: 0, steam: 0.175, evaporative: -2.45 };
const COOLER_OUTLET = 0.95;

const enthalpy = (temperature: number, humidity: number): number =>
  1.006 * temperature + humidity * (2.501 + 0.00186 * temperature);

function mostAfterCooler(temperature: number): number {
  return humidityRatio(COOLER_OUTLET * saturationPressure(temperature), PRESSURE);
}

const coolerFor = (humidity: number): number => dewPoint(vapourPressure(humidity, PRESSURE) / COOLER_OUTLET);

/** Energies in Wh/m³. */
export interface Treated {
  readonly heat: number;
  readonly cold: number;
  readonly steam: number;
  readonly humidifies: boolean;
  readonly recovers: boolean;
}

/** Takes outdoor air through recovery with its bypass, cooler, heater, humidifier and fan, to the supply temperature. */
export function treat(
  setting: AirSetting,
  process: AirProcess,
  supply: number,
  outdoors: number,
  humidity: number,
): Treated {
  const limits = setting.control === 'none' ? undefined : process[setting.control];
  const least = limits && setting.humidifier !== 'none' ? limits[0] : 0;
  const most = limits && setting.dries ? limits[1] : Infinity;
  const added = (present: number): number => Math.max(0, least - present);
  const wanted = (present: number): number => supply - process.fanHeat - WARMING[setting.humidifier] * added(present);

  const short = wanted(humidity) - outdoors;
  const extract = short > 0 ? process.extract[0] - setting.colder : process.extract[1];
  const full = setting.recovery * (extract - outdoors);
  const warmer = Math.min(full, Math.max(0, extract - process.frostLimit));
  const throttled = warmer < full ? warmer / full : 1;
  const wetter =
    throttled *
    setting.moistureRecovery *
    (Math.min(most, Math.max(least, humidity)) + process.moistureGain - humidity);
  const stillShort = wanted(humidity + wetter) - outdoors - warmer;
  const balanced = humidity <= most && short * stillShort < 0;
  const helps =
    humidity > most
      ? enthalpy(outdoors + warmer, humidity + wetter) < enthalpy(outdoors, humidity)
      : Math.abs(stillShort) < Math.abs(short);
  const used = balanced ? short / (short - stillShort) : Number(helps);

  const entering = humidity + used * wetter;
  const target = wanted(entering);
  const recovered = balanced ? target : outdoors + used * warmer;
  const cooled = Math.min(recovered, target, entering > most ? coolerFor(most) : Infinity);
  const leaving = cooled < recovered ? Math.min(entering, mostAfterCooler(cooled)) : entering;
  return {
    heat: PER_VOLUME * (enthalpy(target, leaving) - enthalpy(cooled, leaving)),
    cold: PER_VOLUME * (enthalpy(recovered, entering) - enthalpy(cooled, leaving)),
    steam: setting.humidifier === 'steam' ? PER_VOLUME * STEAM * added(leaving) : 0,
    humidifies: added(leaving) > 0,
    recovers: used > 0,
  };
}
