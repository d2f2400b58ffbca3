import { constant, formula, type GeneratorData, type HeatingData, type Quantity } from '@baubilanz/kernel';
import type { Define } from '../definitions.js';
import { estimated } from './definitions.js';
import type { Draft } from './draft.js';

type Technology = NonNullable<GeneratorData['technology']>;
type Pump = NonNullable<HeatingData['pump']>;

/** The plant that a set of rules assumes where a survey is silent. What is left out is left to the method. */
export interface UsualPlant {
  /** Of a generator whose age is not stated. */
  year(ofBuilding: Quantity): Quantity;
  pipesYear(ofBuilding: Quantity): Quantity;
  readonly technology?: (year: Quantity, dwellings: Quantity) => Quantity<Technology>;
  readonly source: Quantity<NonNullable<GeneratorData['source']>>;
  /** Flow and return of radiators. */
  readonly radiators: readonly [flow: Quantity, back: Quantity];
  readonly circulation: Quantity<boolean>;
  /** The method asks where a generator stands. */
  readonly placesGenerators: boolean;
  /** The method asks how old stores and water heaters are. */
  readonly datesStores: boolean;
  readonly pump?: (year: Quantity) => Quantity<Pump>;
  readonly insulation?: (pipesYear: Quantity) => Draft<HeatingData['insulation']>;
  /** Further keys of a circuit with pipes. */
  readonly circuit?: Draft<Partial<HeatingData>>;
  /** In place of `radiators`, where the rules go by the year of the pipes. */
  readonly radiatorsByAge?: (pipesYear: Quantity) => Draft<Partial<HeatingData>>;
}

const FIRST_GENERATOR = 1800;

/** The plant that is usual for an age, in the words of a source that says so. */
export function plantByAge(
  define: (subject: keyof UsualPlant) => Define,
): UsualPlant & Required<Pick<UsualPlant, 'technology' | 'pump'>> {
  const temperature = define('radiators');
  return {
    year: formula(
      define('year')('', 'The generator is as old as the building', 'Der Erzeuger ist so alt wie das Gebäude'),
      (year: number) => Math.max(FIRST_GENERATOR, year),
    ),
    pipesYear: formula(
      define('pipesYear')('', 'The pipes are as old as the building', 'Die Leitungen sind so alt wie das Gebäude'),
      (year: number) => year,
    ),
    technology: formula(
      define('technology')(
        '',
        'Type of boiler that is usual for the age',
        'Für das Baujahr übliche Kesselart',
        'low-temperature up to 2009, then condensing; for one or two dwellings constant-temperature up to 1986',
      ),
      (year: number, dwellings: number): Technology => {
        if (year > 2009) return 'condensing';
        return year <= 1986 && dwellings <= 2 ? 'constant-temperature' : 'low-temperature';
      },
    ),
    source: constant(define('source')('', 'Usual heat source', 'Übliche Wärmequelle'), 'air' as const),
    radiators: [
      constant(temperature('θ_V °C', 'Usual flow temperature', 'Übliche Vorlauftemperatur'), 70),
      constant(temperature('θ_R °C', 'Usual return temperature', 'Übliche Rücklauftemperatur'), 55),
    ],
    circulation: constant(
      define('circulation')('', 'Central hot water circulates', 'Zentrales Warmwasser zirkuliert'),
      true,
    ),
    placesGenerators: true,
    datesStores: true,
    pump: formula(
      define('pump')('', 'Pump that is usual for the age', 'Für das Baujahr übliche Pumpe', 'controlled from 1995'),
      (year: number): Pump => (year <= 1994 ? 'uncontrolled' : 'controlled'),
    ),
  };
}

export function usual<const Value>(en: string, de: string, value: Value, quantity = ''): Quantity<Value> {
  return constant(estimated(quantity, en, de), value);
}
