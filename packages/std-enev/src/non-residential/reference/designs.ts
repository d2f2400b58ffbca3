import { COMMON_ROWS, usesOf, type ZonedDesign } from '@baubilanz/std-de/internal';

const uses = usesOf('2007-02');
const NONE = uses();

export const table2007: ZonedDesign = {
  clause: 'EnEV 2007 Anlage 2 Tabelle 1',
  lighting: {
    lamp: 'fluorescent',
    ballast: 'low-loss',
    distribution: 'direct',
    asBuilt: NONE,
    presence: NONE,
    constant: NONE,
    dimmed: NONE,
  },
  generator: { kind: 'boiler', technology: 'low-temperature', carrier: 'gas' },
  control: { control: 'thermostat-2k', certifiedControl: false },
  localHotWaterUpTo: Infinity,
  air: {
    exhaustFan: 1.25,
    supplyFan: 1.6,
    conditioningFan: 2,
    heatRecovery: 0.45,
    recoveryKind: 'run-around',
    steam: 'electric-steam',
  },
  cooling: {
    roomPumps: 35,
    chillerPumps: 25,
    ownChillerAbove: Infinity,
    comfort: uses([1, 3], 8, 10, [16, 20], [31, 33]),
    counted: 0,
    fullIfExisting: true,
  },
};

export const table2009: ZonedDesign = {
  ...COMMON_ROWS,
  clause: 'EnEV 2009 Anlage 2 Tabelle 1',
  lighting: {
    ...COMMON_ROWS.lighting,
    presence: uses(4, [15, 19], 21, 31),
    constant: uses([1, 3], [8, 10], 28, 29, 31),
    dimmed: NONE,
  },
  heatingPipeShare: 0.7,
  collectors: (area) => 0.09 * (1.5 * area) ** 0.8,
  air: { ...COMMON_ROWS.air, demandControlled: undefined },
  cooling: { ...COMMON_ROWS.cooling, comfort: uses([1, 3], 8, 10, [16, 20], 31) },
};

export const table2014: ZonedDesign = { ...COMMON_ROWS, clause: 'EnEV 2014 Anlage 2 Tabelle 1' };
