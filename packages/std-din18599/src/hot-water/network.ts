import {
  branch,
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
import { definitionsOf, monthly, sumOf } from '../definitions.js';
import { electricPower } from '../heating/pumps.js';
import {
  around,
  INSIDE,
  standardPipe,
  statedPipes,
  type Loss,
  type Pipe,
  type PipeSetting,
  type Section,
} from '../pipes.js';
import { storeOf, type Store } from './store.js';

const define = definitionsOf(8, 'distribution');

export const length = (expression: string): ReturnType<typeof define> =>
  define(
    'L m',
    'Standard length of a hot-water pipe',
    'Standardlänge einer Warmwasserleitung',
    expression,
    'secondary',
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

/** What the use of a building decides about a network. */
export interface TapLayout {
  readonly area: Quantity;
  /** How many there are, unless the supply is central. */
  readonly heaters: Quantity;
  /** Those of the days on which it is kept hot, and of these the hours a day of circulation. */
  readonly hours: Quantity<Monthly>;
  readonly daily: Quantity;
  /** m from all local heaters to their taps, in place of the standard length. */
  readonly local?: Quantity;
  /** Standard lengths of a central network, in m. */
  lengths(circulates: Quantity<boolean>): Readonly<Record<Section, Quantity>>;
}

function pipesOf(
  network: Network<HotWaterData>,
  circulates: Quantity<boolean>,
  layout: TapLayout,
  setting: PipeSetting,
): Pipe[] {
  if (network.data.pipes) return statedPipes(network);
  if ((network.data.supply ?? 'central') !== 'central') {
    const supply = given(network, 'supply') as Quantity<keyof typeof LOCAL_METRES>;
    return [
      standardPipe(
        network,
        'branches',
        layout.local ?? localLength(supply, layout.heaters, layout.area),
        INSIDE,
        setting,
      ),
    ];
  }
  const { mains, risers, branches } = layout.lengths(circulates);
  return [
    standardPipe(network, 'mains', mains, given(network, 'distribution'), setting),
    standardPipe(network, 'risers', risers, INSIDE, setting),
    standardPipe(network, 'branches', branches, INSIDE, setting),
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

export function hotWaterOf(
  network: Network<HotWaterData>,
  demand: Quantity<Monthly>,
  setting: PipeSetting,
  layout: TapLayout,
): HotWater {
  const circulates = given(
    network,
    'circulation',
    (network.data.supply ?? 'central') === 'central' ? undefined : LOCAL,
  );
  const { daily, hours } = layout;
  const pipes = pipesOf(network, circulates, layout, setting);
  const losses = pipes.map(({ section, u, length: metres, place }): Loss => {
    const room = around(place, setting, section !== 'mains');
    const heat = branch(circulates, (yes) =>
      yes && section !== 'branches' ? loopLoss(u, metres, room, daily, hours) : standingLoss(u, metres, room, hours),
    );
    return { heat: heat.about(section), inside: place.value === 'inside' };
  });
  const loopless = circulates.value && pipes.every(({ section }) => section === 'branches');
  const inPipes = loopless ? gap(noLoop(pathOf(network, 'circulation'))) : distribution(losses.map(({ heat }) => heat));
  const store = storeOf(network, demand, circulates, setting, layout);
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
            hours,
          ),
        ]
      : [],
  };
}
