import {
  because,
  branch,
  caveat,
  constant,
  formula,
  gap,
  given,
  message,
  pathOf,
  total,
  type HotWaterData,
  type Monthly,
  type Network,
  type Quantity,
} from '@baubilanz/kernel';
import { byMonth, DAYS, DAYS_A_YEAR, inMonth } from '@baubilanz/std-iso';
import { definitionsOf, HOURS, monthly, sumOf } from '../definitions.js';
import { electricPower } from '../heating/pumps.js';
import { around, INSIDE, standardPipe, statedPipes, type Loss, type Pipe, type PipeSetting } from '../pipes.js';
import type { Served } from '../served.js';
import type { Profile } from '../zone/profile.js';
import { storeOf, type Store } from './store.js';

const define = definitionsOf(8, 'distribution');

const demandOf = formula(
  definitionsOf(10, 'dwellings')(
    'Q_w,b kWh/a',
    'Hot-water demand',
    'Nutzwärmebedarf Trinkwarmwasser',
    'q_w,b·A_NGF; q_w,b = max(16.5 − 0.05·A_NGF/dwellings, 8.5) unless the profile fixes it',
    'secondary',
  ),
  ({ hotWater }: Profile, area: number, dwellings: number) => {
    const year = area * (hotWater ?? Math.max(16.5 - (0.05 * area) / Math.max(1, dwellings), 8.5));
    return byMonth((month) => (year * inMonth(DAYS, month)) / DAYS_A_YEAR);
  },
);

export function hotWaterDemand({ profile, area, dwellings }: Served): Quantity<Monthly> {
  return demandOf(profile, area, dwellings);
}

const length = (expression: string): ReturnType<typeof define> =>
  define(
    'L m',
    'Standard length of a hot-water pipe',
    'Standardlänge einer Warmwasserleitung',
    expression,
    'secondary',
  );
const LOOP = ', halved without circulation';
const mainsLength = formula(
  length(`0.11·(A_NGF/n_G)^1.24${LOOP}`),
  (area: number, storeys: number, loop: boolean) => 0.11 * (area / storeys) ** 1.24 * (loop ? 1 : 0.5),
);
const riserLength = formula(
  length(`0.005·A_NGF^1.38${LOOP}`),
  (area: number, loop: boolean) => 0.005 * area ** 1.38 * (loop ? 1 : 0.5),
);
const branchLength = formula(length('0.09·A_NGF'), (area: number) => 0.09 * area);
const LARGEST_CHECKED = 500;
const LARGE_NETWORK = caveat(
  `Standard lengths of hot-water pipes above ${LARGEST_CHECKED} m²`,
  `Standardlängen der Warmwasserleitungen über ${LARGEST_CHECKED} m²`,
  'DIN V 18599-8, distribution',
);
const LOCAL_METRES = { flat: 6, 'two-rooms': 4, 'one-room': 3, 'single-tap': 1 };
const localLength = formula(
  {
    ...length('6, 4, 3 or 1 m for each heater; one heater a dwelling, and one for each 80 m² at least'),
    evidence: 'unconfirmed',
  },
  (supply: keyof typeof LOCAL_METRES, dwellings: number, area: number) =>
    LOCAL_METRES[supply] * Math.max(dwellings, area / 80),
);
const LOCAL = constant(define('', 'The water circulates', 'Mit Zirkulation'), false);

const circulationHours = formula(
  define(
    'z h/d',
    'Hours a day of circulation',
    'Tägliche Laufzeit der Zirkulation',
    '10 + 1/(0.07 + 50/A_NGF), at least 16 with more than two dwellings',
  ),
  (area: number, dwellings: number) => Math.max(dwellings > 2 ? 16 : 0, 10 + 1 / (0.07 + 50 / area)),
);
const LOSS = ['Q_w,d kWh/a', 'Losses of a hot-water pipe', 'Verluste einer Warmwasserleitung'] as const;
const standing = (u: number, room: number): number =>
  u > 0 ? u * Math.max(0, Math.min(57.5, 25 * u ** -0.2) - room) : 0;
const standingLoss = monthly(
  define(...LOSS, 'U·L·(25·U^−0.2 − θ_I)·t'),
  (u: number, metres: number, room: number, hours: number) => (standing(u, room) * metres * hours) / 1000,
);
const loopLoss = monthly(
  define(...LOSS, 'U·L·(57.5 − θ_I) for z hours a day; otherwise half the length as without circulation', 'secondary'),
  (u: number, metres: number, room: number, daily: number, hours: number) =>
    (((u * (57.5 - room) * daily + 0.5 * standing(u, room) * (24 - daily)) / 24) * metres * hours) / 1000,
);
const loopConductance = formula(
  define('H W/K', 'Conductance of a pipe', 'Leitwert einer Leitung', 'U·L'),
  (u: number, metres: number) => u * metres,
);
const wholeLoop = total(define('H W/K', 'Conductance of the loop', 'Leitwert der Zirkulation', 'ΣU·L'));
const pumpPower = formula(
  define(
    'P_el W',
    'Power of the circulation pump',
    'Leistung der Zirkulationspumpe',
    'P·(1.25 + √(200/P))·(1.19, controlled 1.13); P = 0.2778·Δp·flow for a spread of 5 K; Δp = 0.1·2·(L + 2.5 + H) + 13',
    'secondary',
  ),
  (conductance: number, [metres, , height]: readonly [number, number, number], control: string) =>
    electricPower((0.2778 * (0.2 * (metres + 2.5 + height) + 13) * conductance * 0.0375) / (1.15 * 5)) *
    (control === 'controlled' ? 1.13 : 1.19),
);
const UNCONTROLLED = constant<'uncontrolled' | 'controlled'>(
  define('', 'Usual circulation pump', 'Übliche Zirkulationspumpe', '', 'secondary'),
  'uncontrolled',
);
const pumpEnergy = monthly(
  define(
    'W_w,d kWh/a',
    'Electricity of the circulation pump',
    'Hilfsenergie der Zirkulationspumpe',
    'P_el·z·days',
    'secondary',
  ),
  (power: number, daily: number, hours: number) => (power * daily * hours) / 24_000,
);

const distribution = sumOf('Q_w,d', 'Losses of the hot-water pipes', 'Verluste der Warmwasserleitungen');
const gains = sumOf('Q_I,w', 'Gains from the hot-water system', 'Wärmeeinträge des Trinkwarmwassers');
const output = sumOf('Q_w,outg', 'Heat of the generators for hot water', 'Erzeugernutzwärme Trinkwarmwasser');

const noLoop = message('warning', 'missing-input', () => ({
  en: 'Water circulates only in mains and risers, and this network has none. What depends on it is undetermined.',
  de: 'Wasser zirkuliert nur in Verteil- und Steigleitungen, und dieses Netz hat keine. Was davon abhängt, bleibt unbestimmt.',
}));

function pipesOf(network: Network<HotWaterData>, circulates: Quantity<boolean>, setting: PipeSetting): Pipe[] {
  if (network.data.pipes) return statedPipes(network);
  const { storeys, dwellings } = setting;
  const area = (setting.area.value ?? 0) > LARGEST_CHECKED ? because(setting.area, LARGE_NETWORK) : setting.area;
  if ((network.data.supply ?? 'central') !== 'central') {
    const supply = given(network, 'supply') as Quantity<keyof typeof LOCAL_METRES>;
    return [standardPipe(network, 'branches', localLength(supply, dwellings, area), INSIDE, setting)];
  }
  return [
    standardPipe(network, 'mains', mainsLength(area, storeys, circulates), given(network, 'distribution'), setting),
    standardPipe(network, 'risers', riserLength(area, circulates), INSIDE, setting),
    standardPipe(network, 'branches', branchLength(area), INSIDE, setting),
  ];
}

/** The way from the taps to the generators, in kWh. */
export interface HotWater {
  readonly distribution: Quantity<Monthly>;
  readonly store: Store;
  readonly gains: Quantity<Monthly>;
  readonly output: Quantity<Monthly>;
  readonly pumps: readonly Quantity<Monthly>[];
}

export function hotWaterOf(network: Network<HotWaterData>, demand: Quantity<Monthly>, setting: PipeSetting): HotWater {
  const circulates = given(
    network,
    'circulation',
    (network.data.supply ?? 'central') === 'central' ? undefined : LOCAL,
  );
  const daily = circulationHours(setting.area, setting.dwellings);
  const pipes = pipesOf(network, circulates, setting);
  const losses = pipes.map(({ section, u, length: metres, place }): Loss => {
    const room = around(place, setting, section !== 'mains');
    const heat = branch(circulates, (yes) =>
      yes && section !== 'branches' ? loopLoss(u, metres, room, daily, HOURS) : standingLoss(u, metres, room, HOURS),
    );
    return { heat: heat.about(section), inside: place.value === 'inside' };
  });
  const loopless = circulates.value && pipes.every(({ section }) => section === 'branches');
  const inPipes = loopless ? gap(noLoop(pathOf(network, 'circulation'))) : distribution(losses.map(({ heat }) => heat));
  const store = storeOf(network, demand, circulates, setting);
  const loop = (): Quantity =>
    wholeLoop(
      pipes.filter(({ section }) => section !== 'branches').map(({ u, length: metres }) => loopConductance(u, metres)),
    );
  return {
    distribution: inPipes,
    store,
    gains: gains([...losses, store].filter(({ inside }) => inside).map(({ heat }) => heat)),
    output: output([demand, inPipes, store.heat]),
    pumps: circulates.value
      ? [
          pumpEnergy(
            given(network, 'pumpPower', pumpPower(loop(), setting.shape, given(network, 'pump', UNCONTROLLED))),
            daily,
            HOURS,
          ),
        ]
      : [],
  };
}
