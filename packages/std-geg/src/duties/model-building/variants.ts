import {
  blockedBy,
  branch,
  child,
  formula,
  given,
  holds,
  provide,
  total,
  type Building,
  type Quantity,
} from '@baubilanz/kernel';
import { condenses, WOOD, collectorsAmong, Clause, generatorsOf, undescribedPlant } from '@baubilanz/std-de/internal';
import { elements, referenceArea, tightnessCredited } from '@baubilanz/std-iso/internal';
import { modelInputs } from '../inputs.js';
import { componentLimits, type Component } from './components.js';
import { conceptOf, recoversHeat, ventilatesAll, type Concept } from './concept.js';
import { attachedOnTwoSides, conditionsOfUse, heatedGrossArea } from './conditions.js';
import { modelBuildingProof, onRoute, whereAsked } from './route.js';
import { AREAS, LEVELS, REQUIRED_LEVELS, U_VALUES } from './variant-tables.js';

const ANNEX = new Clause('GEG 2020 Anlage 5');
const TABLES = ANNEX.at('Nr. 2');
const ENVELOPE = ANNEX.at('Nr. 3 a');
const PLANT = ANNEX.at('Nr. 3 b');
const BARRED = '-';

const BRIDGES = onRoute(
  'modelBuildingBridges',
  ANNEX.at('Nr. 1 c'),
  'Model building: thermal bridges',
  'Modellgebäude: Wärmebrücken',
);
const VARIANT = onRoute('modelBuildingPlant', PLANT, 'Model building: plant', 'Modellgebäude: Anlage');

const levelOf = formula(
  TABLES.define('Required level of insulation', 'Erforderliche Wärmeschutzvariante', 'Tables 1 to 3'),
  (attachment: string, twoSided: boolean, variant: number, area: number): string => {
    if (attachment === 'other' && !twoSided) return BARRED;
    const rows = REQUIRED_LEVELS[attachment === 'detached' || attachment === 'one-side' ? attachment : 'two-sides'];
    return rows[variant - 1]?.[AREAS.findIndex((most) => area <= most)] ?? BARRED;
  },
);

/** The row of the tables, and what else has to hold for it. */
type Variant = readonly [row: Quantity, conditions: readonly Quantity<boolean>[]];

const rowOf = (row: number): Quantity => TABLES.fixes('Variant of plant', 'Anlagenvariante', row);
const fact = (en: string, de: string, value: boolean): Quantity<boolean> => PLANT.fixes(en, de, value);

function collectorsSuffice(building: Building, combined: boolean): Quantity<boolean> {
  const [factor, litres] = combined ? [0.17, 70] : [0.09, 77];
  const sum = total(PLANT.define('Sum', 'Summe', 'Σ'));
  const area = sum(collectorsAmong(generatorsOf(building)).map((collector) => given(collector, 'area')));
  const stores = [...building.hotWater, ...(combined ? building.heating : [])].filter(({ data }) => data.store);
  const leastArea = formula(
    PLANT.define('Least collector area', 'Mindestkollektorfläche', `${factor}·A_BGF^0.8`, 'm²'),
    (gross: number) => factor * gross ** 0.8,
  );
  const leastVolume = formula(
    PLANT.define('Least store', 'Mindestspeichervolumen', `${litres}·A`, 'l'),
    (collectors: number) => litres * collectors,
  );
  return PLANT.all(
    PLANT.atLeast(area, leastArea(heatedGrossArea(building, PLANT))),
    PLANT.atLeast(sum(stores.map((network) => given(child(network, 'store'), 'volume'))), leastVolume(area)),
  );
}

function variantOf(building: Building, concept: Concept): Variant | undefined {
  const { generator } = concept;
  const { kind, carrier, source } = generator.data;
  const recovers = PLANT.all(recoversHeat(building, PLANT), ventilatesAll(building, PLANT));
  const byRecovery = (without: number): Quantity => branch(recovers, (does) => rowOf(does ? without + 1 : without));
  const buffered = building.heating.every(({ data }) => data.store);
  const central = fact('Central water heating', 'Zentrale Warmwasserbereitung', concept.centralWater);
  if (kind === 'district-heat' || kind === 'chp')
    return [byRecovery(4), [central, PLANT.atMost(given(generator, 'primaryEnergyFactor'), 0.6)]];
  if (kind === 'heat-pump') {
    if (source === 'air' && concept.electricWater) return [byRecovery(7), []];
    const known = PLANT.is(given(generator, 'source'), 'air', 'water', 'brine');
    return [rowOf(source === 'water' ? 9 : source === 'brine' ? 10 : 6), [known, source ? central : known]];
  }
  if (kind !== 'boiler') return undefined;
  if (carrier === undefined) return [blockedBy(given(generator, 'carrier')), [central]];
  if (WOOD.includes(carrier)) return [rowOf(1), [central, fact('Buffer store', 'Pufferspeicher', buffered)]];
  // A combined plant that is too small for row 3 may still do for row 2.
  const combined = concept.solarHeating && buffered && collectorsSuffice(building, true).value !== false;
  return [
    rowOf(combined ? 3 : 2),
    [
      central,
      PLANT.is(given(generator, 'carrier'), 'gas', 'oil'),
      condenses(generator, PLANT),
      fact('Collectors heat the water', 'Kollektoren erwärmen das Trinkwasser', concept.solarWater),
      recovers,
      collectorsSuffice(building, combined),
    ],
  ];
}

function networkConditions({ heating, hotWater }: Building): Quantity<boolean>[] {
  const listed = [...heating, ...hotWater].flatMap(({ data }) => data.pipes ?? []);
  return [
    ...heating.flatMap((circuit) => [
      PLANT.atMost(given(circuit, 'flow'), 55),
      PLANT.atMost(given(circuit, 'return'), 45),
      ...(circuit.data.pipes ? [] : [PLANT.is(given(circuit, 'risers'), 'inside')]),
    ]),
    fact(
      'No listed riser or branch runs outside the envelope',
      'Kein Strang und keine Anbindeleitung liegt außerhalb der Hülle',
      listed.every(({ part, location }) => part === 'mains' || location === 'inside'),
    ),
  ];
}

function limitAt(level: Quantity<string>, component: Component): Quantity {
  return branch(level, (letter) =>
    ENVELOPE.fixes('Largest U-value', 'Höchster U-Wert', U_VALUES[component][LEVELS.indexOf(letter)] ?? 0, 'W/(m²·K)'),
  );
}

/** Anlage 5 as tables, in which plant, size and attachment pick one of four levels of insulation. */
export const tabledModelBuilding = provide(
  modelBuildingProof,
  { elements, referenceArea, tightnessCredited },
  (needs, { building }) =>
    whereAsked(building, ANNEX, () => {
      const inputs = modelInputs(building);
      const general = [...conditionsOfUse(building, needs, ANNEX), holds(BRIDGES, given(inputs, 'standardDetails'))];
      const absent = undescribedPlant(building);
      if (absent.length > 0) return [...general, holds(VARIANT, blockedBy(...absent))];
      const concept = conceptOf(building);
      const variant = concept && variantOf(building, concept);
      if (!variant)
        return [...general, holds(VARIANT, fact('None of the variants', 'Keine der Anlagenvarianten', false))];

      const [row, conditions] = variant;
      const level = levelOf(
        given(building.whole, 'attachment'),
        attachedOnTwoSides(building, TABLES),
        row,
        heatedGrossArea(building, TABLES),
      );
      const plant = PLANT.all(
        TABLES.not(TABLES.is(level, BARRED)),
        ...conditions,
        ...networkConditions(building),
        given(inputs, 'standardProducts'),
      );
      const components =
        plant.value === false
          ? []
          : componentLimits(building, needs.elements, ENVELOPE, (component) => limitAt(level, component));
      return [...general, holds(VARIANT, plant), ...components];
    }),
);
