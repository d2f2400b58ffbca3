import {
  because,
  branch,
  caveat,
  child,
  constant,
  formula,
  gap,
  given,
  message,
  pathOf,
  procedure,
  table,
  type Monthly,
  type Part,
  type Quantity,
  type VentilationData,
} from '@baubilanz/kernel';
import { airVolume, envelopeArea, tightnessCredited } from '@baubilanz/std-iso/internal';
import { definitionsOf, HOURS, monthly, notCovered, NOTHING } from '../definitions.js';
import { inputsOf } from '../inputs.js';
import type { Profile } from './profile.js';
import type { Zone } from './zones.js';

const define = definitionsOf(2, 'ventilation');
const definePlant = definitionsOf(6, 'residential ventilation');

/** n50 in 1/h, and q50 in m/h for air volumes above 1,500 m³. */
type Leakage = readonly [n50: number, q50: number];

export const tightnessCategories = table<'I' | 'I, with fans' | 'II' | 'III' | 'IV', Leakage>(
  'din18599.tightnessCategories',
  define('n50,q50', 'Leakage of the category', 'Undichtheit der Kategorie', '', 'secondary'),
  { I: [2, 3], 'I, with fans': [1, 2], II: [4, 6], III: [6, 9], IV: [10, 15] },
);
export const fanPowers = table(
  'din18599.fanPowers',
  definePlant('SPI W/(m³/h)', 'Specific fan power', 'Spezifische Ventilatorleistung'),
  {
    'exhaust, ac': 0.2,
    'exhaust, dc': 0.1,
    'balanced, ac': 0.55,
    'balanced, dc': 0.35,
  },
);

export const demandControls = table(
  'din18599.demandControls',
  define(
    'Δn 1/h',
    'Air change that demand control saves',
    'Durch Bedarfsführung gesparter Luftwechsel',
    '',
    'secondary',
  ),
  { central: 0.05, 'room by room': 0.05 },
);

const N50 = ['n50 1/h', 'Air change at 50 Pa', 'Luftwechsel bei 50 Pa'] as const;
const ofCategory = formula(
  define(...N50, 'n50 up to 1,500 m³, else q50·A/V', 'secondary'),
  ([n50, q50]: Leakage, volume: number, area: number) => (volume > 1500 ? (q50 * area) / volume : n50),
);
const untested = formula(
  define(...N50, 'the stated value, but no less than that of the category', 'secondary'),
  (stated: number, least: number) => Math.max(stated, least),
);
const USUAL_CATEGORY = define(
  '',
  'Category without a pressure test',
  'Kategorie ohne Dichtheitsprüfung',
  '',
  'secondary',
);
const [NEW, EXISTING, LEAKY] = [
  constant<'II' | 'III' | 'IV'>(USUAL_CATEGORY, 'II'),
  constant<'II' | 'III' | 'IV'>(USUAL_CATEGORY, 'III'),
  constant<'II' | 'III' | 'IV'>(USUAL_CATEGORY, 'IV'),
];

const leaksOverruled = message('warning', 'set-aside', () => ({
  en: 'Set aside: obvious leaks mean category IV, but the document states a passed pressure test or a better category.',
  de: 'Nicht verwendet: Offensichtliche Undichtheiten bedeuten Kategorie IV, doch das Dokument nennt eine bestandene Dichtheitsprüfung oder eine bessere Kategorie.',
}));

export const leakage = procedure(
  'din18599.leakage',
  { tightnessCategories, tightnessCredited, airVolume, envelopeArea },
  (needs, scope): Quantity => {
    const { building } = scope;
    const { rows } = needs.tightnessCategories;
    const airtightness = child(building.whole, 'airtightness');
    const of = (row: Quantity<Leakage>): Quantity => ofCategory(row, needs.airVolume, needs.envelopeArea);
    if (building.prescribedBy && airtightness.data?.tested)
      return of(rows[building.ventilation.length > 0 ? 'I, with fans' : 'I']);
    return branch(needs.tightnessCredited, (credited) => {
      const inputs = inputsOf(building);
      const leaky = airtightness.data?.obviousLeaks;
      if (leaky && (credited || (inputs.data?.tightness ?? 'IV') !== 'IV'))
        scope.report(leaksOverruled(pathOf(airtightness, 'obviousLeaks')));
      if (credited) return given(airtightness, 'n50');

      const { kind } = building.project.data ?? {};
      const byKind = kind === 'new' || kind === 'extension' ? NEW : EXISTING;
      const usual = leaky ? because(LEAKY, given(airtightness, 'obviousLeaks')) : byKind;
      const flat = of(branch(given(inputs, 'tightness', usual), (category) => rows[category]));
      return airtightness.data?.n50 === undefined ? flat : untested(given(airtightness, 'n50'), flat);
    });
  },
);

const USE = ['n_nutz 1/h', 'Air change that the use asks for', 'Nutzungsbedingter Luftwechsel'] as const;
const ofUse = formula(define(...USE, 'that of the profile'), ({ airChange }: Profile) => airChange);
const onDemand = formula(
  define(...USE, 'that of the profile − Δn'),
  ({ airChange }: Profile, saved: number) => airChange - saved,
);
const INFILTRATION = ['n_inf 1/h', 'Infiltration', 'Infiltration'] as const;
export const infiltration = formula(define(...INFILTRATION, '0.07·n50'), (n50: number) => 0.07 * n50);

/** n_inf while fans move more air one way than the other. */
export function leaksUnder(n50: number, imbalance: number): number {
  return imbalance === 0 ? 0.07 * n50 : (0.07 * n50) / (1 + (15 / 0.07) * (imbalance / n50) ** 2);
}

const underSuction = formula(
  define(...INFILTRATION, '0.07·n·f_e; n = n50 + 1.5 with air inlets; f_e = 1/(1 + 15/0.07·((n_nutz − 0.1)/n)²)'),
  (n50: number, use: number) => leaksUnder(n50 + 1.5, use - 0.1),
);
/** Δn_win: what the use asks for beyond leaks and the least airing. */
export const beyondLeaks = (use: number, leaks: number): number =>
  Math.max(0, use - Math.min(use - 0.2, 1) * leaks - 0.1);
const WINDOWS = ['n_win 1/h', 'Air change through windows', 'Fensterluftwechsel'] as const;
const airing = formula(
  define(...WINDOWS, '0.1 + max(0, n_nutz − (n_nutz − 0.2)·n_inf − 0.1)'),
  (use: number, leaks: number) => 0.1 + beyondLeaks(use, leaks),
);
const LEAST_AIRING = constant(define(...WINDOWS), 0.1);
const STEADY = ['n 1/h', 'Air change by leaks and fans', 'Luftwechsel durch Fugen und Ventilatoren'] as const;
const withExhaust = formula(
  define(...STEADY, 'n_inf + max(0, n_nutz − (n_nutz − 0.2)·n_inf − 0.1)'),
  (use: number, leaks: number) => leaks + beyondLeaks(use, leaks),
);
const withSupply = formula(
  define(...STEADY, 'n_inf + (n_nutz − 0.1)·(1 − η)'),
  (use: number, leaks: number, recovery: number) => leaks + (use - 0.1) * (1 - recovery),
);
const savedAir = formula(
  define(
    'n 1/h',
    'Air change that the recovery saves',
    'Durch Rückgewinnung gesparter Luftwechsel',
    '(n_nutz − 0.1)·η',
  ),
  (use: number, recovery: number) => (use - 0.1) * recovery,
);
const inPart = formula(
  definePlant(
    'n 1/h',
    'Air change with a plant in part of the building',
    'Luftwechsel bei teilweiser Versorgung',
    'share·n_plant + (1 − share)·n_windows',
    'unconfirmed',
  ),
  (share: number, served: number, other: number) => share * served + (1 - share) * other,
);
const NONE = constant(definePlant('', 'None', 'Keine'), 0);
const WHOLE = constant(
  definePlant('', 'The plant serves the whole building', 'Die Anlage versorgt das ganze Gebäude'),
  1,
);
const fanEnergy = monthly(
  definePlant('W_rv kWh/a', 'Electricity of the fans', 'Hilfsenergie der Ventilatoren', 'SPI·(n_nutz − 0.1)·V·share·t'),
  (power: number, use: number, volume: number, share: number, hours: number) =>
    (power * (use - 0.1) * volume * share * hours) / 1000,
);

const CONDITIONS_MET = caveat(
  'Each dwelling is taken to control its air flow, and recovered heat to be used first',
  'Angenommen: Jede Wohnung regelt ihren Luftstrom, und rückgewonnene Wärme wird vorrangig genutzt',
  'GEG § 28 (1)',
);

const notCredited = message('warning', 'set-aside', () => ({
  en: 'Set aside: heat recovery and demand control count only after a passed pressure test.',
  de: 'Nicht verwendet: Wärmerückgewinnung und Bedarfsführung zählen nur nach bestandener Dichtheitsprüfung.',
}));

/** Air changes in 1/h. Airing by windows follows the season; the rest does not. */
export interface Air {
  readonly windows: Quantity;
  readonly steady: Quantity;
  readonly recovered: Quantity;
  readonly fans: Quantity<Monthly>;
}

export const airOf = procedure(
  'din18599.airOf',
  { leakage, fanPowers, demandControls, tightnessCredited },
  (needs, scope) => {
    const [plant, another] = scope.building.ventilation;
    const counts = needs.tightnessCredited;
    if (plant && counts.value === false) {
      for (const key of ['heatRecovery', 'demandControlled'] as const)
        if (plant.data[key]) scope.report(notCredited(pathOf(plant, key)));
    }
    const leaks = infiltration(needs.leakage);

    const byPlant = (part: Part<VentilationData>, { profile, volume }: Zone): Air => {
      const { kind, demandControlled, fanPower } = part.data;
      const use =
        demandControlled && counts.value
          ? because(
              onDemand(profile, needs.demandControls.rows[part.data.roomByRoom ? 'room by room' : 'central']),
              given(part, 'demandControlled'),
            )
          : ofUse(profile);
      const recovery =
        kind === 'balanced' && counts.value ? because(given(part, 'heatRecovery'), CONDITIONS_MET) : NONE;
      const power =
        fanPower === undefined
          ? branch(given(part, 'motor'), (motor) => needs.fanPowers.rows[`${kind}, ${motor}`])
          : undefined;
      return {
        windows: LEAST_AIRING,
        steady:
          kind === 'exhaust' ? withExhaust(use, underSuction(needs.leakage, use)) : withSupply(use, leaks, recovery),
        recovered: savedAir(use, recovery),
        fans: fanEnergy(
          given(part, 'fanPower', power),
          use,
          volume,
          part.data.share === undefined ? WHOLE : given(part, 'share'),
          HOURS,
        ),
      };
    };

    return (zone: Zone): Air => {
      if (another) {
        const unknown = gap(notCovered(another.path, 'several ventilation plants', 'mehrere Lüftungsanlagen'));
        return { windows: unknown, steady: unknown, recovered: unknown, fans: unknown };
      }
      const served = plant && byPlant(plant, zone);
      if (served && plant.data.share === undefined) return served;
      const aired = { windows: airing(ofUse(zone.profile), leaks), steady: leaks, recovered: NONE, fans: NOTHING };
      if (!served) return aired;
      const mixed = (key: 'windows' | 'steady' | 'recovered'): Quantity =>
        inPart(given(plant, 'share'), served[key], aired[key]);
      return { windows: mixed('windows'), steady: mixed('steady'), recovered: mixed('recovered'), fans: served.fans };
    };
  },
);
