import {
  atMost,
  blockedBy,
  branch,
  child,
  formula,
  given,
  holds,
  provide,
  table,
  type Binding,
  type Building,
  type Quantity,
} from '@baubilanz/kernel';
import { WOOD, undescribedPlant, type Clause } from '@baubilanz/std-de/internal';
import {
  elements,
  envelopeArea,
  linearBridges,
  nationalValues,
  referenceArea,
  tightnessCredited,
} from '@baubilanz/std-iso/internal';
import { modelInputs } from '../inputs.js';
import { componentLimits, type Component } from './components.js';
import { conceptOf, recoversHeat, ventilatesAll, type Concept } from './concept.js';
import { conditionsOfUse } from './conditions.js';
import { modelBuildingProof, onRoute, whereAsked } from './route.js';

const LIMITS: Record<Component, number> = {
  roof: 0.14,
  window: 0.9,
  'roof window': 1,
  'outer wall': 0.2,
  'attic wall': 0.25,
  'other opaque': 0.25,
  door: 1.2,
  dome: 1.5,
  'special door': 1.4,
};

function ventilationConcepts(building: Building, rule: Clause): Record<'exhaust' | 'recovery', Quantity<boolean>> {
  const inputs = modelInputs(building);
  const central = given(inputs, 'centralVentilation');
  const everywhere = ventilatesAll(building, rule);
  const recovers = recoversHeat(building, rule);
  const efficient = rule.any(
    rule.all(...building.ventilation.map((unit) => rule.atLeast(given(unit, 'heatRecovery'), 0.8))),
    ...(inputs.data?.ventilationSec === undefined
      ? []
      : [rule.not(rule.atLeast(given(inputs, 'ventilationSec'), -26))]),
  );
  const exhausts = building.ventilation.map((unit) => rule.is(given(unit, 'kind'), 'exhaust'));
  return {
    exhaust: rule.all(everywhere, rule.any(recovers, rule.all(central, ...exhausts))),
    recovery: rule.all(everywhere, recovers, central, efficient),
  };
}

function heatPumpConcept(building: Building, { generator, ...water }: Concept, rule: Clause): Quantity<boolean> {
  const air = ventilationConcepts(building, rule);
  const networks = [...building.heating, ...(water.centralWater ? building.hotWater : [])];
  // A heat pump may stand outside if storage and distribution do not.
  const restInside = networks.flatMap((network) => [
    rule.is(given(network, 'distribution'), 'inside'),
    ...(network.data.store ? [rule.is(given(child(network, 'store'), 'location'), 'inside')] : []),
  ]);
  const instantaneous = water.electricWater && building.hotWater.every(({ data }) => !data.store);
  return rule.all(
    rule.fixes(
      'Central or instantaneous water heating',
      'Warmwasser zentral oder im Durchlauf',
      water.centralWater || instantaneous,
    ),
    rule.any(rule.is(given(generator, 'location'), 'inside'), rule.all(...restInside)),
    ...building.heating.map((circuit) => rule.is(given(circuit, 'emitter'), 'floor', 'wall', 'ceiling')),
    branch(given(generator, 'source'), (source) => (source === 'air' ? air.recovery : air.exhaust)),
  );
}

function permittedPlant(building: Building, rule: Clause): Quantity<boolean> {
  const absent = undescribedPlant(building);
  if (absent.length > 0) return blockedBy(...absent);
  const other = rule.fixes('None of the permitted concepts', 'Keines der zulässigen Anlagenkonzepte', false);
  const concept = conceptOf(building);
  if (!concept) return other;
  const { generator } = concept;
  const air = ventilationConcepts(building, rule);
  const central = [
    rule.fixes('Central water heating', 'Zentrale Warmwasserbereitung', concept.centralWater),
    rule.is(given(generator, 'location'), 'inside'),
  ];
  switch (generator.data.kind) {
    case 'heat-pump':
      return heatPumpConcept(building, concept, rule);
    case 'district-heat':
      return rule.all(...central, rule.atMost(given(generator, 'primaryEnergyFactor'), 0.7), air.recovery);
    case 'boiler':
      return rule.all(
        ...central,
        rule.is(given(generator, 'carrier'), ...WOOD),
        rule.fixes('Collectors heat the water', 'Kollektoren erwärmen das Trinkwasser', concept.solarWater),
        air.exhaust,
      );
    default:
      return other;
  }
}

/** Anlage 5 as one list of U-values and five concepts of plant. */
export function listedModelBuilding(annex: Clause): Binding[] {
  const [envelope, plant] = [annex.at('Nr. 2'), annex.at('Nr. 3')];
  const unit = 'W/(m²·K)';
  const limits = table(
    'geg.modelBuildingLimits',
    envelope.define('Largest U-value', 'Höchster U-Wert', undefined, unit),
    LIMITS,
    'limit',
  );
  const perArea = formula(
    envelope.define('Thermal bridge surcharge', 'Wärmebrückenzuschlag', 'ΣΨ·l/A', unit),
    (loss: number, area: number) => loss / area,
  );
  const bridgeRule = onRoute(
    'modelBuildingBridges',
    envelope,
    'Model building: thermal bridges',
    'Modellgebäude: Wärmebrücken',
    unit,
  );
  const plantRule = onRoute('modelBuildingPlant', plant, 'Model building: plant', 'Modellgebäude: Anlage');
  return [
    limits,
    provide(
      modelBuildingProof,
      { elements, envelopeArea, referenceArea, tightnessCredited, nationalValues, limits },
      (needs, { building }) =>
        whereAsked(building, annex, () => {
          const linear = linearBridges(building);
          const surcharge =
            needs.nationalValues.bridgeSurcharge() ??
            (linear
              ? perArea(linear, needs.envelopeArea)
              : blockedBy(given(child(building.whole, 'thermalBridges'), 'linear')));
          return [
            ...conditionsOfUse(building, needs, annex),
            ...componentLimits(building, needs.elements, envelope, (component) => needs.limits.rows[component]),
            atMost(bridgeRule, surcharge, envelope.fixes('Limit', 'Grenzwert', 0.035, unit)),
            holds(plantRule, permittedPlant(building, plant)),
          ];
        }),
    ),
  ];
}
