import {
  token,
  type GeneratorData,
  type HeatingData,
  type LightingData,
  type Token,
  type VentilationData,
} from '@baubilanz/kernel';
import { usesOf, type Uses } from './uses.js';

type Generator = Omit<GeneratorData, 'id'>;

/** The plant rows of a reference table for buildings that are not lived in. */
export interface ZonedDesign {
  /** The annex or table, as it is cited. */
  readonly clause: string;
  readonly lighting: Pick<LightingData, 'lamp' | 'ballast' | 'distribution'> & {
    /** Where the light is distributed as in the real building. */
    readonly asBuilt: Uses;
    readonly presence: Uses;
    readonly constant: Uses;
    /** Dimmed by daylight, which includes constant light. */
    readonly dimmed: Uses;
  };
  readonly generator: Generator;
  readonly control: Pick<HeatingData, 'control' | 'certifiedControl'>;
  /** Of the standard length of the heating pipes, where it is not all. */
  readonly heatingPipeShare?: number;
  /** For rooms over 4 m. Left out, they have radiant panels on the central generator. */
  readonly hallHeater?: Generator;
  /** Solar collectors for central hot water: their m² by the floor area served, or the standard's size. */
  readonly collectors?: 'standard' | ((area: number) => number);
  /** Wh/(m²·d), the most hot water that a zone with heaters of its own may need. */
  readonly localHotWaterUpTo: number;
  /** m of pipe for each such heater; left out, the pipes are as built. */
  readonly localPipe?: number;
  readonly air: {
    /** kW/(m³/s) */
    readonly exhaustFan: number;
    readonly supplyFan: number;
    /** Of a unit that heats or cools the air. */
    readonly conditioningFan: number;
    readonly heatRecovery: number;
    readonly recoveryKind: VentilationData['recoveryKind'];
    /** Left out, the table says nothing, and the control is as built. */
    readonly demandControlled?: Uses;
    /** What takes the place of any steam humidifier; left out, it is as built. */
    readonly steam?: VentilationData['humidifier'];
  };
  readonly cooling: {
    /** W/kW */
    readonly roomPumps: number;
    readonly chillerPumps: number;
    /** m² of cooled rooms above which they get a chiller of their own, at their own temperature. */
    readonly ownChillerAbove: number;
    /** The cooling of these uses counts only with the share `counted`. */
    readonly comfort: Uses;
    readonly counted: number;
    /** Set where it may count in full for an existing building. */
    readonly fullIfExisting?: true;
  };
}

export const zonedDesign: Token<ZonedDesign> = token('de.zonedDesign', 'reference-building');

const uses = usesOf('2011-12');

/** The rows as the EnEV 2014 has them. The tables before and after it state their differences. */
export const COMMON_ROWS: Omit<ZonedDesign, 'clause'> = {
  lighting: {
    lamp: 'fluorescent',
    ballast: 'electronic',
    distribution: 'direct-indirect',
    asBuilt: uses(6, 7),
    presence: uses(4, [15, 19], 21, 31),
    constant: uses(5, 9, 10, 14, 22, 29, [37, 40]),
    dimmed: uses([1, 4], 8, 12, 28, 31, 36),
  },
  generator: { kind: 'boiler', technology: 'improved-condensing', carrier: 'oil' },
  control: { control: 'thermostat-1k', certifiedControl: false },
  hallHeater: {
    kind: 'air-heater',
    carrier: 'gas',
    technology: 'low-temperature',
    modulating: true,
    combustionAirControl: false,
  },
  collectors: 'standard',
  localHotWaterUpTo: 200,
  localPipe: 6,
  air: {
    exhaustFan: 1,
    supplyFan: 1.5,
    conditioningFan: 1.5,
    heatRecovery: 0.6,
    recoveryKind: 'plate',
    demandControlled: uses(4, 8, 9, 12, 13, 23, 24, 35, 37, 40),
  },
  cooling: {
    roomPumps: 30,
    chillerPumps: 20,
    ownChillerAbove: 5000,
    comfort: uses([1, 3], 8, 10, [16, 20], 31),
    counted: 0.5,
  },
};
