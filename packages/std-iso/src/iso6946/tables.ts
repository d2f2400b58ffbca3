import { table, type Supplied } from '@baubilanz/kernel';
import type { Curve } from '../interpolate.js';

export type HeatFlow = 'up' | 'horizontal' | 'down';

export const insideResistances = table(
  'iso6946.insideResistances',
  {
    symbol: 'R_si',
    unit: 'm²·K/W',
    en: 'Surface resistance in still air',
    de: 'Wärmeübergangswiderstand bei ruhender Luft',
    clause: 'ISO 6946, table 1',
    evidence: 'reproduced',
  },
  { up: 0.1, horizontal: 0.13, down: 0.17 },
);

export const outsideResistances = table(
  'iso6946.outsideResistances',
  {
    symbol: 'R_se',
    unit: 'm²·K/W',
    en: 'Outside surface resistance',
    de: 'Äußerer Wärmeübergangswiderstand',
    clause: 'ISO 6946, table 1',
    evidence: 'reproduced',
  },
  { outside: 0.04, ground: 0 },
);

const THIN: Curve = [
  [0, 0],
  [0.005, 0.11],
  [0.007, 0.13],
  [0.01, 0.15],
];

/** Resistance by thickness in m. */
export const airResistances = table<HeatFlow, Curve>(
  'iso6946.airResistances',
  {
    symbol: 'R_g(d)',
    unit: 'm²·K/W',
    en: 'Resistances of unventilated air layers',
    de: 'Wärmedurchlasswiderstände ruhender Luftschichten',
    clause: 'ISO 6946, table 2',
    evidence: 'secondary',
  },
  {
    up: [...THIN, [0.015, 0.16]],
    horizontal: [...THIN, [0.015, 0.17], [0.025, 0.18]],
    down: [...THIN, [0.015, 0.17], [0.025, 0.19], [0.05, 0.21], [0.1, 0.22], [0.3, 0.23]],
  },
);

export const atticResistances = table(
  'iso6946.atticResistances',
  {
    symbol: 'R_u',
    unit: 'm²·K/W',
    en: 'Resistance of a roof space',
    de: 'Wärmedurchlasswiderstand eines Dachraums',
    clause: 'ISO 6946, table 3',
    evidence: 'secondary',
  },
  { 'open-tiles': 0.06, 'felted-tiles': 0.2, 'low-emissivity': 0.3, boarded: 0.3 },
);

export const airGapLevels = table(
  'iso6946.airGapLevels',
  {
    symbol: 'ΔU″',
    unit: 'W/(m²·K)',
    en: 'Correction for air gaps by level',
    de: 'Korrektur für Luftspalte nach Stufe',
    clause: 'ISO 6946, annex D',
    evidence: 'unconfirmed',
  },
  { '0': 0, '1': 0.01, '2': 0.04 },
);

export const TABLES = {
  inside: insideResistances,
  outside: outsideResistances,
  air: airResistances,
  attic: atticResistances,
  gaps: airGapLevels,
};

export type Tables = Supplied<typeof TABLES>;

export const OWN_TABLES: Tables = {
  inside: insideResistances.table,
  outside: outsideResistances.table,
  air: airResistances.table,
  attic: atticResistances.table,
  gaps: airGapLevels.table,
};
