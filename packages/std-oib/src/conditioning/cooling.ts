import {
  branch,
  constant,
  formula,
  given,
  procedure,
  table,
  type ChillerData,
  type CoolingData,
  type Monthly,
  type Part,
  type Quantity,
} from '@baubilanz/kernel';
import { byMonth, inMonth, KELVIN } from '@baubilanz/std-iso/internal';
import { monthsOf } from '../building/shares.js';
import { ELECTRICITY } from '../plant/generators.js';
import type { HeatEnergy } from '../plant/heat-energy.js';
import { coldSupplies, type ColdSupply } from './cooled.js';
import { drawnHeat, type Delivery } from './delivery.js';

type Rejection = NonNullable<ChillerData['heatRejection']>;
type Control = NonNullable<ChillerData['control']>;
type Circuit = readonly [losses: number, fans: number, pumps: number];
type Condenser = readonly [eer: number, condensing: number, electricity: number];

const MODEL = { symbol: '', unit: '', clause: 'ÖNORM H 5058, own model of cooling', evidence: 'unconfirmed' } as const;
const ENERGY = { ...MODEL, symbol: 'Q', unit: 'kWh/a' };
const RATIO = { ...MODEL, symbol: 'EER', en: 'Cold per driving energy', de: 'Kälte je Antriebsenergie' };

export const coolingCircuits = table<CoolingData['kind'], Circuit>(
  'oib.coolingCircuits',
  { ...MODEL, en: 'Losses, fans and pumps per cold', de: 'Verluste, Ventilatoren und Pumpen je Kälte' },
  {
    'room-units': [0.1, 0.04, 0],
    'supply-air': [0.2, 0, 0],
    'chilled-surfaces': [0.1, 0, 0.02],
    'fan-coils': [0.2, 0.04, 0.02],
    'natural-sink': [0.1, 0, 0.04],
    other: [0.2, 0.04, 0.02],
  },
);
export const condensers = table<Rejection, Condenser>(
  'oib.condensers',
  {
    ...MODEL,
    en: 'Usual EER, condensing temperature, electricity per rejected heat',
    de: 'Übliche EER, Verflüssigungstemperatur, Strom je Rückkühlwärme',
  },
  { air: [2.8, 45, 0], 'dry-cooler': [3.1, 48, 0.045], 'wet-tower': [4.2, 36, 0.035] },
);
export const partLoadFactors = table<Control, number>(
  'oib.partLoadFactors',
  { ...MODEL, symbol: 'f', en: 'Seasonal over rated EER', de: 'Jahres- zu Nennkälteleistungszahl' },
  { 'on-off': 1, staged: 1.2, continuous: 1.35 },
);

const usual = <Value>(value: Value): Quantity<Value> =>
  constant({ ...MODEL, en: 'Usual for a cooling plant', de: 'Üblich für eine Kälteanlage' }, value);
const RATED_FLOW = 6;
const [AIR, ON_OFF, COLD_WATER] = [usual<Rejection>('air'), usual<Control>('on-off'), usual(RATED_FLOW)];
const [WET_TOWER, UNCONTROLLED] = [usual<Rejection>('wet-tower'), usual<'controlled' | 'uncontrolled'>('uncontrolled')];
const [PACKAGED, ABSORPTION] = [constant(RATIO, 3), constant(RATIO, 0.65)];

const usualRatio = formula(
  { ...RATIO, expression: 'EER(6 °C)·Carnot(flow)/Carnot(6 °C), evaporating 5 K below a flow of at most 18 °C' },
  ([eer, condensing]: Condenser, flow: number) => {
    const carnot = (water: number): number => (water - 5 + KELVIN) / (condensing - water + 5);
    return (eer * carnot(Math.min(flow, 18))) / carnot(RATED_FLOW);
  },
);
const seasonalRatio = formula(
  { ...RATIO, symbol: 'SEER', expression: 'EER·f' },
  (eer: number, partLoad: number) => eer * partLoad,
);
const usualPumps = formula(
  { ...MODEL, symbol: 'p', unit: 'W/kW', en: 'Power of the pumps', de: 'Leistung der Pumpen' },
  ([, , pumps]: Circuit) => 1000 * pumps,
);
const coldOf = formula(
  { ...ENERGY, en: 'Cold, losses included', de: 'Kälte mit Verlusten', expression: 'Q_c·(1 + losses)' },
  (demand: Monthly, [losses]: Circuit) => byMonth((month) => inMonth(demand, month) * (1 + losses)),
);
const drivesOf = formula(
  {
    ...ENERGY,
    en: 'Electricity of fans and pumps',
    de: 'Strom der Ventilatoren und Pumpen',
    expression: 'Q*·(fans + p/1000); uncontrolled pumps take twice that',
  },
  (cold: Monthly, pumps: number, control: string, [, fans]: Circuit = [0, 0, 0]) =>
    byMonth((month) => inMonth(cold, month) * (fans + ((control === 'controlled' ? 1 : 2) * pumps) / 1000)),
);
const drivingEnergy = formula(
  { ...ENERGY, en: 'Driving energy of a chiller', de: 'Antriebsenergie eines Kälteerzeugers', expression: 'Q*/SEER' },
  (cold: Monthly, ratio: number) => byMonth((month) => inMonth(cold, month) / ratio),
);
const rejectionOf = formula(
  { ...ENERGY, en: 'Electricity of the heat rejection', de: 'Strom der Rückkühlung', expression: 'q·(Q* + Q_drive)' },
  (cold: Monthly, drive: Monthly, [, , electricity]: Condenser) =>
    byMonth((month) => electricity * (inMonth(cold, month) + inMonth(drive, month))),
);

const electric = (energy: Quantity<Monthly>): Delivery => ({ fuel: ELECTRICITY, energy });

export const coolingOf = procedure(
  'oib.cooling',
  { coldSupplies, coolingCircuits, condensers, partLoadFactors },
  (needs) =>
    (demand: Quantity<Monthly>, heat: HeatEnergy | Quantity<never>): Delivery[] =>
      needs.coldSupplies.flatMap(({ circuit, chiller, technique, share }: ColdSupply): Delivery[] => {
        const kind = needs.coolingCircuits.at(given(circuit, 'kind'));
        const cold = coldOf(monthsOf(share, demand), kind).about(circuit.data.id);
        const pumps = given(circuit, 'specificPumpPower', usualPumps(kind));
        const drives = electric(drivesOf(cold, pumps, given(circuit, 'pump', UNCONTROLLED), kind));
        if (technique === 'passive') return [drives];
        const seasonal = (machine: Part<{ eer?: number; control?: Control }>, usualEer: Quantity): Quantity =>
          seasonalRatio(given(machine, 'eer', usualEer), needs.partLoadFactors.at(given(machine, 'control', ON_OFF)));
        if (!chiller) return [drives, electric(drivingEnergy(cold, seasonal(circuit, PACKAGED)))];

        const absorbs = technique === 'absorption';
        const rejection = given(chiller, 'heatRejection', absorbs ? WET_TOWER : AIR);
        const condenser = needs.condensers.at(rejection);
        const flow = chiller.data.flow === undefined ? given(circuit, 'flow', COLD_WATER) : given(chiller, 'flow');
        const ratio = absorbs ? given(chiller, 'eer', ABSORPTION) : seasonal(chiller, usualRatio(condenser, flow));
        const drive = drivingEnergy(cold, ratio).about(chiller.data.id);
        // The fans of an air-cooled condenser are within the EER, but not within a heat ratio.
        const fans = absorbs
          ? branch(rejection, (by) => needs.condensers.rows[by === 'air' ? 'dry-cooler' : by])
          : condenser;
        return [
          drives,
          absorbs ? drawnHeat(drive, chiller, heat, true) : electric(drive),
          electric(rejectionOf(cold, drive, fans)),
          ...(chiller.data.specificPumpPower === undefined
            ? []
            : [electric(drivesOf(cold, given(chiller, 'specificPumpPower'), given(chiller, 'pump', UNCONTROLLED)))]),
        ];
      }),
);
