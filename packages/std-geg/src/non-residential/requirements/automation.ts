import {
  because,
  blockedBy,
  check,
  child,
  gap,
  given,
  holds,
  items,
  message,
  notApplicable,
  packInputs,
  total,
  type Binding,
  type Building,
  type Finding,
  type Interpretation,
  type Quantity,
} from '@baubilanz/kernel';
import { duty, isNew, ofPart, onceDue, whereDue, type Clause, type Deadline } from '@baubilanz/std-de/internal';
import { airTreatment, zoneBalances } from '@baubilanz/std-din18599/internal';
import { dutyInputs } from '../../duties/inputs.js';

export const automationOfSmallPlant: Interpretation<'above-290' | 'any-size'> = {
  id: 'automation-of-new-buildings',
  clause: 'GEG 2024 § 71a (3)',
  options: ['above-290', 'any-size'],
  en: 'The paragraph on new buildings adds to a duty that begins above 290 kW, but does not repeat that bound.',
  de: 'Der Absatz über Neubauten ergänzt eine Pflicht, die über 290 kW beginnt, wiederholt diese Grenze aber nicht.',
};

export interface AutomationRules {
  readonly rule: Clause;
  /** kW above which the duty binds. Above 290 kW a new building needs class B, and below it C. */
  readonly above: number;
  readonly deadline: Deadline;
  readonly lightingControl?: true;
  /** Where the text leaves open whether smaller plant in a new building is bound. */
  readonly reading?: typeof automationOfSmallPlant;
}

const CLASS_B_ABOVE = 290;

const PARTS = {
  monitoring: { en: 'energy monitoring', de: 'Energieüberwachung' },
  class: { en: 'degree', de: 'Automationsgrad' },
  lighting: { en: 'control of lights', de: 'Beleuchtungssteuerung' },
};

const smallPlant = message('info', 'not-applicable', (bound: number) => ({
  en: `Neither heating nor cooling exceeds ${bound} kW. Where a generator states no power, the load stands in.`,
  de: `Weder Heizung noch Kühlung übersteigen ${bound} kW. Wo ein Erzeuger keine Leistung nennt, zählt die Last.`,
}));
const wholePlant = message('info', 'not-assessed', () => ({
  en: 'This turns on the plant of the whole building, which the document of an extension does not hold.',
  de: 'Das hängt von der Anlage des ganzen Gebäudes ab, die das Dokument einer Erweiterung nicht enthält.',
}));

export function automationCheck({ rule, above, deadline, lightingControl, reading }: AutomationRules): Binding {
  const requirement = duty('buildingAutomation', rule, 'Building automation', 'Gebäudeautomation');
  const rated = total(rule.define('Rated output', 'Nennleistung', 'ΣP', 'kW'));
  const byLoad = total(
    rule.ourReading.define('Load taken as the rated output', 'Last als Nennleistung angenommen', 'ΣΦ', 'kW'),
  );
  /** The output, or figures that it reaches at least: a generator without a power does not hide one with. */
  const outputsOf = (powers: readonly Quantity[], loads: readonly Quantity[]): Quantity[] => {
    const stated = powers.filter(({ value }) => value !== undefined);
    if (stated.length === 0) return [byLoad(loads)];
    return stated.length === powers.length ? [rated(stated)] : [rated(stated), byLoad(loads)];
  };
  const sensesPresence = ({ lighting, systems }: Building): Quantity<boolean> =>
    lighting.length > 0
      ? rule.all(...lighting.map((entry) => given(entry, 'presenceControl')))
      : blockedBy(given({ ...systems, data: { lighting: undefined } }, 'lighting'));
  const classOf = (building: Building): Quantity<string> =>
    given(packInputs<{ automation?: string }>(building, 'din18599'), 'automation');

  return check('geg.automation', { zoneBalances, airTreatment }, (needs, scope) => {
    const { building } = scope;
    if (building.project.data?.kind === 'extension')
      return [onceDue(holds(requirement, gap(wholePlant('project.kind'))), building, deadline)];
    const balances = needs.zoneBalances.filter((balance) => balance !== null);
    const heaters = new Set(building.heating.flatMap(({ generators }) => generators));
    const outputs = [
      ...outputsOf(
        [...heaters].filter(({ data }) => data.kind !== 'solar-thermal').map((heater) => given(heater, 'power')),
        [...balances, ...needs.airTreatment].map(({ heatLoad }) => heatLoad),
      ),
      ...outputsOf(
        items(child(building.systems, 'chillers')).map((chiller) => given(chiller, 'power')),
        [
          ...balances.filter(({ zone }) => zone.cooling.length > 0).map(({ coolingLoad }) => coolingLoad()),
          ...needs.airTreatment.map(({ coolingLoad }) => coolingLoad),
        ],
      ),
    ];
    const exceeds = (bound: number): Quantity<boolean> =>
      rule.any(...outputs.map((output) => rule.not(rule.atMost(output, bound))));
    const binds = exceeds(above);
    const always = binds.value !== true && reading && isNew(building) && scope.interpret(reading) === 'any-size';
    if (binds.value === false && !always) return [notApplicable(requirement, smallPlant('systems', above))];

    return whereDue(building, requirement, () => {
      const judge = (subject: keyof typeof PARTS, met: Quantity<boolean>): Finding =>
        holds(ofPart(requirement, PARTS[subject]), met.value || always ? met : because(met, binds), subject);
      const later = (finding: Finding): Finding => onceDue(finding, building, deadline);
      const monitoring = judge('monitoring', given(dutyInputs(building), 'energyMonitoring'));
      const lighting = lightingControl ? [later(judge('lighting', sensesPresence(building)))] : [];
      if (!isNew(building)) return [later(monitoring), ...lighting];
      const own = classOf(building);
      const mayBeC = always ? [] : [rule.all(rule.is(own, 'C'), rule.not(exceeds(CLASS_B_ABOVE)))];
      return [monitoring, judge('class', rule.any(rule.is(own, 'A', 'B'), ...mayBeC)), ...lighting];
    });
  });
}
