import {
  cite,
  formula,
  given,
  table,
  type HeatingData,
  type Monthly,
  type Network,
  type Quantity,
  type Supplied,
} from '@baubilanz/kernel';
import { byMonth, DAYS, energyOf, inMonth, monthlyTotal } from '@baubilanz/std-iso/internal';
import { seasonShare, type Balance } from '../balance/heating.js';
import { uncovered } from '../balance/season.js';
import type { Geometry } from '../building/geometry.js';
import type { Profile } from '../building/profiles.js';
import {
  INSIDE,
  lossesOfRuns,
  PLANT,
  standardRun,
  statedRuns,
  type PipeTables,
  type Run,
  type Surroundings,
} from './pipes.js';
import { BUFFERED_WATER, bufferStore } from './stores.js';

type Emitter = NonNullable<HeatingData['emitter']>;

const LENGTH = { ...PLANT, symbol: 'l', unit: 'm' };
const TEMPERATURE = { ...PLANT, unit: '°C' };

// Certificates print the sum of this and the emitter's part; three of the sums are reproduced.
export const controlLosses = table<NonNullable<HeatingData['control']>, number>(
  'oib.controlLosses',
  { ...PLANT, symbol: 'q_R', unit: 'W/m²', en: 'Emission loss of the control', de: 'Abgabeverlust der Regelung' },
  {
    manual: 1.83,
    'zone-thermostat': 0.88,
    optimising: 0.38,
    electronic: cite(0.58, 'unconfirmed'),
    'thermostat-1k': cite(1.25, 'unconfirmed'),
    'thermostat-2k': cite(1.25, 'unconfirmed'),
  },
);

const sumOf = (symbol: string, en: string, de: string): ReturnType<typeof monthlyTotal> =>
  monthlyTotal({ ...PLANT, symbol, en, de, expression: 'Σ' });
const withHotWater = sumOf('Q_g', 'Gains with those of the hot water', 'Gewinne mit denen des Warmwassers');
const distribution = sumOf('Q_H,WV', 'Losses of the heating pipes', 'Verteilverluste Raumheizung');
const storage = sumOf('Q_H,WS', 'Losses of the buffer', 'Speicherverluste Raumheizung');
const recoverable = sumOf('Q_H,beh', 'Recoverable heating losses', 'Zurückgewinnbare Verluste Raumheizung');
const heat = sumOf('Q*_H', 'Heat for heating, losses included', 'Wärme für Raumheizung mit Verlusten');

const operatingHours = formula(
  {
    ...PLANT,
    symbol: 't',
    unit: 'h/a',
    en: 'Operating hours of the heating',
    de: 'Betriebsstunden der Raumheizung',
    expression: 'f_H·days·hours of heating',
  },
  (season: Monthly, { heatingHours }: Profile) =>
    byMonth((month) => inMonth(season, month) * inMonth(DAYS, month) * heatingHours),
);
const emissionLoss = formula(
  {
    ...PLANT,
    symbol: 'Q_H,WA',
    en: 'Emission loss',
    de: 'Abgabeverlust Raumheizung',
    expression: '(q_R + 0.25 for radiators or 0.5 for surfaces)·BF·t',
  },
  (control: number, emitter: Emitter, area: number, hours: Monthly) =>
    byMonth((month) => ((control + (emitter === 'radiators' ? 0.25 : 0.5)) * area * inMonth(hours, month)) / 1000),
);
const heatingLimit = formula(
  {
    ...TEMPERATURE,
    symbol: 'θ_HG',
    en: 'Heating limit',
    de: 'Heizgrenztemperatur',
    expression: 'θ_i − a/(a + 1)·Q_g/((L_T + L_V)·t)',
  },
  ({ indoors }: Profile, gains: Monthly, parameter: Monthly, transmission: number, ventilation: Monthly) =>
    byMonth(
      (month) =>
        indoors -
        inMonth(gains, month) /
          (1 + 1 / inMonth(parameter, month)) /
          energyOf(transmission + inMonth(ventilation, month), month),
    ),
);
const curveShare = formula(
  {
    ...PLANT,
    symbol: 'x',
    unit: '',
    en: 'Place on the heating curve',
    de: 'Lage auf der Heizkurve',
    expression: '((θ_HG − θ_e)/(θ_HG − θ_ne))^(1/n); n = 1.3 for radiators, else 1.1',
  },
  (limit: Monthly, outdoors: Monthly, design: number, emitter: Emitter) =>
    byMonth((month) => {
      const [needed, greatest] = [inMonth(limit, month) - inMonth(outdoors, month), inMonth(limit, month) - design];
      if (needed <= 0) return 0;
      return needed >= greatest ? 1 : (needed / greatest) ** (emitter === 'radiators' ? 1 / 1.3 : 1 / 1.1);
    }),
);
const alongCurve = (indoors: number, design: number, share: Monthly): Monthly =>
  byMonth((month) => indoors + Math.max(0, design - indoors) * inMonth(share, month));
const meanWater = formula(
  {
    ...TEMPERATURE,
    symbol: 'θ',
    en: 'Mean water temperature',
    de: 'Mittlere Heizkreistemperatur',
    expression: 'θ_i + ((flow + return)/2 − θ_i)·x',
  },
  ({ indoors }: Profile, flow: number, returning: number, share: Monthly) =>
    alongCurve(indoors, (flow + returning) / 2, share),
);
const flowWater = formula(
  {
    ...TEMPERATURE,
    symbol: 'θ_VL',
    en: 'Flow temperature',
    de: 'Vorlauftemperatur',
    expression: 'θ_i + (flow − θ_i)·x',
    evidence: 'unconfirmed',
  },
  ({ indoors }: Profile, flow: number, share: Monthly) => alongCurve(indoors, flow, share),
);

const mainsLength = formula(
  { ...LENGTH, en: 'Length of the mains', de: 'Länge der Verteilleitungen', expression: '7.5 + 0.0384·BGF' },
  (area: number) => 7.5 + 0.0384 * area,
);
const riserLength = formula(
  { ...LENGTH, en: 'Length of the risers', de: 'Länge der Steigleitungen', expression: '0.08·BGF' },
  (area: number) => 0.08 * area,
);
const branchLength = formula(
  {
    ...LENGTH,
    en: 'Length of the branches',
    de: 'Länge der Anbindeleitungen',
    expression: '0.56·BGF for radiators, else 0.28·BGF',
  },
  (area: number, emitter: Emitter) => (emitter === 'radiators' ? 0.56 : 0.28) * area,
);

const remainingDemand = formula(
  {
    ...PLANT,
    symbol: 'Q_h',
    en: 'Heating demand after the recovered losses',
    de: 'Heizwärmebedarf nach den zurückgewonnenen Verlusten',
    expression: 'f_H·(Q_l − η·(Q_g + Q_H,beh/f_H))',
  },
  (losses: Monthly, gains: Monthly, recovered: Monthly, parameter: Monthly, season: Monthly) =>
    byMonth((month) => {
      const share = inMonth(season, month);
      return share > 0
        ? share *
            uncovered(
              inMonth(losses, month),
              inMonth(gains, month) + inMonth(recovered, month) / share,
              inMonth(parameter, month),
            )
        : 0;
    }),
);

export interface SpaceHeat {
  readonly flow: Quantity<Monthly>;
  /** False for heaters that stand in the rooms. */
  readonly hasWater: boolean;
  readonly emission: Quantity<Monthly>;
  readonly distribution: Quantity<Monthly>;
  readonly storage: Quantity<Monthly>;
  readonly recoverable: Quantity<Monthly>;
  /** What the generator has to give. */
  readonly heat: Quantity<Monthly>;
}

export interface SpaceHeatSetting extends PipeTables, Supplied<{ controlLosses: typeof controlLosses }> {
  readonly geometry: Pick<Geometry, 'grossArea' | 'usableArea'>;
}

function runsOf(network: Network<HeatingData>, setting: SpaceHeatSetting): Run[] {
  if (network.data.pipes) return statedRuns(network);
  const area = setting.geometry.grossArea;
  return [
    standardRun(network, 'mains', mainsLength(area), given(network, 'distribution'), setting),
    standardRun(network, 'risers', riserLength(area), given(network, 'risers'), setting),
    standardRun(network, 'branches', branchLength(area, given(network, 'emitter')), INSIDE, setting),
  ];
}

/** `fromHotWater` is the recoverable loss of the hot water, and `power` the generator's output in kW. */
export function spaceHeat(
  network: Network<HeatingData>,
  balance: Balance,
  fromHotWater: Quantity<Monthly>,
  power: Quantity,
  surroundings: Surroundings,
  setting: SpaceHeatSetting,
): SpaceHeat {
  const { profile, outdoors, design, transmission, ventilation } = balance.conditions;
  const emitter = given(network, 'emitter');
  const gains = withHotWater([balance.gains, fromHotWater]);
  const season = seasonShare(gains, balance.losses, balance.parameter);
  const hours = operatingHours(season, profile);
  const share = curveShare(
    heatingLimit(profile, gains, balance.parameter, transmission, ventilation),
    outdoors,
    design,
    emitter,
  );
  const hasWater = network.data.flow !== undefined || network.generators.some(({ data }) => data.kind !== 'electric');

  const emission = emissionLoss(
    setting.controlLosses.at(given(network, 'control')),
    emitter,
    setting.geometry.usableArea,
    hours,
  );
  const water = meanWater(profile, given(network, 'flow'), given(network, 'return'), share);
  const pipes = lossesOfRuns(hasWater ? runsOf(network, setting) : [], water, hours, surroundings);
  const buffer = lossesOfRuns(bufferStore(network, power), BUFFERED_WATER, hours, surroundings);
  const [inPipes, inBuffer] = [distribution(pipes.all), storage(buffer.all)];
  const recovered = recoverable([emission, ...pipes.recoverable, ...buffer.recoverable]);
  return {
    flow: flowWater(profile, given(network, 'flow'), share),
    hasWater,
    emission,
    distribution: inPipes,
    storage: inBuffer,
    recoverable: recovered,
    heat: heat([
      remainingDemand(balance.losses, gains, recovered, balance.parameter, season),
      emission,
      inPipes,
      inBuffer,
    ]),
  };
}
