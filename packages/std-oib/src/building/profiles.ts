import {
  because,
  branch,
  formula,
  given,
  message,
  procedure,
  token,
  type Monthly,
  type Quantity,
  type Table,
  type Token,
} from '@baubilanz/kernel';
import { DAYS } from '@baubilanz/std-iso/internal';
import { inputsOf } from '../inputs.js';
import { LAST_RESIDENTIAL, mainUse, OTHER_CONDITIONED } from './category.js';
import { geometry } from './geometry.js';
import { lightingEnergy, lightingFactors, plannedLighting } from './lighting.js';

export interface Profile {
  /** °C */
  readonly indoors: number;
  /** 1/h during use */
  readonly airChange: number;
  /** W per m² of BF */
  readonly gains: number;
  readonly coolingGains: number;
  /** Wh per m² of BGF and day of use */
  readonly hotWater: number;
  /** Household or operating electricity, and lighting, in kWh per m² of BGF and year */
  readonly electricity: number;
  readonly lighting: number;
  readonly days: Monthly;
  /** Hours a day of use and of heating */
  readonly hours: number;
  readonly heatingHours: number;
}

const NAMES = [
  'house',
  'flats',
  'large flats',
  'office',
  'school',
  'hospital',
  'care-home',
  'hotel',
  'restaurant',
  'events',
  'sports',
  'retail',
] as const;
export type ProfileName = (typeof NAMES)[number] | 'pool';

export const WORKDAYS: Monthly = [23, 20, 23, 22, 23, 22, 23, 23, 22, 23, 22, 23];
export const SHOPPING_DAYS: Monthly = [27, 24, 27, 26, 27, 26, 27, 27, 26, 27, 26, 27];
export const ALWAYS = { days: DAYS, hours: 24, heatingHours: 24 };
export const DAILY = { days: DAYS, hours: 12, heatingHours: 14 };

export const PROFILE = {
  symbol: '',
  unit: '',
  en: 'Usage profile',
  de: 'Nutzungsprofil',
  clause: 'ÖNORM B 8110-5, usage profiles',
  evidence: 'reproduced',
} as const;

export const profiles: Token<Table<ProfileName, Profile>> = token('oib.profiles', 'table');

const withLighting = formula(
  {
    ...PROFILE,
    en: 'Usage profile with its own lighting',
    de: 'Nutzungsprofil mit eigener Beleuchtung',
    evidence: 'secondary',
  },
  (profile: Profile, lighting: number): Profile => ({ ...profile, lighting }),
);

const benchmarkTaken = message('info', 'set-aside', () => ({
  en: 'Set aside: the lighting energy is the benchmark of the category.',
  de: 'Nicht verwendet: Als Beleuchtungsenergiebedarf gilt der Benchmark der Kategorie.',
}));

export interface Usage {
  /** With the benchmark for lighting. */
  readonly standard: Quantity<Profile>;
  readonly own: Quantity<Profile>;
  /** For HWB_Ref: that of a dwelling, whatever the use. */
  readonly reference: Quantity<Profile>;
  /** This building's row of a table by profile. */
  rowOf<Value>(table: Table<ProfileName, Value>): Quantity<Value>;
}

export const usage = procedure(
  'oib.usage',
  { profiles, mainUse, geometry, lightingFactors },
  ({ mainUse: { category, zone }, ...needs }, scope): Usage => {
    const { building } = scope;
    // Category 13 has no profile of its own. Categories 2 and 3 agree in all that the heat balance reads.
    const nameOf = (number: number): ProfileName =>
      number === 11 && zone?.data.use === 'pool' ? 'pool' : (NAMES[number - 1] ?? 'flats');
    const rowOf: Usage['rowOf'] = ({ rows }) => branch(category, (number) => rows[nameOf(number)]);
    const standard = rowOf(needs.profiles);
    const residential = (category.value ?? 0) <= LAST_RESIDENTIAL || category.value === OTHER_CONDITIONED;
    const inputs = inputsOf(building);
    const lighting = (): Quantity | undefined => {
      if (inputs.data?.lighting !== undefined) return given(inputs, 'lighting');
      if (building.lighting.length === 0) return undefined;
      if (scope.interpret(lightingEnergy) === 'as-planned')
        return plannedLighting(building, standard, needs.geometry.grossArea, needs.lightingFactors);
      scope.report(benchmarkTaken('systems.lighting'));
      return undefined;
    };
    const own = residential ? undefined : lighting();
    return {
      standard,
      own: own ? withLighting(standard, own) : standard,
      reference: residential ? standard : because(needs.profiles.rows.flats, category),
      rowOf,
    };
  },
);
