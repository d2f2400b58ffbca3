import {
  aggregate,
  because,
  constant,
  formula,
  given,
  serving,
  table,
  type Building,
  type Interpretation,
  type LightingData,
  type Part,
  type Quantity,
  type Table,
  type ZoneData,
} from '@baubilanz/kernel';
import { annual } from '@baubilanz/std-iso/internal';
import type { Profile } from './profiles.js';
import { sumOf } from './shares.js';

const MODEL = { unit: '', clause: 'ÖNORM H 5059, own model after EN 15193', evidence: 'unconfirmed' } as const;
const ENERGY = { ...MODEL, symbol: 'Q_BelEB', unit: 'kWh/a', en: 'Lighting energy', de: 'Beleuchtungsenergiebedarf' };
const FACTOR = { ...MODEL, symbol: 'f', en: 'Factor on the lighting', de: 'Faktor der Beleuchtung' };

export const lightingEnergy: Interpretation<'as-planned' | 'benchmark'> = {
  id: 'lighting-energy',
  clause: 'OIB-RL 6:2023 Anhang, Muster Energieausweis',
  options: ['as-planned', 'benchmark'],
  en: 'The model certificate calls the lighting energy a default value. Issued certificates also print calculated ones.',
  de: 'Der Muster-Energieausweis nennt den Beleuchtungsenergiebedarf einen Defaultwert. Ausgestellte Ausweise drucken auch berechnete.',
};

// The benchmark is taken to stand for direct fluorescent light with electronic ballasts, switched by hand.
const FACTORS = {
  incandescent: 6,
  halogen: 5,
  fluorescent: 1,
  'compact-fluorescent': 1.3,
  'metal-halide': 1,
  sodium: 0.8,
  mercury: 1.7,
  'led-retrofit': 0.7,
  led: 0.55,
  electronic: 1,
  'low-loss': 1.15,
  conventional: 1.25,
  direct: 1,
  'direct-indirect': 1.2,
  indirect: 2,
  manual: 1,
  dimming: 0.9,
  'dimming-and-off': 0.9,
  presenceControl: 0.9,
  constantLight: 0.9,
};
export const lightingFactors = table<keyof typeof FACTORS, number>('oib.lightingFactors', FACTOR, FACTORS);
type Factors = Table<keyof typeof FACTORS>;

const product = aggregate({ ...FACTOR, expression: 'Πf' }, (factors: readonly number[]) =>
  factors.reduce((all, factor) => all * factor, 1),
);
const byBenchmark = formula(
  { ...ENERGY, expression: 'benchmark·BGF·f' },
  ({ lighting }: Profile, area: number, factor: number) => lighting * area * factor,
);
const byPower = formula(
  { ...ENERGY, expression: 'p·NGF·hours of use·f/1000' },
  (power: number, { days, hours }: Profile, area: number, factor: number) =>
    (power * area * annual(days) * hours * factor) / 1000,
);
const netArea = formula(
  { ...MODEL, symbol: 'NGF', unit: 'm²', en: 'Net floor area', de: 'Netto-Grundfläche', expression: '0.8·BGF' },
  (area: number) => 0.8 * area,
);
const meanOf = aggregate({ ...ENERGY, expression: 'mean' }, (parts: readonly number[]) => sumOf(parts) / parts.length);
const ofAll = aggregate({ ...ENERGY, expression: 'Σ' }, sumOf);
const perArea = formula(
  { ...ENERGY, symbol: 'BelEB', unit: 'kWh/(m²·a)', expression: 'Q_BelEB/BGF' },
  (energy: number, area: number) => energy / area,
);
const AS_BENCHMARK = constant(FACTOR, 1);

function factorOf(system: Part<LightingData>, factors: Factors): Quantity {
  const { data } = system;
  const lamps = data.specificPower === undefined ? (['lamp', 'ballast', 'distribution'] as const) : [];
  return product([
    ...[...lamps, 'daylightControl' as const].filter((key) => data[key]).map((key) => factors.at(given(system, key))),
    ...(['presenceControl', 'constantLight'] as const)
      .filter((key) => data[key])
      .map((key) => because(factors.rows[key], given(system, key))),
  ]);
}

/** In kWh per m² of BGF and year. A zone without lighting of its own takes the benchmark. */
export function plannedLighting(
  { zones, lighting }: Building,
  profile: Quantity<Profile>,
  grossArea: Quantity,
  factors: Factors,
): Quantity {
  const systemsOf = serving(lighting.map((system) => ({ ...system, factor: factorOf(system, factors) })));
  const inZone = (zone: Part<ZoneData>): Quantity => {
    const area = given(zone, 'grossFloorArea');
    const energies = systemsOf(zone).map((system) =>
      system.data.specificPower === undefined
        ? byBenchmark(profile, area, system.factor)
        : byPower(given(system, 'specificPower'), profile, given(zone, 'netFloorArea', netArea(area)), system.factor),
    );
    const [only = byBenchmark(profile, area, AS_BENCHMARK), more] = energies;
    return (more ? meanOf(energies) : only).about(zone.data.id);
  };
  return perArea(ofAll(zones.map(inZone)), grossArea);
}
