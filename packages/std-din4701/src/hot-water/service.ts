import {
  child,
  constant,
  formula,
  gap,
  message,
  pathOf,
  procedure,
  type HotWaterData,
  type Quantity,
  type Scope,
  type Supplied,
} from '@baubilanz/kernel';
import { referenceArea } from '@baubilanz/std-iso/internal';
import { byFormulas, evaluation, STAGE_DIGITS } from '../annex-c.js';
import { servedBy, weighted, type Served } from '../areas.js';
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
import { isElectric, isSolar } from '../generators/rating.js';
import { collectorsOf, isSmallSolarPlant, solarForHotWater, type SolarRating } from '../generators/solar.js';
import { combined, unratedService, type Service, type Strand } from '../service.js';
import { substitutes } from '../substitutes.js';
import { localPipeLengths, ratePipes } from './pipes.js';
import { NO_STORE, rateStore, type StoreStage } from './store.js';

export interface HotWaterStrand extends Strand {
  readonly credit: Quantity;
  readonly pipes: Stage;
  readonly store: Stage;
  readonly solar: SolarRating | undefined;
  readonly sources: readonly Source[];
}

export interface HotWaterService extends Service {
  /** Losses inside the envelope that help to heat the house. */
  readonly credit: Quantity;
  readonly strands: readonly HotWaterStrand[];
}

const CLAUSE = 'DIN V 4701-10, section 4, hot water';
const RULE = { unit: SPECIFIC, clause: CLAUSE, evidence: 'reproduced' } as const;

const NEED = constant(
  {
    ...RULE,
    symbol: 'q_tw',
    en: 'Hot-water need per area',
    de: 'Trinkwarmwasser-Wärmebedarf je Fläche',
    clause: 'EnEV Anlage 1 Nr. 2.2',
    evidence: 'text',
  },
  12.5,
);

const heatToGenerate = sumOf(
  'q*_TW',
  'Heat for hot water, losses included',
  'Wärme für Warmwasser mit Verlusten',
  CLAUSE,
);
const allCredits = sumOf('q_h,TW', 'Credit from hot water to heating', 'Heizwärmegutschrift des Warmwassers', CLAUSE);
const allAuxiliary = sumOf('q_TW,HE', 'Auxiliary energy for hot water', 'Hilfsenergie Warmwasser', CLAUSE);
const shareOfYield = formula(
  {
    ...RULE,
    symbol: 'α_sol',
    unit: '',
    en: 'Solar share of the hot water',
    de: 'Solarer Deckungsanteil Warmwasser',
    expression: 'min(1, q_sol/q*_TW)',
  },
  (solar: number, heat: number) => Math.min(1, solar / heat),
);

const solarNeedsStore = message('warning', 'missing-input', () => ({
  en: 'A solar plant needs a store. What depends on it is undetermined.',
  de: 'Eine Solaranlage braucht einen Speicher. Was von ihm abhängt, bleibt unbestimmt.',
}));

export const hotWaterNeed = procedure('din4701.hotWaterNeed', {}, () => NEED);

const NEEDS = {
  area: referenceArea,
  need: hotWaterNeed,
  ambient: ambientTemperatures,
  local: localPipeLengths,
  collectorTypes,
  isSmallSolarPlant,
  substitutes,
  evaluate: evaluation,
  generators: generatorSetting,
};
type Setting = Supplied<typeof NEEDS>;

const isLocal = ({ supply = 'central' }: HotWaterData): boolean => supply !== 'central';

function pipesOf({ network, area }: Served<HotWaterData>, setting: Setting, scope: Scope): Stage {
  const other = setting.substitutes.hotWaterPipes?.(network, area) ?? unratedStage(tooOld(network));
  if (other) return other;
  const { pipes, pumpPower, circulation } = network.data;
  setAsideInsulation(network, scope);
  setAsideAll(network, ['pump', 'stubs'], scope);
  if (!circulation) setAsideAll(network, ['pumpPower'], scope);
  if (!pipes && isLocal(network.data)) setAsideAll(network, ['distribution', 'sharedServiceWall'], scope);
  const evaluate = pipes || (circulation && pumpPower !== undefined) ? byFormulas : setting.evaluate;
  return evaluate(area, STAGE_DIGITS, (at) => ratePipes(network, at, setting.ambient, setting.local));
}

function storeOf({ network, area, unitArea }: Served<HotWaterData>, setting: Setting, scope: Scope): StoreStage {
  const { store, supply } = network.data;
  if (!store) return NO_STORE;
  const part = child(network, 'store');
  const other = setting.substitutes.hotWaterStore?.(network, area) ?? unratedStage(tooOld(part));
  if (other) return { ...other, standardLoss: other.loss };
  const fired = network.generators.filter((generator) => !isSolar(generator));
  const electric = fired.every(isElectric);
  if (electric || fired.some(({ data }) => data.kind === 'gas-water-heater')) setAsideAll(part, ['pumpPower'], scope);
  const evaluate = (store.volume ?? store.standbyLoss ?? store.pumpPower) === undefined ? setting.evaluate : byFormulas;
  // Small electric stores go by the area, whatever the number of flats.
  const served = electric && supply !== 'flat' ? area : unitArea;
  return evaluate(served, { ...STAGE_DIGITS, standardLoss: 1 }, (at) => rateStore(network, at, setting.ambient));
}

function solarOf(
  served: Served<HotWaterData>,
  heat: Quantity,
  store: StoreStage,
  setting: Setting,
  scope: Scope,
): SolarRating | undefined {
  const { network } = served;
  const [collectors, several] = collectorsOf(network);
  if (!collectors) return undefined;
  const refusal = several ?? (network.data.store ? undefined : gap(solarNeedsStore(pathOf(network, 'store'))));
  if (refusal) return { collectors, share: refusal, auxiliary: refusal };
  const other = setting.substitutes.solarYield?.(collectors, network, served.area);
  if (other) return { collectors, share: shareOfYield(other.heat, heat), auxiliary: other.auxiliary };
  return solarForHotWater(
    collectors,
    heat,
    store,
    served.areaOf(collectors),
    setting.collectorTypes,
    setting.isSmallSolarPlant,
    scope,
  );
}

function strandOf(served: Served<HotWaterData>, setting: Setting, scope: Scope): HotWaterStrand {
  const { network, share } = served;
  const pipes = pipesOf(served, setting, scope);
  const store = storeOf(served, setting, scope);
  const heat = heatToGenerate([setting.need, pipes.loss, store.loss]);
  const solar = solarOf(served, heat, store, setting, scope);
  const task = { duty: { service: 'hotWater', network }, heat, circuit: undefined } as const;
  const { outputs, sources, fuel, auxiliaries } = generate(served, task, solar, setting.generators, scope);
  const auxiliary = allAuxiliary([pipes.auxiliary, store.auxiliary, ...auxiliaries]);
  const credit = allCredits([pipes.credit, store.credit]);
  return { share, heat, fuel, auxiliary, outputs, sources, credit, pipes, store, solar };
}

export const hotWaterService = procedure('din4701.hotWater', NEEDS, (setting, scope): HotWaterService => {
  const { building } = scope;
  const served = servedBy(building, 'hotWater', building.hotWater, setting.area, isLocal);
  if ('inputs' in served) return { ...unratedService(served), credit: served, strands: [] };
  const strands = served.map((one) => strandOf(one, setting, scope));
  const credits = strands.map(({ share, credit }) => weighted(share, credit));
  const credit = credits[0] && credits.length === 1 ? credits[0] : allCredits(credits);
  const { heat, fuel, auxiliary, outputs } = combined(strands);
  return { heat, fuel, auxiliary, outputs, credit, strands };
});
