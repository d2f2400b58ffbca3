import {
  because,
  figures,
  formula,
  given,
  ofReference,
  procedure,
  total,
  type Binding,
  type Monthly,
  type Quantity,
} from '@baubilanz/kernel';
import { Clause, specificPrimaryEnergy, unscaledPrimaryLimit } from '@baubilanz/std-de/internal';
import { annual, energyUse, referenceArea, snapped } from '@baubilanz/std-iso/internal';
import { burnsNoFossilFuel } from '../../duties/heat/zero-emission.js';

const RULE = new Clause('GModG 2027 § 86 (4)');

/** Each class ends at its ratio, and includes it. */
const CLASSES = [
  ['A', 1],
  ['B', 1.48],
  ['C', 1.97],
  ['D', 2.46],
  ['E', 2.95],
  ['F', 3.5],
] as const;

const EXCESS = ['Reference heat above the factor 0.7', 'Referenzwärme über dem Faktor 0,7'] as const;
const excessOf = formula(
  RULE.define(...EXCESS, 'Q_f·(f_P − 0.7)', 'kWh/a'),
  (energy: Monthly, factor: number) => annual(energy) * (factor - 0.7),
);
const allExcess = total(RULE.define(...EXCESS, 'Σ', 'kWh/a'));
const ratioOf = formula(
  {
    ...RULE.define('Primary energy over the reference', 'Primärenergiereferenzfaktor', 'Q″_P/Q″_P,ref at f_P = 0.7'),
    symbol: 'f_ref',
  },
  (own: number, reference: number, excess: number, area: number) => {
    const base = reference - excess / area;
    return base > 0 ? own / base : 0;
  },
);

/** The primary energy over that of the reference building, whose neutral generator counts at 0.7 in any year. */
export const primaryRatio = procedure(
  'geg.primaryRatio',
  { own: specificPrimaryEnergy, reference: unscaledPrimaryLimit, use: ofReference(energyUse), area: referenceArea },
  ({ own, reference, use, area }): Quantity => {
    const excess = use.deliveries
      .filter(({ generator }) => generator.data.kind === 'district-heat')
      .map(({ energy, generator }) => excessOf(energy, given(generator, 'primaryEnergyFactor')));
    return ratioOf(own, reference, allExcess(excess), area);
  },
);

const CLASS = new Clause('GModG 2027 § 86 (3), Anlage 10a');
const NAMES = ['Efficiency class', 'Energieeffizienzklasse'] as const;

export const classOf = formula(
  CLASS.define(...NAMES, 'by f_ref'),
  (ratio: number): string => CLASSES.find(([, limit]) => snapped(ratio) <= limit)?.[0] ?? 'G',
);
const WITH_FOSSIL_FUEL = CLASS.ourReading.fixes('Barred from A, so B', 'Von A ausgeschlossen, daher B', 'B');

export const classesByRatio: readonly Binding[] = [
  primaryRatio,
  figures('geg.classByRatio', { primaryRatio }, ({ primaryRatio: ratio }, { building }) => {
    if (building.prescribedBy !== undefined) return {};
    let efficiency = classOf(ratio);
    if (efficiency.value === 'A') {
      const clean = burnsNoFossilFuel(building, CLASS);
      efficiency = clean.value === false ? because(WITH_FOSSIL_FUEL, ratio, clean) : because(efficiency, clean);
    }
    return { values: { primaryRatio: ratio }, classes: { efficiency } };
  }),
];
