import {
  formula,
  given,
  provide,
  reportStated,
  token,
  total,
  type Binding,
  type Figures,
  type GeneratorData,
  type Interpretation,
  type Part,
  type Quantity,
  type Token,
} from '@baubilanz/kernel';
import { primaryEnergyFactors } from '@baubilanz/std-iso/internal';
import { efficiencyClassOf, type ClassBound } from '../energy/classes.js';
import {
  emissionFactors,
  fuelFactors,
  networkEmissionFactor,
  networkPrimaryFactor,
  type Factors,
  type Fuel,
} from '../energy/factor-tokens.js';
import { admission } from './admission.js';
import { areas } from './area.js';
import type { Meter } from './bills.js';
import { notCounted } from './messages.js';
import { define, rules, source } from './rules.js';
import { shares, type Share } from './shares.js';

/** The edition's factors for what a meter counts, or without one for grid electricity. */
const meterFactors: Token<(meter: Meter | undefined) => Factors> = token('de.consumption.factors');

/** Primary energy and emissions, where the edition has them. */
export const weightedValues: Token<NonNullable<Figures['values']>> = token('de.consumption.weightedValues');

/** The class of a dwelling's final energy per area, where the edition has classes. */
export const classes: Token<(specific: Quantity) => NonNullable<Figures['classes']>> = token('de.consumption.classes');

export const primaryEnergyBasis: Interpretation<'gross' | 'net'> = {
  id: 'consumption-factor-basis',
  clause: 'GModG § 82 (2) und (5), Anlage 9 Nr. 2',
  options: ['gross', 'net'],
  en: 'The factors multiply the consumption, which is on the gross calorific value. In a demand certificate they multiply the net value.',
  de: 'Die Faktoren gelten für den Verbrauch, der auf den Brennwert bezogen ist. Im Bedarfsausweis gelten sie für den Heizwert.',
};

export const unweighted: readonly Binding[] = [
  provide(weightedValues, { admission, rules }, (needs, scope) => {
    const setAside = reportStated((path) => notCounted(path, needs.rules.clauses.figures), scope);
    setAside(
      needs.admission.meters,
      'technology',
      'supplier',
      'primaryEnergyFactor',
      'emissionFactor',
      'renewableShare',
    );
    return {};
  }),
  provide(classes, {}, () => () => ({})),
];

/** The table of the method, unless a heat network publishes its own factor. */
export const tabulatedFactors: Binding = provide(
  meterFactors,
  { primaryEnergyFactors, rules },
  (needs, scope) => (meter) => {
    const factors = needs.primaryEnergyFactors;
    if (!meter) return { primary: factors.rows.electricity };
    const setAside = reportStated((path) => notCounted(path, needs.rules.clauses.figures), scope);
    setAside([meter], 'technology', 'supplier', 'emissionFactor', 'renewableShare');
    const tabulated = factors.at(given(meter, 'carrier'));
    return {
      primary: meter.data.carrier === 'district-heat' ? given(meter, 'primaryEnergyFactor', tabulated) : tabulated,
    };
  },
);

/** § 22 and Anlage 9, as for a generator that draws the same carrier. */
export const statutoryFactors: Binding = provide(
  meterFactors,
  { fuelFactors, networkPrimaryFactor, networkEmissionFactor, emissionFactors, primaryEnergyFactors },
  (needs) => (meter) => {
    if (!meter)
      return { primary: needs.primaryEnergyFactors.rows.electricity, emission: needs.emissionFactors.rows.electricity };
    const { id, carrier, technology, supplier, primaryEnergyFactor, emissionFactor, renewableShare } = meter.data;
    const kind = carrier === 'district-heat' ? carrier : 'boiler';
    const generator: Part<GeneratorData> = {
      ...meter,
      data: { id, kind, carrier, technology, supplier, primaryEnergyFactor, emissionFactor, renewableShare },
    };
    return kind === 'boiler'
      ? needs.fuelFactors(generator, given(meter, 'carrier') as Quantity<Fuel>)
      : { primary: needs.networkPrimaryFactor(generator), emission: needs.networkEmissionFactor(generator) };
  },
);

export function weighting(clauses: { readonly primary: string; readonly emissions?: string }): Binding {
  const primary = source(clauses.primary);
  const emissions = source(clauses.emissions ?? '');
  const PRIMARY = ['E_P kWh/a', 'Primary energy used', 'Primärenergieverbrauch'] as const;
  const EMITTED = ['m_CO₂ kg/a', 'Greenhouse gas emissions', 'Treibhausgasemissionen'] as const;
  const perArea = (amount: number, area: number): number => amount / area;
  const onNet = formula(
    define(primary, 'E kWh/a', 'On the net calorific value', 'Bezogen auf den Heizwert', 'E/f_Hs/Hi'),
    (energy: number, ratio: number) => energy / ratio,
  );
  const primaryOf = formula(define(primary, ...PRIMARY, 'E·f_P'), (energy: number, factor: number) => energy * factor);
  const allPrimary = total(define(primary, ...PRIMARY, 'Σ'));
  const specificPrimary = formula(
    define(primary, 'e_P kWh/(m²·a)', 'Primary energy used per area', 'Primärenergieverbrauch je Fläche', 'E_P/A'),
    perArea,
  );
  const emittedBy = formula(
    define(emissions, ...EMITTED, 'E·f_CO₂/1000'),
    (energy: number, factor: number) => (energy * factor) / 1000,
  );
  const allEmitted = total(define(emissions, ...EMITTED, 'Σ'));
  const specificEmitted = formula(
    define(emissions, 'm″_CO₂ kg/(m²·a)', 'Emissions per area', 'Emissionen je Fläche', 'm_CO₂/A'),
    perArea,
  );

  return provide(weightedValues, { shares, meterFactors, areas, rules }, (needs, scope) => {
    const counted = ({ energy, source: from }: Share): Quantity =>
      needs.rules.gross && from && scope.interpret(primaryEnergyBasis) === 'net' ? onNet(energy, from.basis) : energy;
    const lines = needs.shares.shares.map((share) => ({
      ...needs.meterFactors(share.source?.meter),
      energy: counted(share),
      subject: [share.source?.meter.data.id, share.purpose].filter(Boolean).join(', '),
    }));
    const { whole } = needs.areas;
    const primaryEnergy = allPrimary(lines.map((line) => primaryOf(line.energy, line.primary).about(line.subject)));
    const values = { primaryEnergy, specificPrimaryEnergy: specificPrimary(primaryEnergy, whole) };
    if (!clauses.emissions) return values;
    const mass = allEmitted(
      lines.flatMap(({ energy, emission, subject }) => (emission ? [emittedBy(energy, emission).about(subject)] : [])),
    );
    return { ...values, emissions: mass, specificEmissions: specificEmitted(mass, whole) };
  });
}

export function classScale(clause: string, bound: ClassBound): Binding {
  const rated = formula(
    define(source(clause), '', 'Efficiency class', 'Energieeffizienzklasse', 'by the final energy per area'),
    // The last bits of a quotient must not decide a class.
    (specific: number) => efficiencyClassOf(specific, bound),
  );
  return provide(classes, {}, () => (specific) => ({ efficiency: rated(specific) }));
}
