import {
  because,
  blockedBy,
  constant,
  formula,
  gap,
  given,
  message,
  procedure,
  type Building,
  type Monthly,
  type Network,
  type Quantity,
} from '@baubilanz/kernel';
import { climate, type Climate } from '@baubilanz/std-iso/internal';
import { definitionsOf, notCovered, NOTHING, scaled, sumOf } from './definitions.js';
import { standardEdition } from './editions.js';
import { fixedPoint, MOST_ROUNDS } from './fixed-point.js';
import { GENERATOR_TABLES, type Generation } from './generators/generation.js';
import { generate } from './generators/plant.js';
import { CIRCUIT_TABLES, type Circuit } from './heating/circuit.js';
import { dwellingCircuit } from './heating/dwellings.js';
import { heatingPumps, pumpControls } from './heating/pumps.js';
import { dwellingTaps, hotWaterDemand } from './hot-water/dwellings.js';
import { hotWaterOf, type HotWater } from './hot-water/network.js';
import { pipeLosses } from './pipes.js';
import { servedBy, type Served } from './served.js';
import { demandOf, flowsOf, withPlant, type Flows } from './zone/balance.js';
import { conditionsIn, type Conditions } from './zone/conditions.js';
import { netFloorArea } from './zone/zones.js';

const define = definitionsOf(1, 'iteration');

export const TRIAL = define(
  'Q_I,h kWh/a',
  'Gains from the heating system, at which the balance has converged',
  'Wärmeeinträge der Heizung, bei denen die Bilanz konvergiert',
);
export const ofZone = formula(
  define(
    'Q_I kWh/a',
    'The zone’s part of the plant’s gains',
    'Anteil der Zone an den Einträgen der Anlage',
    'Q_I·A_zone/A_NGF',
  ),
  (gains: Monthly, own: number, all: number) => scaled(gains, own, all),
);
const allDemand = sumOf('Q_h,b', 'Heating demand', 'Nutzwärmebedarf Heizung');
export const forHeating = sumOf('W_h', 'Auxiliary energy for heating', 'Hilfsenergie Heizung');
export const forWater = sumOf('W_w', 'Auxiliary energy for hot water', 'Hilfsenergie Trinkwarmwasser');
const forAir = sumOf('W_rv', 'Auxiliary energy for ventilation', 'Hilfsenergie Lüftung');

export const notConverged = message('warning', 'not-converged', () => ({
  en: `The balance and the plant's losses did not converge in ${MOST_ROUNDS} rounds, so the heating demand is undetermined.`,
  de: `Bilanz und Anlagenverluste sind nach ${MOST_ROUNDS} Durchläufen nicht konvergiert; der Heizwärmebedarf bleibt unbestimmt.`,
}));
export const withoutPlant = message('info', 'plant-gains-left-out', () => ({
  en: 'The heating demand leaves out the gains from a plant that is missing or incomplete, and so errs on the high side.',
  de: 'Der Heizwärmebedarf enthält keine Einträge einer fehlenden oder unvollständigen Anlage und liegt daher auf der sicheren Seite.',
}));

export interface ZoneBalance {
  readonly conditions: Conditions;
  readonly flows: Flows;
  /** With the plant's gains. */
  readonly sources: Quantity<Monthly>;
  readonly demand: Quantity<Monthly>;
}

/** Every stage from the zones to the final energy, in one climate. */
export interface Outcome {
  readonly served: Served;
  readonly zones: readonly ZoneBalance[];
  readonly demand: Quantity<Monthly>;
  readonly waterDemand: Quantity<Monthly>;
  /** Absent where there is not exactly one network for the service. */
  readonly circuit: Circuit | undefined;
  readonly taps: HotWater | undefined;
  /** What stands for every figure of the plant, if it cannot be rated. */
  readonly unrated: Quantity<never> | undefined;
  readonly generation: readonly Generation[];
  readonly auxiliary: Readonly<Record<'heating' | 'hotWater' | 'ventilation', Quantity<Monthly>>>;
}

function theOne<Data>(
  networks: readonly Network<Data>[],
  service: 'heating' | 'hotWater',
  { systems }: Building,
): Network<Data> | Quantity<never> {
  const [network, another] = networks;
  if (another)
    return gap(notCovered(another.path, 'several networks for one service', 'mehrere Netze für einen Zweck'));
  return network ?? blockedBy(given({ ...systems, data: undefined as typeof systems.data }, service));
}

export const outcomeIn = procedure(
  'din18599.outcomeIn',
  { conditionsIn, netFloorArea, standardEdition, pipeLosses, pumpControls, ...CIRCUIT_TABLES, ...GENERATOR_TABLES },
  (needs, scope) =>
    (weather: Climate): Outcome => {
      const { building } = scope;
      const conditions = needs.conditionsIn(weather);
      const served = servedBy(building, conditions, needs.netFloorArea, weather.temperature);
      const isNew = building.prescribedBy !== undefined || building.project.data?.kind === 'new';
      const setting = { ...needs, ...served, isNew };
      const [heating, hotWater] = [
        theOne(building.heating, 'heating', building),
        theOne(building.hotWater, 'hotWater', building),
      ];
      const waterDemand = hotWaterDemand(served);
      const taps =
        'generators' in hotWater ? hotWaterOf(hotWater, waterDemand, setting, dwellingTaps(served)) : undefined;
      const circuitFor = 'generators' in heating ? dwellingCircuit(heating, setting) : undefined;

      const flows = conditions.map((zone) => ({ conditions: zone, flows: flowsOf(zone) }));
      const waterGains = taps?.gains.value ? taps.gains : NOTHING;
      const balanceWith = (heatingGains: Quantity<Monthly>): Pick<Outcome, 'zones' | 'demand'> => {
        const zones = flows.map((zone) => {
          const gains = [waterGains, heatingGains].map((all) =>
            flows.length === 1 ? all : ofZone(all, zone.conditions.area, served.area),
          );
          const sources = withPlant([zone.flows.sources, ...gains]);
          return {
            conditions: zone.conditions,
            flows: zone.flows,
            sources,
            demand: demandOf(zone.flows.sinks, sources, zone.conditions.tau),
          };
        });
        return {
          zones,
          demand: zones[0] && zones.length === 1 ? zones[0].demand : allDemand(zones.map(({ demand }) => demand)),
        };
      };

      // The explanation keeps the last trial, which carries the evidence and the defaults of the gains.
      let heatingGains = NOTHING;
      const { converged } = fixedPoint((trial) => {
        const gains = circuitFor?.(balanceWith(constant(TRIAL, trial)).demand).gains;
        if (gains?.value) heatingGains = gains;
        return gains?.value;
      });
      const balance = balanceWith(converged ? heatingGains : gap(notConverged('systems.heating')));
      const demand = because(balance.demand, needs.standardEdition);
      const circuit = circuitFor?.(demand).complete();
      if (demand.value && !(circuit?.gains.value && taps?.gains.value)) scope.report(withoutPlant('systems'));

      const ventilation = forAir(conditions.map(({ air }) => air.fans));
      const stages = { served, zones: balance.zones, demand, waterDemand, circuit, taps };
      const unratedBy = (unrated: Quantity<never>): Outcome => ({
        ...stages,
        unrated,
        generation: [],
        auxiliary: { heating: unrated, hotWater: unrated, ventilation },
      });
      if (!('generators' in heating && 'generators' in hotWater && circuit && taps))
        return unratedBy(blockedBy(demand, ...[heating, hotWater].filter((network) => 'inputs' in network)));
      const generated = generate(
        {
          heating: [{ ...circuit, network: heating, load: served.load, indoors: served.indoors }],
          hotWater: [{ network: hotWater, output: taps.output, demand: waterDemand, pump: taps.store.pump }],
        },
        setting,
        weather,
      );
      if ('inputs' in generated) return unratedBy(generated);

      const drives = (service: Generation['service']): Quantity<Monthly>[] =>
        generated.generation.filter((one) => one.service === service).map(({ auxiliary }) => auxiliary);
      return {
        ...stages,
        unrated: undefined,
        generation: generated.generation,
        auxiliary: {
          heating: forHeating([...heatingPumps(heating, circuit, setting), ...drives('heating')]),
          hotWater: forWater([...taps.pumps, ...generated.chargingPumps, ...drives('hotWater')]),
          ventilation,
        },
      };
    },
);

/** In the climate that the law prescribes. */
export const outcome = procedure('din18599.outcome', { outcomeIn, climate }, (needs) => needs.outcomeIn(needs.climate));
