import { aggregate, constant, formula, given, type Monthly, type Quantity, type Table } from '@baubilanz/kernel';
import { byMonth, inMonth } from '@baubilanz/std-iso/internal';
import { monthly } from '../../definitions.js';
import type { UseProfile } from '../chain.js';
import type { Characteristic } from './characteristic.js';
import { define, definePlant } from './definitions.js';
import { hoursIn, overZones, type Duty } from './duty.js';
import type { Unit } from './flows.js';
import type { ductLosses } from './plant.js';
import { treat, type AirProcess, type AirSetting } from './process.js';
import { setPointOf } from './supply-air.js';
import { NAMES, timeFactor, type Service } from './variants.js';

type Losses = Table<keyof typeof ductLosses.table.rows>['rows'];

/** A unit at work. */
export interface Running {
  readonly unit: Unit;
  readonly duties: readonly Duty[];
  /** m³/h */
  readonly design: Quantity;
  /** The air that it treats, over that which arrives. */
  readonly leakage: Quantity;
  readonly setting: Quantity<AirSetting>;
  readonly characteristic: Quantity<Characteristic>;
}

const TIGHT = constant(
  definePlant('f_leak', 'Ducts inside the envelope', 'Kanäle innerhalb der Hülle', '', 'secondary'),
  1,
);
const leaking = formula(
  definePlant('f_leak', 'Leakage of the ducts outside', 'Leckage der außen liegenden Kanäle', '1 + v·A/V*'),
  (leak: number, area: number, flow: number) => (flow > 0 ? 1 + (leak * area) / flow : 1),
);

/** Ducts that are said to run outside need their area. */
const runOutside = ({ data }: Unit): boolean =>
  data.kind === 'balanced' && (data.outsideDuctArea !== undefined || (data.ducts ?? 'inside') !== 'inside');

export const leakageOf = (unit: Unit, design: Quantity, losses: Losses): Quantity =>
  runOutside(unit) ? leaking(losses['leakage, m³/(h·m²)'], given(unit, 'outsideDuctArea'), design) : TIGHT;

function needFor(service: Service, series: Service | 'recovered', name: readonly [string, string, string]) {
  const standardFlow = overZones<AirSetting>(
    define(
      'V_12h m³/h',
      'Flow at 12 hours on every day',
      'Volumenstrom bei täglich 12 Stunden',
      'Σ V·f(t)·(t/12)·(d/365)',
      'secondary',
    ),
    (flow, _, { plantHours, plantDays }, __, { control }) => flow * timeFactor(service, control, plantHours, plantDays),
  );
  const need = formula(
    define(...name, 'q_12h·V_12h·f_leak', 'secondary'),
    (values: Characteristic, flow: Monthly, leakage: number) =>
      byMonth((month) => (inMonth(values[series], month) * inMonth(flow, month) * leakage) / 1000),
  );
  return ({ unit, duties, setting, characteristic, leakage }: Running): Quantity<Monthly> =>
    need(characteristic, standardFlow(duties, setting), leakage).about(unit.data.id);
}

export const needOf = {
  heat: needFor('heat', 'heat', NAMES.heat),
  cold: needFor('cold', 'cold', NAMES.cold),
  steam: needFor('steam', 'steam', NAMES.steam),
  recovered: needFor('heat', 'recovered', ['Q_WRG kWh/a', 'Recovered heat', 'Rückgewonnene Wärme']),
};

const longestHours = aggregate(
  definePlant('t h', 'Hours of the unit', 'Betriebsstunden der Anlage', 'the longest of its zones'),
  (profiles: readonly UseProfile[]) =>
    byMonth((month) => profiles.reduce((most, profile) => Math.max(most, hoursIn(profile, month)), 0)),
);

function coil(
  service: 'heat' | 'cold',
  working: 'heating' | 'cooling',
  season: 'winter' | 'summer',
  en: string,
  de: string,
) {
  const delivered = monthly(
    definePlant('Q* kWh/a', `Output of the ${en}`, `Abgabe des ${de}s`, 'Q_b·(2 − η_ce)'),
    (need: number, efficiency: number) => need * (2 - efficiency),
  );
  const withDucts = formula(
    definePlant('Q* kWh/a', `Output of the ${en}, with ducts`, `Abgabe des ${de}s mit Kanälen`, 'Q* + f·A·t_coil'),
    (output: Monthly, loss: number, area: number, hours: Monthly, values: Characteristic) =>
      byMonth(
        (month) =>
          inMonth(output, month) + (loss * area * inMonth(hours, month) * inMonth(values[working], month)) / 1000,
      ),
  );
  const power = formula(
    define('Φ* kW', `Design power of the ${en}`, `Auslegungsleistung des ${de}s`, 'V*·f_leak·Δh at the design state'),
    (flow: number, leakage: number, setting: AirSetting, supply: number, process: AirProcess) =>
      (flow * leakage * treat(setting, process, supply, ...process[season])[service]) / 1000,
  );
  return (running: Running, losses: Losses, process: Quantity<AirProcess>): [Quantity<Monthly>, Quantity] => {
    const { unit, duties, design, leakage, setting, characteristic } = running;
    const inside = delivered(needOf[service](running), losses[`${service}, efficiency of delivery`]);
    const output = runOutside(unit)
      ? withDucts(
          inside,
          losses[`${service}, W/m²`],
          given(unit, 'outsideDuctArea'),
          longestHours(duties.map(({ outlet }) => outlet.zone.profile)),
          characteristic,
        )
      : inside;
    return [output.about(unit.data.id), power(design, leakage, setting, setPointOf(unit), process).about(unit.data.id)];
  };
}

/** Each gives its output by month and its design power. */
export const heatingCoil = coil('heat', 'heating', 'winter', 'heating coil', 'Heizregister');
export const coolingCoil = coil('cold', 'cooling', 'summer', 'cooling coil', 'Kühlregister');
