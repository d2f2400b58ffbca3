import { cite, table, type CoolingData, type Supplied } from '@baubilanz/kernel';
import { definitionsOf, type Define } from '../../definitions.js';
import { pumpControls } from '../../heating/pumps.js';

const ofPart = definitionsOf(7, 'cooling');
export const define: Define = (symbol, en, de, expression, evidence = 'unconfirmed') =>
  ofPart(symbol, en, de, expression, evidence);

/** With water at 6 °C, and at 14 °C. */
export type Levels = readonly [cold: number, mild: number];

/** Interpolates. Warmer water than 14 °C earns nothing more. */
export function atLevel([cold, mild]: Levels, flow: number): number {
  return cold + ((mild - cold) * (Math.min(flow, 14) - 6)) / 8;
}

export const chilledWaterFlows = table<Exclude<CoolingData['kind'], 'room-units'>, number>(
  'din18599.chilledWaterFlows',
  define('θ °C', 'Usual chilled-water temperature', 'Übliche Kaltwassertemperatur', '', 'secondary'),
  { 'supply-air': 6, 'fan-coils': 14, other: 14, 'chilled-surfaces': 16, 'natural-sink': cite(18, 'unconfirmed') },
);

/** (1 − η_ce) + (1 − η_ce,sens) + (1 − η_d): control, unwanted drying of the air, and pipes. */
export const coldLosses = table<'rooms' | 'coils', Levels>(
  'din18599.coldLosses',
  define('Σ(1−η)', 'Losses of cold at 6 and 14 °C', 'Kälteverluste bei 6 und 14 °C'),
  { rooms: [0.23, 0], coils: [0.26, 0.2] },
);

export const coldDrives = table<'fan-coils' | 'room-units' | 'circuit' | 'chiller' | 'natural-sink', Levels>(
  'din18599.coldDrives',
  define('p W/kW', 'Power of fans and pumps at 6 and 14 °C', 'Ventilator- und Pumpenleistung bei 6 und 14 °C'),
  { 'fan-coils': [20, 35], 'room-units': [20, 20], circuit: [30, 30], chiller: [20, 20], 'natural-sink': [20, 20] },
);

type Rated = `${'piston' | 'screw' | 'turbo'}, ${'air' | 'dry-cooler' | 'wet-tower'}`;

/** Refrigerant R134a; a scroll counts as a piston. Cooling water is at 27/33 °C wet and 40/45 °C dry. */
export const chillerRatios = table<Rated | 'room-units' | 'absorption', Levels>(
  'din18599.chillerRatios',
  {
    ...define('EER', 'Rated EER at 6 and 14 °C', 'Nennkälteleistungszahl bei 6 und 14 °C', '', 'secondary'),
    clause: 'EN 15243, annex I',
  },
  {
    'piston, air': [2.8, 3.5],
    'piston, dry-cooler': [3.1, 3.7],
    'piston, wet-tower': [4, 4.6],
    'screw, air': [3, 3.7],
    'screw, dry-cooler': [2.9, 3.7],
    'screw, wet-tower': [4.5, 5.3],
    'turbo, air': cite([3, 3.7], 'unconfirmed', 'as a screw compressor'),
    'turbo, dry-cooler': [4.1, 4.8],
    'turbo, wet-tower': [5.2, 5.9],
    'room-units': [2.7, 2.7],
    absorption: cite([0.7, 0.7], 'unconfirmed', 'single-effect machine'),
  },
);

export type PartLoad = `${'air' | 'water'}, ${'on-off' | 'staged' | 'throttled' | 'continuous'}`;

/** The season's mean over the rated EER, for every use. `throttled` is a screw or turbo compressor of fixed speed. */
export const partLoadValues = table<PartLoad | 'absorption', number>(
  'din18599.partLoadValues',
  define('PLV', 'Mean part-load value', 'Mittlerer Teillastfaktor'),
  {
    'air, on-off': 1.25,
    'air, staged': 1.4,
    'air, throttled': 1.15,
    'air, continuous': 1.5,
    'water, on-off': 0.92,
    'water, staged': 1.3,
    'water, throttled': 1,
    'water, continuous': 1.4,
    absorption: cite(0.95, 'secondary'),
  },
);

/** Fans and cooling-water pumps. The fans of an air-cooled condenser are in its EER. */
export const heatRejections = table(
  'din18599.heatRejections',
  define('q_R', 'Electricity for each kWh of rejected heat', 'Strombedarf je kWh Rückkühlung'),
  { air: 0, 'dry-cooler': 0.06, 'wet-tower': 0.045 },
);

export const COOLING_TABLES = {
  chilledWaterFlows,
  coldLosses,
  coldDrives,
  chillerRatios,
  partLoadValues,
  heatRejections,
};
export const COOLING_NEEDS = { ...COOLING_TABLES, pumpControls };
export type Tables = Supplied<typeof COOLING_NEEDS>;
