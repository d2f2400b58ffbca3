import {
  branch,
  check,
  formula,
  given,
  holds,
  type Binding,
  type Building,
  type Carrier,
  type Finding,
  type Quantity,
  type Table,
} from '@baubilanz/kernel';
import {
  asStated,
  Clause,
  duty,
  firmly,
  FLUIDS,
  namingGapsOnce,
  generatorsOf,
  isInstalled,
  isStandardBoiler,
  type Generator,
} from '@baubilanz/std-de/internal';
import { HOT_BOILER_INSIDE } from '@baubilanz/std-din4701/internal';
import { interpolate, primaryEnergyFactors, referenceArea, type Curve } from '@baubilanz/std-iso/internal';
import { baseLimits, newBuildingLimits, newBuildingRulesApply, ratedPrimaryEnergy } from '../limits.js';
import { plus40Percent } from './alteration.js';
import { heatsOnlyHotWater, sparedForHotWater } from './retrofit.js';

const ID = 'enev.newBoiler';
const NAMES = ['Efficiency of a new boiler', 'Effizienz eines neuen Heizkessels'] as const;
const WHOLE_BUILDING = { base: baseLimits, primary: ratedPrimaryEnergy };

/** Each new boiler meets `allowed`, unless it goes into an existing building within 140 % of its limit. */
function judgeBoilers(
  rule: Clause,
  building: Building,
  { primary, limit }: { primary: Quantity; limit: Quantity },
  allowed: (boiler: Generator) => Quantity<boolean>,
): Finding[] {
  const boilers = generatorsOf(building).filter((one) => one.data.kind === 'boiler' && isInstalled(building, one));
  const findings = boilers.map((boiler) => {
    const grounds = [firmly(allowed(boiler))];
    if (building.project.data?.kind === 'renovation' && !grounds[0]?.value) {
      const raised = formula(
        rule.define('Limit for existing buildings', 'Höchstwert im Bestand', '1.4·limit', limit.definition?.unit),
        plus40Percent,
      );
      grounds.push(firmly(rule.atMost(primary, raised(limit))));
    }
    return holds(duty('newBoiler', rule, ...NAMES), rule.any(...grounds), boiler.data.id);
  });
  return namingGapsOnce(findings);
}

/** Where the primary energy is not limited, a new boiler for heating is a low-temperature or a condensing one. */
export function newBoilerType(section: Clause): Binding {
  const rule = section.at('(2)');
  const forHotWater = sparedForHotWater(section.at('(3) Nr. 3'));
  return check(
    ID,
    { ...WHOLE_BUILDING, applies: newBuildingRulesApply, limits: newBuildingLimits },
    (needs, { building }) => {
      if (needs.applies.value !== false && !needs.limits.lifted) return [];
      const whole = { primary: needs.primary, limit: needs.base.primaryEnergy };
      return judgeBoilers(rule, building, whole, (boiler) =>
        heatsOnlyHotWater(building, boiler) ? forHotWater : rule.not(isStandardBoiler(boiler, rule)),
      );
    },
  );
}

const TABLES = 'DIN V 4701-10, tables C.3-4b to C.3-4f';
const EXPENDITURE = ['Expenditure factor of the boiler', 'Erzeugeraufwandszahl des Kessels'] as const;
const AT_MOST = [
  'Largest expenditure factor of this kind of boiler',
  'Größte Erzeugeraufwandszahl dieser Kesselart',
] as const;

// No low-temperature or condensing boiler lies above the first in the standard's formulas; the second is recalled.
const OF_MODERN_BOILERS = new Clause(TABLES, 'secondary').fixes(...AT_MOST, 1.18);
const OF_SOLID_FUELS = new Clause(TABLES, 'unconfirmed').fixes(...AT_MOST, 1.85);
const HOT_OUTSIDE: Curve = [
  [100, 1.38],
  [150, 1.33],
  [200, 1.3],
  [300, 1.27],
  [500, 1.23],
  [750, 1.21],
  [1000, 1.2],
  [1500, 1.18],
  [2500, 1.16],
  [10_000, 1.13],
];
const ofHotBoilers = formula(
  new Clause(TABLES, 'unconfirmed').define(...EXPENDITURE, 'by A_N and place, at constant temperature'),
  (area: number, place: string) =>
    interpolate(place === 'inside' && area <= 500 ? HOT_BOILER_INSIDE : HOT_OUTSIDE, area),
);

function expenditureOf(boiler: Generator, area: Quantity): Quantity {
  return branch(given(boiler, 'carrier'), (carrier) =>
    FLUIDS.includes(carrier)
      ? branch(asStated(given(boiler, 'technology')), (technology) =>
          technology === 'constant-temperature' ? ofHotBoilers(area, given(boiler, 'location')) : OF_MODERN_BOILERS,
        )
      : OF_SOLID_FUELS,
  );
}

/** Anlage 4a: the expenditure factor times the primary energy factor is at most 1.30. */
export function newBoilerEfficiency(law: Clause): Binding {
  const rule = law.at('§ 13 (2), Anlage 4a');
  const product = formula(
    rule.define('Primary energy for a unit of heat', 'Primärenergie je Einheit Wärme', 'e_g·f_P'),
    (expenditure: number, factor: number) => expenditure * factor,
  );
  const most = rule.fixes('Its limit', 'Ihr Höchstwert', 1.3);
  const allowed = (boiler: Generator, area: Quantity, factors: Table<Carrier>): Quantity<boolean> =>
    rule.atMost(product(expenditureOf(boiler, area), factors.at(given(boiler, 'carrier'))), most);
  return check(ID, { ...WHOLE_BUILDING, area: referenceArea, factors: primaryEnergyFactors }, (needs, { building }) =>
    judgeBoilers(rule, building, { primary: needs.primary, limit: needs.base.primaryEnergy }, (boiler) =>
      allowed(boiler, needs.area, needs.factors),
    ),
  );
}
