import {
  aggregate,
  atLeast,
  atMost,
  because,
  blockedBy,
  check,
  child,
  formula,
  gap,
  given,
  holds,
  message,
  notApplicable,
  table,
  total,
  type Binding,
  type Building,
  type Finding,
  type Quantity,
  type Requirement,
} from '@baubilanz/kernel';
import { airTreatment, type TreatedAir, type UseProfile } from '@baubilanz/std-din18599/internal';
import { Clause } from '../../works/logic.js';
import { duty, isNew, whereDue } from '../../works/occasion.js';
import { requirementsInputs } from './inputs.js';

/** The laws name classes of standards that are not at hand, so the figures are recalled. */
export const airHandlingClasses = table(
  'de.airHandlingClasses',
  new Clause('DIN EN 13779, DIN EN 16798-3, DIN EN 13053', 'unconfirmed').define('Limit of the class', 'Klassengrenze'),
  { 'fan power, SFP 4': 2, 'fan power, largest allowance': 1.6, 'heat recovery, H3 for any flow and hours': 0.7 },
  'limit',
);

type Classes = typeof airHandlingClasses.table.rows;

export interface AirHandlingRules {
  readonly fans: Clause;
  /** Whether special filters and heat recovery raise the limit of the fans. */
  readonly allowances: boolean;
  readonly humidity: Clause;
  readonly flow: Clause;
  readonly recovery?: Clause;
  readonly coldPipes?: Clause;
}

const ownProof = (en: string, de: string): ((path: string) => Quantity<never>) => {
  const notice = message('info', 'not-assessed', () => ({
    en: `${en} That needs a proof of its own.`,
    de: `${de} Das ist gesondert nachzuweisen.`,
  }));
  return (path) => gap(notice(path));
};
const bySetPoints = ownProof(
  'The humidity needs separate set points and a sensor.',
  'Die Feuchte braucht getrennte Sollwerte und einen Fühler.',
);
const byLoadOrTime = ownProof(
  'Above 9 m³/(h·m²) the flow has to follow the load or a clock.',
  'Über 9 m³/(h·m²) muss der Volumenstrom der Last oder einer Uhr folgen.',
);
const byHours = ownProof(
  'At this efficiency class H3 depends on the flow and the hours of use.',
  'Bei dieser Rückwärmzahl hängt die Klasse H3 von Volumenstrom und Betriebsstunden ab.',
);

const ofLargePlant = ownProof(
  'The cold pipes of a plant above 12 kW or from 4,000 m³/h need insulation.',
  'Kälteleitungen einer Anlage über 12 kW oder ab 4000 m³/h sind zu dämmen.',
);

const smallByUse = message('info', 'not-applicable', () => ({
  en: 'Not given. The outdoor air of the use is below 4,000 m³/h; a unit designed for more is bound.',
  de: 'Die Angabe fehlt. Der Außenluftbedarf liegt unter 4000 m³/h; für eine größer ausgelegte Anlage gilt die Pflicht.',
}));

const SFP = 'kW/(m³/s)';

/** The duties on new units of at least 4,000 m³/h of supply air, or more than 12 kW of cold. */
export function airHandlingDuties(rules: AirHandlingRules): Binding[] {
  const { fans: rule, allowances, humidity, flow, recovery, coldPipes } = rules;
  const insulation =
    coldPipes && duty('coldPipeInsulation', coldPipes, 'Insulation of cold pipes', 'Dämmung der Kälteleitungen');
  const fanPower = duty('fanPower', rule, 'Fan power', 'Ventilatorleistung', SFP);
  const humidityControl = duty('humidityControl', humidity, 'Humidity control', 'Feuchteregelung');
  const flowControl = duty('flowControl', flow, 'Flow control', 'Volumenstromregelung');
  const heatRecovery = recovery && duty('heatRecovery', recovery, 'Heat recovery', 'Wärmerückgewinnung');

  const outdoorAir = formula(
    rule.ourReading.define('Outdoor air of the use', 'Außenluftbedarf der Nutzung', 'V̇_A·A', 'm³/h'),
    (profile: UseProfile, area: number) => profile.outdoorAir * area,
  );
  const sumOfFlows = total(rule.define('Design flow', 'Auslegungsvolumenstrom', 'ΣV̇', 'm³/h'));
  const sumOfAreas = total(flow.define('Area served', 'Versorgte Fläche', 'ΣA', 'm²'));
  const perArea = formula(
    flow.define('Flow per area', 'Volumenstrom je Fläche', 'V̇/A', 'm³/(h·m²)'),
    (air: number, area: number) => (area > 0 ? air / area : 0),
  );
  const POWER = ['Specific fan power', 'Spezifische Ventilatorleistung'] as const;
  const byPressure = formula(
    rule.define(...POWER, 'Δp/(1000·η)', SFP),
    (rise: number, eta: number) => rise / eta / 1000,
  );
  const meanPower = aggregate(
    rule.ourReading.define(...POWER, 'mean of supply and exhaust, at equal flows', SFP),
    ([supply = 0, exhaust = 0]: readonly number[]) => (supply + exhaust) / 2,
  );
  const ofClass = total(rule.define('Limit of the fan power', 'Grenzwert der Ventilatorleistung', 'SFP 4', SFP));
  const raised = total(rule.define('Limit with allowances', 'Grenzwert mit Zuschlägen', 'SFP 4 + allowance', SFP));

  const judgeFans = ({ unit }: TreatedAir, classes: Classes, binds: Quantity<boolean>, building: Building): Finding => {
    const { id } = unit.data;
    const power = meanPower(
      [child(unit, 'supplyFan'), child(unit, 'exhaustFan')].map((fan) =>
        fan.data?.pressure === undefined
          ? given(fan, 'specificPower')
          : given(fan, 'specificPower', byPressure(given(fan, 'pressure'), given(fan, 'efficiency'))),
      ),
    );
    const against = (limit: Quantity): Finding => atMost(fanPower, power, because(limit, binds), id);
    const base = classes['fan power, SFP 4'];
    const plain = against(ofClass([base]));
    if (!allowances || plain.verdict !== 'fail') return plain;
    const stated = child(requirementsInputs(building), 'fanAllowances');
    if (stated.data && Object.hasOwn(stated.data, id)) return against(raised([base, given(stated, id)]));
    const atBest = against(raised([base, classes['fan power, largest allowance']]));
    return atBest.verdict === 'fail' ? atBest : against(blockedBy(given({ ...stated, data: { [id]: undefined } }, id)));
  };

  const judgeUnit = (treated: TreatedAir, classes: Classes, building: Building): Finding[] => {
    const { unit, coolingLoad } = treated;
    const { data, path } = unit;
    const zones = treated.zones.map(({ zone }) => zone);
    const air = given(unit, 'flow', sumOfFlows(zones.map(({ profile, area }) => outdoorAir(profile, area))));
    const binds = rule.any(rule.atLeast(air, 4000), ...(data.cooledBy ? [rule.not(rule.atMost(coolingLoad, 12))] : []));
    if (binds.value === false)
      return data.flow === undefined ? [notApplicable(fanPower, smallByUse(`${path}.flow`), data.id)] : [];
    const due = (requirement: Requirement, finding: () => Finding): Finding[] =>
      whereDue(building, requirement, () => [finding()]).map((one) => ({ ...one, subject: data.id }));
    const met = (requirement: Requirement, condition: Quantity<boolean>): Finding[] =>
      due(requirement, () => holds(requirement, because(condition, binds)));

    const findings = due(fanPower, () => judgeFans(treated, classes, binds, building));
    if (data.humidifier) findings.push(...met(humidityControl, bySetPoints(path)));
    if (flow.atMost(perArea(air, sumOfAreas(zones.map(({ area }) => area))), 9).value !== true) {
      const controlled = flow.any(given(unit, 'demandControlled'), given(unit, 'variableFlow'));
      findings.push(...met(flowControl, controlled.value ? controlled : byLoadOrTime(path)));
    }
    if (!heatRecovery) return findings;
    const efficiency = given(unit, 'heatRecovery');
    const found = atLeast(
      heatRecovery,
      efficiency,
      because(classes['heat recovery, H3 for any flow and hours'], binds),
    );
    const isOpen = found.verdict === 'fail' && efficiency.value !== 0;
    return [...findings, ...due(heatRecovery, () => (isOpen ? holds(heatRecovery, byHours(path)) : found))];
  };

  return [
    airHandlingClasses,
    check('de.airHandling', { airTreatment, airHandlingClasses }, (needs, { building }) => {
      if (!isNew(building)) return [];
      const findings = needs.airTreatment
        .filter(({ unit }) => unit.data.kind === 'balanced')
        .flatMap((treated) => judgeUnit(treated, needs.airHandlingClasses.rows, building));
      if (insulation && building.cooling.length > 0) findings.push(holds(insulation, ofLargePlant('systems.cooling')));
      return findings;
    }),
  ];
}
