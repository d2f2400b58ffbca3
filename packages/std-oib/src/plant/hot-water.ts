import {
  because,
  branch,
  caveat,
  cite,
  constant,
  formula,
  given,
  table,
  type Building,
  type HotWaterData,
  type Monthly,
  type Network,
  type Quantity,
  type Supplied,
} from '@baubilanz/kernel';
import { byMonth, DAYS, inMonth, monthlyTotal } from '@baubilanz/std-iso/internal';
import type { Geometry } from '../building/geometry.js';
import type { Profile } from '../building/profiles.js';
import {
  CHOICE,
  INSIDE,
  lossesOfRuns,
  PLANT,
  standardRun,
  statedRuns,
  type PipeTables,
  type Run,
  type Surroundings,
} from './pipes.js';
import { hotWaterStore, STORED_WATER } from './stores.js';

type Material = NonNullable<HotWaterData['stubs']>;

const LENGTH = { ...PLANT, symbol: 'l', unit: 'm' };
const HOURS = { ...PLANT, symbol: 't', unit: 'h/a' };

export const stubLosses = table<Material, number>(
  'oib.stubLosses',
  { ...PLANT, symbol: 'q', unit: 'W/m', en: 'Loss of a stub', de: 'Verlust einer Stichleitung' },
  { plastic: 1, steel: 2.42, copper: cite(1.08, 'unconfirmed') },
);
const PLASTIC = constant<Material>(
  {
    ...CHOICE,
    en: 'Stubs taken as in the reference equipment',
    de: 'Stichleitungen wie in der Referenzausstattung angenommen',
    clause: 'OIB-RL 6:2023 Punkt 8.1',
    evidence: 'unconfirmed',
  },
  'plastic',
);
const LOCAL = constant(
  { ...CHOICE, en: 'A local supply does not circulate', de: 'Eine dezentrale Versorgung zirkuliert nicht' },
  false,
);
export const ALL_HOURS = constant(
  { ...HOURS, en: 'Hours of the month', de: 'Stunden des Monats' },
  byMonth((month) => 24 * inMonth(DAYS, month)),
);

export const hotWaterNeed = formula(
  {
    ...PLANT,
    symbol: 'Q_tw',
    en: 'Hot-water demand',
    de: 'Warmwasserwärmebedarf',
    expression: 'wwwb·BGF·days of use',
    clause: 'ÖNORM B 8110-5',
  },
  ({ hotWater, days }: Profile, area: number) => byMonth((month) => (hotWater * area * inMonth(days, month)) / 1000),
);
const operatingHours = formula(
  {
    ...HOURS,
    en: 'Operating hours of the hot water',
    de: 'Betriebsstunden des Warmwassers',
    expression: 'days of use·hours of heating',
  },
  ({ days, heatingHours }: Profile) => byMonth((month) => inMonth(days, month) * heatingHours),
);
const tapLoss = formula(
  {
    ...PLANT,
    symbol: 'Q_TW,WA',
    en: 'Loss at two-handle taps',
    de: 'Abgabeverlust von Zweigriffarmaturen',
    expression: '0.083·BF·t',
  },
  (area: number, hours: Monthly) => byMonth((month) => (0.083 * area * inMonth(hours, month)) / 1000),
);
const stubLoss = formula(
  { ...PLANT, symbol: 'Q', en: 'Loss of the stubs', de: 'Verlust der Stichleitungen', expression: 'l·q·t' },
  (length: number, loss: number, hours: Monthly) => byMonth((month) => (length * loss * inMonth(hours, month)) / 1000),
);

const mainsLength = formula(
  {
    ...LENGTH,
    en: 'Length of the mains',
    de: 'Länge der Verteilleitungen',
    expression: '7 + 0.0104·BGF; with circulation twice that, less 1 m',
  },
  (area: number, circulates: boolean) => (circulates ? 13 + 0.0208 * area : 7 + 0.0104 * area),
);
const riserLength = formula(
  {
    ...LENGTH,
    en: 'Length of the risers',
    de: 'Länge der Steigleitungen',
    expression: '0.04·BGF, doubled with circulation',
  },
  (area: number, circulates: boolean) => (circulates ? 0.08 : 0.04) * area,
);
const stubLength = formula(
  {
    ...LENGTH,
    en: 'Length of the stubs',
    de: 'Länge der Stichleitungen',
    expression: '0.16·BGF in dwellings, else 0.048·BGF',
  },
  (area: number, category: number) => (category <= 3 ? 0.16 : 0.048) * area,
);
const standingWater = formula(
  {
    ...PLANT,
    symbol: 'θ',
    unit: '°C',
    en: 'Temperature of pipes without circulation',
    de: 'Temperatur der Leitungen ohne Zirkulation',
    expression: '23 + 37·(1 − e^(−BF/1550)); 1550 is fitted',
  },
  (area: number) => byMonth(() => 23 + 37 * (1 - Math.exp(-area / 1550))),
);

const LARGEST_CHECKED = 700;
const LARGE_NETWORK = caveat(
  `Temperature of pipes without circulation, above ${LARGEST_CHECKED} m²`,
  `Temperatur der Leitungen ohne Zirkulation, über ${LARGEST_CHECKED} m²`,
  PLANT.clause,
);

const sumOf = (symbol: string, en: string, de: string): ReturnType<typeof monthlyTotal> =>
  monthlyTotal({ ...PLANT, symbol, en, de, expression: 'Σ' });
const distribution = sumOf('Q_TW,WV', 'Losses of the hot-water pipes', 'Verteilverluste Warmwasser');
const storage = sumOf('Q_TW,WS', 'Losses of the hot-water store', 'Speicherverluste Warmwasser');
const recoverable = sumOf('Q_TW,beh', 'Recoverable hot-water losses', 'Zurückgewinnbare Verluste Warmwasser');
const heat = sumOf('Q*_TW', 'Heat for hot water, losses included', 'Wärme für Warmwasser mit Verlusten');

export interface HotWaterHeat {
  readonly hours: Quantity<Monthly>;
  readonly circulates: Quantity<boolean>;
  readonly emission: Quantity<Monthly>;
  readonly distribution: Quantity<Monthly>;
  readonly storage: Quantity<Monthly>;
  readonly recoverable: Quantity<Monthly>;
  /** What the generators have to give. */
  readonly heat: Quantity<Monthly>;
}

export interface HotWaterSetting extends PipeTables, Supplied<{ stubLosses: typeof stubLosses }> {
  readonly geometry: Pick<Geometry, 'grossArea' | 'usableArea'>;
  readonly category: Quantity;
  readonly whole: Building['whole'];
}

export function hotWaterHeat(
  network: Network<HotWaterData>,
  profile: Quantity<Profile>,
  surroundings: Surroundings,
  setting: HotWaterSetting,
): HotWaterHeat {
  const { grossArea, usableArea } = setting.geometry;
  const { pipes: listed, supply = 'central' } = network.data;
  const hours = operatingHours(profile);
  const circulates = given(network, 'circulation', supply === 'central' ? undefined : LOCAL);

  let runs: Run[] = statedRuns(network);
  if (!listed && supply === 'central') {
    runs = [
      standardRun(network, 'mains', mainsLength(grossArea, circulates), given(network, 'distribution'), setting),
      standardRun(network, 'risers', riserLength(grossArea, circulates), INSIDE, setting),
    ];
  }
  const standing = because(
    standingWater(usableArea),
    ...((grossArea.value ?? 0) > LARGEST_CHECKED ? [LARGE_NETWORK] : []),
  );
  const trunk = lossesOfRuns(
    runs.filter(({ name }) => name !== 'branches'),
    branch(circulates, (yes) => (yes ? STORED_WATER : standing)),
    hours,
    surroundings,
  );
  const branches = lossesOfRuns(
    runs.filter(({ name }) => name === 'branches'),
    standing,
    hours,
    surroundings,
  );
  const stubs = listed?.some(({ part }) => part === 'branches')
    ? []
    : [
        stubLoss(
          stubLength(grossArea, setting.category),
          setting.stubLosses.at(given(network, 'stubs', PLASTIC)),
          hours,
        ),
      ];
  const store = lossesOfRuns(hotWaterStore(network, grossArea, setting.whole), STORED_WATER, ALL_HOURS, surroundings);

  const losses = {
    emission: tapLoss(usableArea, hours),
    distribution: distribution([...trunk.all, ...branches.all, ...stubs]),
    storage: storage(store.all),
  };
  return {
    hours,
    circulates,
    emission: losses.emission,
    distribution: losses.distribution,
    storage: losses.storage,
    recoverable: recoverable([
      losses.emission,
      ...stubs,
      ...trunk.recoverable,
      ...branches.recoverable,
      ...store.recoverable,
    ]),
    heat: heat([hotWaterNeed(profile, grossArea), losses.emission, losses.distribution, losses.storage]),
  };
}
