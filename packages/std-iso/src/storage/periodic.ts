import { aggregate, constant, formula, total, type Quantity } from '@baubilanz/kernel';
import type { LayeredU } from '../iso6946/layered-u.js';
import { surfaceSwing, type InnerFace } from './amplitude.js';
import { SECONDS_AN_HOUR } from './capacity.js';
import { argument, minus, modulus, polar, type Complex } from './complex.js';
import type { StoringLayer } from './layers.js';
import { hoursOf, omegaOf, sweep, type Slab } from './wave.js';

export type PeriodicFigures = Record<
  | 'periodicTransmittance'
  | 'decrementFactor'
  | 'timeShift'
  | 'innerAdmittance'
  | 'outerAdmittance'
  | 'innerTimeLead'
  | 'outerTimeLead'
  | 'innerHeatCapacity'
  | 'outerHeatCapacity'
  | 'amplitudeRatio'
  | 'phaseShift',
  Quantity
>;

/** Y_11, Y_22 and Y_12 of the standard, with the lag of the last in radians. */
interface Conductances {
  readonly inner: Complex;
  readonly outer: Complex;
  readonly across: Complex;
  readonly lag: number;
}

const ISO = { clause: 'ISO 13786', evidence: 'reproduced' } as const;
const CONDUCTANCE = { ...ISO, unit: 'W/(m²·K)' } as const;
const LEAD = { ...ISO, unit: 'h', evidence: 'secondary' } as const;
const AREAL = { ...ISO, unit: 'kJ/(m²·K)', evidence: 'secondary' } as const;

export const ONE_DAY = constant(
  { ...ISO, symbol: 'T', unit: 'h', en: 'Period of one day', de: 'Periodendauer ein Tag' },
  24,
);

const toSlab = formula(
  {
    ...ISO,
    symbol: 'R, C',
    unit: '',
    en: 'Resistance, and capacity in J/(m²·K)',
    de: 'Widerstand und Kapazität in J/(m²·K)',
  },
  (resistance: number, capacity: number): Slab => [resistance, capacity * SECONDS_AN_HOUR],
);
const inOrder = aggregate(
  { ...ISO, symbol: '', unit: '', en: 'Layers from the inside', de: 'Schichten von innen' },
  (slabs: readonly Slab[]) => slabs,
);
const outerResistance = total({
  ...ISO,
  symbol: 'R_se',
  unit: 'm²·K/W',
  en: 'Resistance beyond the last layer',
  de: 'Widerstand jenseits der letzten Schicht',
  expression: 'ΣR',
});
const conductancesOf = formula(
  {
    ...CONDUCTANCE,
    symbol: 'Y',
    en: 'Periodic conductances',
    de: 'Periodische Leitwerte',
    expression: 'Z = Z_se·Z_n⋯Z_1·Z_si; Y_11 = −Z_11/Z_12, Y_22 = −Z_22/Z_12, Y_12 = −1/Z_12',
  },
  (slabs: readonly Slab[], inner: number, outer: number, period: number): Conductances => {
    const omega = omegaOf(period);
    const { admittance, damping, lag } = sweep([inner, 1], [...slabs, [outer, 0]], omega);
    return {
      inner: sweep([outer, 1], [...slabs.toReversed(), [inner, 0]], omega).admittance,
      outer: admittance,
      across: polar(Math.exp(-damping), -lag),
      lag,
    };
  },
);
const periodicTransmittance = formula(
  { ...CONDUCTANCE, symbol: 'Y_ie', en: 'Periodic transmittance', de: 'Dynamischer U-Wert', expression: '|Y_12|' },
  ({ across }: Conductances) => modulus(across),
);
const decrementFactor = formula(
  {
    ...ISO,
    symbol: 'f',
    unit: '',
    en: 'Decrement factor',
    de: 'Dekrementfaktor',
    expression: 'Y_ie·(R_si + ΣR + R_se)',
    evidence: 'secondary',
  },
  (periodic: number, slabs: readonly Slab[], inner: number, outer: number) =>
    periodic * slabs.reduce((sum, [resistance]) => sum + resistance, inner + outer),
);
const timeShift = formula(
  {
    ...ISO,
    symbol: 'Δt',
    unit: 'h',
    en: 'Time shift of the heat flow',
    de: 'Zeitverschiebung des Wärmestroms',
    expression: '−T·arg(Y_12)/2π',
  },
  ({ lag }: Conductances, period: number) => hoursOf(lag, period),
);
const innerAdmittance = formula(
  { ...CONDUCTANCE, symbol: 'Y_ii', en: 'Admittance, inside', de: 'Wärmeaufnahme, innen', expression: '|Y_11|' },
  ({ inner }: Conductances) => modulus(inner),
);
const outerAdmittance = formula(
  { ...CONDUCTANCE, symbol: 'Y_ee', en: 'Admittance, outside', de: 'Wärmeaufnahme, außen', expression: '|Y_22|' },
  ({ outer }: Conductances) => modulus(outer),
);
const innerTimeLead = formula(
  { ...LEAD, symbol: 'Δt_ii', en: 'Time lead, inside', de: 'Voreilung, innen', expression: 'T·arg(Y_11)/2π' },
  ({ inner }: Conductances, period: number) => hoursOf(argument(inner), period),
);
const outerTimeLead = formula(
  { ...LEAD, symbol: 'Δt_ee', en: 'Time lead, outside', de: 'Voreilung, außen', expression: 'T·arg(Y_22)/2π' },
  ({ outer }: Conductances, period: number) => hoursOf(argument(outer), period),
);
const arealCapacity = (own: Complex, across: Complex, period: number): number =>
  modulus(minus(own, across)) / omegaOf(period) / 1000;
const innerHeatCapacity = formula(
  {
    ...AREAL,
    symbol: 'κ_1',
    en: 'Areal heat capacity, inside',
    de: 'Flächenbezogene Wärmekapazität, innen',
    expression: '|Y_11 − Y_12|·T/2π',
  },
  ({ inner, across }: Conductances, period: number) => arealCapacity(inner, across, period),
);
const outerHeatCapacity = formula(
  {
    ...AREAL,
    symbol: 'κ_2',
    en: 'Areal heat capacity, outside',
    de: 'Flächenbezogene Wärmekapazität, außen',
    expression: '|Y_22 − Y_12|·T/2π',
  },
  ({ outer, across }: Conductances, period: number) => arealCapacity(outer, across, period),
);

export function periodicFigures(
  layers: readonly StoringLayer[],
  { inner, outer: beyond }: Pick<LayeredU, 'inner' | 'outer'>,
  period: Quantity,
  innerFace: InnerFace,
): PeriodicFigures {
  const slabs = inOrder(layers.map(({ resistance, capacity }) => toSlab(resistance, capacity)));
  const outer = outerResistance(beyond);
  const conductances = conductancesOf(slabs, inner, outer, period);
  const across = periodicTransmittance(conductances);
  return {
    periodicTransmittance: across,
    decrementFactor: decrementFactor(across, slabs, inner, outer),
    timeShift: timeShift(conductances, period),
    innerAdmittance: innerAdmittance(conductances),
    outerAdmittance: outerAdmittance(conductances),
    innerTimeLead: innerTimeLead(conductances, period),
    outerTimeLead: outerTimeLead(conductances, period),
    innerHeatCapacity: innerHeatCapacity(conductances, period),
    outerHeatCapacity: outerHeatCapacity(conductances, period),
    ...surfaceSwing(slabs, period, inner, innerFace),
  };
}
