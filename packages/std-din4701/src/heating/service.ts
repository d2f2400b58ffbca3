import {
  child,
  constant,
  formula,
  procedure,
  type HeatingData,
  type Monthly,
  type Quantity,
  type Scope,
  type Supplied,
} from '@baubilanz/kernel';
import { annual, heatingDemand, referenceArea } from '@baubilanz/std-iso/internal';
import { byFormulas, evaluation, LOSS_DIGITS } from '../annex-c.js';
import { servedBy, type Served } from '../areas.js';
import {
  ambientTemperatures,
  setAsideAll,
  setAsideInsulation,
  SPECIFIC,
  sumOf,
  tooOld,
  unratedStage,
  type Stage,
} from '../common.js';
import { generatorSetting } from '../generators/choose.js';
import { collectorTypes } from '../generators/collectors.js';
import { generate, type Source } from '../generators/generation.js';
import { collectorsOf, solarForHeating, type SolarRating } from '../generators/solar.js';
import { hotWaterService } from '../hot-water/service.js';
import { combined, unratedService, type Service, type Strand } from '../service.js';
import { substitutes } from '../substitutes.js';
import { ventilationService } from '../ventilation/service.js';
import { rateBuffer } from './buffer.js';
import { circuitOf, circuitTypes, type Circuit } from './circuit.js';
import { emissionLosses, rateEmission } from './emission.js';
import { circulatingPump, pipeLoss } from './pipes.js';
import { printedPipeLoss, printedPipeLosses } from './printed-pipes.js';
import { heaterOf, strandsOf } from './strands.js';

type Losses = Omit<Stage, 'credit'>;

export interface HeatingStrand extends Strand {
  readonly emission: Quantity;
  readonly pipes: Losses;
  readonly buffer: Losses;
  readonly solar: SolarRating | undefined;
  readonly sources: readonly Source[];
}

export interface HeatingService extends Service {
  readonly strands: readonly HeatingStrand[];
}

const CLAUSE = 'DIN V 4701-10, section 4, heating';
const RULE = { unit: SPECIFIC, clause: CLAUSE, evidence: 'reproduced' } as const;

const perArea = formula(
  { ...RULE, symbol: 'q_h', en: 'Heating demand per area', de: 'Heizwärmebedarf je Fläche', expression: 'Q_h/A_N' },
  (demand: Monthly, area: number) => annual(demand) / area,
);
const afterCredits = formula(
  {
    ...RULE,
    symbol: 'q_h,H',
    en: 'Demand that is left for the heating',
    de: 'Restwärmebedarf der Heizung',
    expression: 'max(0, q_h − q_h,TW − q_h,L)',
  },
  (demand: number, fromWater: number, fromAir: number) => Math.max(0, demand - fromWater - fromAir),
);
const heatToGenerate = sumOf('q*_H', 'Heat for heating, losses included', 'Wärme für Heizung mit Verlusten', CLAUSE);
const allAuxiliary = sumOf('q_H,HE', 'Auxiliary energy for heating', 'Hilfsenergie Heizung', CLAUSE);
const NOTHING = constant({ ...RULE, symbol: 'q', en: 'No such part', de: 'Kein solches Anlagenteil' }, 0);
const ABSENT: Losses = { loss: NOTHING, auxiliary: NOTHING };

const OF_WATER = [
  'emitter',
  'flow',
  'return',
  'distribution',
  'risers',
  'risersAtOuterWalls',
  'pipes',
  'pump',
  'pumpPower',
  'store',
] as const;

const NEEDS = {
  area: referenceArea,
  heatingDemand,
  hotWaterService,
  ventilationService,
  ambient: ambientTemperatures,
  circuitTypes,
  emissionLosses,
  printedPipeLosses,
  collectorTypes,
  substitutes,
  evaluate: evaluation,
  generators: generatorSetting,
};
type Setting = Supplied<typeof NEEDS>;

function pipesOf(
  { network, area, unitArea }: Served<HeatingData>,
  circuit: Circuit,
  setting: Setting,
  scope: Scope,
): Losses {
  const other = setting.substitutes.heatingPipes?.(network, area) ?? unratedStage(tooOld(network));
  if (other) return other;
  setAsideInsulation(network, scope);
  const { pipes, pumpPower } = network.data;
  const [forPipes, forPump] = [
    pipes ? byFormulas : setting.evaluate,
    pumpPower === undefined ? setting.evaluate : byFormulas,
  ];
  // The standard has no default layout for a flat, so the pipes are those of a central network. Each flat has its pump.
  const printed =
    forPipes === byFormulas ? undefined : printedPipeLoss(network, circuit, area, setting.printedPipeLosses);
  return {
    loss:
      printed ?? forPipes(area, { loss: 1 }, (at) => ({ loss: pipeLoss(network, circuit, at, setting.ambient) })).loss,
    auxiliary: forPump(unitArea, { auxiliary: 2 }, (at) => ({ auxiliary: circulatingPump(network, circuit, at) }))
      .auxiliary,
  };
}

function bufferOf({ network, area, unitArea }: Served<HeatingData>, circuit: Circuit, setting: Setting): Losses {
  const { store } = network.data;
  if (!store) return ABSENT;
  const evaluate = (store.volume ?? store.standbyLoss ?? store.pumpPower) === undefined ? setting.evaluate : byFormulas;
  return (
    setting.substitutes.buffer?.(network, area) ??
    unratedStage(tooOld(child(network, 'store'))) ??
    evaluate(unitArea, LOSS_DIGITS, (at) => rateBuffer(network, circuit, at, setting.ambient))
  );
}

function solarOf(served: Served<HeatingData>, setting: Setting, scope: Scope): SolarRating | undefined {
  const [collectors, refusal] = collectorsOf(served.network);
  if (!collectors) return undefined;
  if (refusal) return { collectors, share: refusal, auxiliary: refusal };
  return solarForHeating(collectors, served.areaOf(collectors), setting.collectorTypes, scope);
}

function strandOf(served: Served<HeatingData>, demand: Quantity, setting: Setting, scope: Scope): HeatingStrand {
  const { network, share, area } = served;
  const heater = heaterOf(network);
  const circuit = heater === 'water' ? circuitOf(network, setting.circuitTypes) : undefined;
  const emission =
    setting.substitutes.emission?.(network, area) ?? rateEmission(network, heater, setting.emissionLosses);
  const pipes = circuit ? pipesOf(served, circuit, setting, scope) : ABSENT;
  const buffer = circuit ? bufferOf(served, circuit, setting) : ABSENT;
  const heat = heatToGenerate([demand, emission, pipes.loss, buffer.loss]);
  const solar = solarOf(served, setting, scope);
  const task = { duty: { service: 'heating', network }, heat, circuit } as const;
  const { outputs, sources, fuel, auxiliaries } = generate(served, task, solar, setting.generators, scope);
  const auxiliary = allAuxiliary([pipes.auxiliary, buffer.auxiliary, ...auxiliaries]);
  return { share, heat, fuel, auxiliary, outputs, sources, emission, pipes, buffer, solar };
}

export const heatingService = procedure('din4701.heating', NEEDS, (setting, scope): HeatingService => {
  const { building } = scope;
  const served = servedBy(building, 'heating', building.heating, setting.area, ({ perFlat }) => perFlat === true);
  if ('inputs' in served) return { ...unratedService(served), strands: [] };
  for (const network of building.heating) {
    setAsideAll(network, ['balancing', 'certifiedControl', 'pumpManagement'], scope);
    const heater = heaterOf(network);
    if (heater !== 'water') setAsideAll(network, [...OF_WATER, 'insulation', 'insulatedLater', 'control'], scope);
    if (heater === 'stove') setAsideAll(network, ['emittersAtInnerWalls'], scope);
  }
  const own = perArea(setting.heatingDemand, setting.area);
  const demand = afterCredits(own, setting.hotWaterService.credit, setting.ventilationService.credit);
  const strands = served.flatMap((one) => strandsOf(one, building)).map((one) => strandOf(one, demand, setting, scope));
  const { heat, fuel, auxiliary, outputs } = combined(strands);
  return { heat, fuel, auxiliary, outputs, strands };
});
