import { child, constant, formula, gap, message, pathOf, procedure, type Quantity } from '@baubilanz/kernel';
import { referenceArea } from '@baubilanz/std-iso';
import { ambientTemperatures, notCovered, setAsideAll, SPECIFIC, sumOf, type Stage } from '../common.js';
import { boilerTypes } from '../generators/boiler.js';
import { rateForHotWater } from '../generators/choose.js';
import { unrated, type Rating } from '../generators/rating.js';
import { solarForHotWater, type SolarRating } from '../generators/solar.js';
import { fuelFor, withoutOneNetwork, type Service } from '../service.js';
import { localPipeLengths, ratePipes } from './pipes.js';
import { rateStore } from './store.js';

export interface HotWaterService extends Service {
  /** Losses inside the envelope that help to heat the house. */
  readonly credit: Quantity;
  /** What the generator and the sun have to give. */
  readonly heat: Quantity;
  readonly pipes: Stage;
  readonly store: Stage;
  readonly solar: SolarRating;
  readonly generator: Rating;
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
const WITHOUT_SUN = { ...RULE, symbol: '', unit: '', en: 'No solar plant', de: 'Keine Solaranlage' };
const NO_SOLAR: SolarRating = {
  share: constant(WITHOUT_SUN, 0),
  auxiliary: constant({ ...WITHOUT_SUN, unit: SPECIFIC }, 0),
};

const heatToGenerate = sumOf(
  'q*_TW',
  'Heat for hot water, losses included',
  'Wärme für Warmwasser mit Verlusten',
  CLAUSE,
);
const allCredits = sumOf('q_h,TW', 'Credit from hot water to heating', 'Heizwärmegutschrift des Warmwassers', CLAUSE);
const allAuxiliary = sumOf('q_TW,HE', 'Auxiliary energy for hot water', 'Hilfsenergie Warmwasser', CLAUSE);
const remainder = formula(
  {
    ...RULE,
    symbol: 'α',
    unit: '',
    en: 'Share of the generator',
    de: 'Deckungsanteil des Erzeugers',
    expression: '1 − α_sol',
  },
  (solar: number) => 1 - solar,
);
const byShare = formula(
  {
    ...RULE,
    symbol: 'q_HE',
    en: 'Electricity of the generator',
    de: 'Hilfsenergie des Erzeugers',
    expression: 'α·q_g,HE',
  },
  (share: number, auxiliary: number) => share * auxiliary,
);

const solarNeedsStore = message('warning', 'missing-input', () => ({
  en: 'A solar plant needs a store. What depends on it is undetermined.',
  de: 'Eine Solaranlage braucht einen Speicher. Was von ihm abhängt, bleibt unbestimmt.',
}));

export const hotWaterNeed = procedure('din4701.hotWaterNeed', {}, () => NEED);

export const hotWaterService = procedure(
  'din4701.hotWater',
  {
    area: referenceArea,
    need: hotWaterNeed,
    ambient: ambientTemperatures,
    local: localPipeLengths,
    types: boilerTypes,
  },
  ({ area, need, ambient, local, types }, scope): HotWaterService => {
    const [network, another] = scope.building.hotWater;
    if (!network || another) {
      const unknown = withoutOneNetwork(scope.building, 'hotWater');
      const stage = { loss: unknown, credit: unknown, auxiliary: unknown };
      return {
        fuel: unknown,
        carrier: unknown,
        auxiliary: unknown,
        credit: unknown,
        heat: unknown,
        pipes: stage,
        store: stage,
        solar: { share: unknown, auxiliary: unknown },
        generator: unrated(unknown),
      };
    }
    setAsideAll(network, ['insulation', 'pump', 'pumpPower'], scope);
    setAsideAll(child(network, 'store'), ['pumpPower'], scope);
    const pipes = ratePipes(network, area, ambient, local);
    const store = rateStore(network, area, ambient);
    const heat = heatToGenerate([need, pipes.loss, store.loss]);

    const [collectors, moreCollectors] = network.generators.filter(({ data }) => data.kind === 'solar-thermal');
    let refusal = network.data.store ? undefined : gap(solarNeedsStore(pathOf(network, 'store')));
    if (moreCollectors) refusal = gap(notCovered(moreCollectors.path, 'several solar plants', 'mehreren Solaranlagen'));
    const solarStore = refusal ? { loss: refusal, standardLoss: refusal } : store;
    const solar = collectors ? solarForHotWater(collectors, heat, solarStore, area, scope) : NO_SOLAR;
    const generator = rateForHotWater(network, { area, types, scope });
    const share = remainder(solar.share);
    return {
      fuel: fuelFor(share, generator.expenditure, heat).about(network.data.id),
      carrier: generator.carrier,
      auxiliary: allAuxiliary([pipes.auxiliary, store.auxiliary, solar.auxiliary, byShare(share, generator.auxiliary)]),
      credit: allCredits([pipes.credit, store.credit]),
      heat,
      pipes,
      store,
      solar,
      generator,
    };
  },
);
