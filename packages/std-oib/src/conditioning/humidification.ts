import {
  constant,
  formula,
  given,
  procedure,
  table,
  type Monthly,
  type Quantity,
  type VentilationData,
} from '@baubilanz/kernel';
import { byMonth, DAYS, humidityRatio, inMonth, saturationPressure } from '@baubilanz/std-iso/internal';
import { ventilation } from '../building/ventilation.js';
import type { Fuel } from '../plant/fuels.js';
import { ELECTRICITY } from '../plant/generators.js';
import type { HeatEnergy } from '../plant/heat-energy.js';
import { drawnHeat, type Delivery } from './delivery.js';

type Control = NonNullable<VentilationData['humidityControl']>;

const MODEL = { unit: '', clause: 'ÖNORM H 5057, own model of humidification', evidence: 'unconfirmed' } as const;

export const supplyHumidities = table<Control, number>(
  'oib.supplyHumidities',
  { ...MODEL, symbol: 'x', unit: 'g/kg', en: 'Least humidity of the supply air', de: 'Mindestfeuchte der Zuluft' },
  { 'with-tolerance': 6, exact: 8 },
);
export const humidifierFactors = table<NonNullable<VentilationData['humidifier']>, number>(
  'oib.humidifierFactors',
  { ...MODEL, symbol: 'e', en: 'Energy per heat of evaporation', de: 'Energie je Verdampfungswärme' },
  { 'electric-steam': 1.15, 'gas-steam': 1.5, evaporative: 1 },
);

const WITH_TOLERANCE = constant<Control>(
  { ...MODEL, symbol: '', en: 'Usual humidity control', de: 'Übliche Feuchteregelung' },
  'with-tolerance',
);
const NO_RECOVERY = constant(
  { ...MODEL, symbol: 'η_x', en: 'No moisture recovery', de: 'Keine Feuchterückgewinnung' },
  0,
);
const GAS = constant<Fuel>({ ...MODEL, symbol: '', en: 'Steam from gas', de: 'Dampf aus Gas' }, 'gas');

const outdoorHumidity = formula(
  {
    ...MODEL,
    symbol: 'x_e',
    unit: 'g/kg',
    en: 'Humidity of the outdoor air',
    de: 'Feuchte der Außenluft',
    expression: '622·p/(101325 − p); p = 0.75·p_sat(θ_e)',
  },
  (outdoors: Monthly) => byMonth((month) => humidityRatio(0.75 * saturationPressure(inMonth(outdoors, month)), 101325)),
);
const energyOf = formula(
  {
    ...MODEL,
    symbol: 'Q_Bef',
    unit: 'kWh/a',
    en: 'Energy of a humidifier',
    de: 'Energie eines Befeuchters',
    expression: 'V̇·t·1.2 kg/m³·(x − x_e)·(1 − η_x)·0.695 Wh/g·e',
  },
  (flow: Monthly, wanted: number, outdoors: Monthly, recovery: number, factor: number) =>
    byMonth((month) => {
      const air = 1.2 * inMonth(flow, month) * 24 * inMonth(DAYS, month);
      return (air * Math.max(0, wanted - inMonth(outdoors, month)) * (1 - recovery) * 0.695 * factor) / 1000;
    }),
);

export const humidificationOf = procedure(
  'oib.humidification',
  { ventilation, supplyHumidities, humidifierFactors },
  (needs) =>
    (outdoors: Quantity<Monthly>, heat: HeatEnergy | Quantity<never>): Delivery[] =>
      needs.ventilation.units
        .filter(({ plant }) => plant.data.humidifier)
        .map(({ plant, flow }) => {
          const energy = energyOf(
            flow,
            needs.supplyHumidities.at(given(plant, 'humidityControl', WITH_TOLERANCE)),
            outdoorHumidity(outdoors),
            given(plant, 'moistureRecovery', NO_RECOVERY),
            needs.humidifierFactors.at(given(plant, 'humidifier')),
          ).about(plant.data.id);
          if (plant.data.humidifier === 'evaporative') return drawnHeat(energy, plant, heat);
          return { fuel: plant.data.humidifier === 'gas-steam' ? GAS : ELECTRICITY, energy };
        }),
);
