import { child, constant, formula, procedure, type Monthly, type Quantity } from '@baubilanz/kernel';
import { annual, heatingDemand, referenceArea } from '@baubilanz/std-iso';
import { ambientTemperatures, setAsideAll, SPECIFIC, sumOf, type Stage } from '../common.js';
import { boilerTypes } from '../generators/boiler.js';
import { rateForHeating } from '../generators/choose.js';
import { unrated, type Rating } from '../generators/rating.js';
import { hotWaterService } from '../hot-water/service.js';
import { fuelFor, withoutOneNetwork, type Service } from '../service.js';
import { ventilationService } from '../ventilation.js';
import { rateBuffer } from './buffer.js';
import { circuitOf, circuitTypes } from './circuit.js';
import { emissionLosses, rateEmission } from './emission.js';
import { ratePipes } from './pipes.js';

export interface HeatingService extends Service {
  /** What the generator has to give. */
  readonly heat: Quantity;
  readonly emission: Quantity;
  readonly pipes: Omit<Stage, 'credit'>;
  readonly buffer: Omit<Stage, 'credit'>;
  readonly generator: Rating;
}

const CLAUSE = 'DIN V 4701-10, section 4, heating';
const RULE = { unit: SPECIFIC, clause: CLAUSE, evidence: 'reproduced' } as const;

const perArea = formula(
  { ...RULE, symbol: 'q_h', en: 'Heating demand per area', de: 'Heizwärmebedarf je Fläche', expression: 'Q_h/A_N' },
  (demand: Monthly, area: number) => annual(demand) / area,
);
const heatToGenerate = formula(
  {
    ...RULE,
    symbol: 'q*_H',
    en: 'Heat for heating, losses included',
    de: 'Wärme für Heizung mit Verlusten',
    expression: 'max(0, q_h − q_h,TW − q_h,L) + q_ce + q_H,d + q_H,s',
  },
  (demand: number, fromWater: number, fromAir: number, emission: number, pipes: number, buffer: number) =>
    Math.max(0, demand - fromWater - fromAir) + emission + pipes + buffer,
);
const WHOLE = constant(
  { ...RULE, symbol: 'α', unit: '', en: 'Share of the only generator', de: 'Deckungsanteil des einzigen Erzeugers' },
  1,
);
const allAuxiliary = sumOf('q_H,HE', 'Auxiliary energy for heating', 'Hilfsenergie Heizung', CLAUSE);

export const heatingService = procedure(
  'din4701.heating',
  {
    area: referenceArea,
    heatingDemand,
    hotWaterService,
    ventilationService,
    ambient: ambientTemperatures,
    circuitTypes,
    emissionLosses,
    types: boilerTypes,
  },
  (needs, scope): HeatingService => {
    const { area, ambient, types } = needs;
    const [network, another] = scope.building.heating;
    const demand = perArea(needs.heatingDemand, area);
    if (!network || another) {
      const unknown = withoutOneNetwork(scope.building, 'heating');
      const stage = { loss: unknown, auxiliary: unknown };
      return {
        fuel: fuelFor(WHOLE, unknown, demand),
        carrier: unknown,
        auxiliary: unknown,
        heat: unknown,
        emission: unknown,
        pipes: stage,
        buffer: stage,
        generator: unrated(unknown),
      };
    }
    setAsideAll(network, ['insulation', 'pumpPower', 'balancing', 'certifiedControl'], scope);
    setAsideAll(child(network, 'store'), ['pumpPower'], scope);
    const circuit = circuitOf(network, area, needs.circuitTypes);
    const emission = rateEmission(network, needs.emissionLosses);
    const pipes = ratePipes(network, circuit, area, ambient);
    const buffer = rateBuffer(network, circuit, area, ambient);
    const generator = rateForHeating(network, circuit, { area, types, scope });
    const heat = heatToGenerate(
      demand,
      needs.hotWaterService.credit,
      needs.ventilationService.credit,
      emission,
      pipes.loss,
      buffer.loss,
    );
    return {
      fuel: fuelFor(WHOLE, generator.expenditure, heat).about(network.data.id),
      carrier: generator.carrier,
      auxiliary: allAuxiliary([pipes.auxiliary, buffer.auxiliary, generator.auxiliary]),
      heat,
      emission,
      pipes,
      buffer,
      generator,
    };
  },
);
