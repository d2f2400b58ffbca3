import {
  because,
  branch,
  child,
  cite,
  constant,
  formula,
  given,
  message,
  provide,
  table,
  total,
  type Binding,
  type Quantity,
  type Scope,
} from '@baubilanz/kernel';
import {
  elements,
  grossVolume,
  losesHeat,
  nationalValues,
  setAsideDefects,
  tightnessCredited,
  transmissionCoefficient,
  unlessLossless,
  envelopeArea,
  type Element,
} from '@baubilanz/std-iso/internal';
import { existingConditions, isExisting } from '../part6/existing-building.js';
import { placeOf } from '../part6/inputs.js';
import { fixedFactors } from '../part6/temperature-factor-table.js';
import { undergroundGarage, weightedElements } from '../part6/temperature-factors.js';
import { bridgeLoss } from '../part6/bridges.js';
import { ventilationCoefficient } from '../part6/ventilation.js';
import { admitted, type PeriodClauses } from './admission.js';
import { oldHouseTable } from './season.js';

const ownFactor = message('info', 'set-aside', (clause: string) => ({
  en: `Set aside: the heating-period method takes its temperature factors from ${clause}.`,
  de: `Nicht verwendet: Das Heizperiodenverfahren entnimmt die Temperatur-Korrekturfaktoren aus ${clause}.`,
}));
const ownBridges = message('warning', 'set-aside', (clause: string) => ({
  en: `Set aside: the heating-period method adds 0.05 W/(m²·K), and demands details as in DIN 4108 Beiblatt 2 (${clause}). Without them, use the monthly balance.`,
  de: `Nicht verwendet: Das Heizperiodenverfahren schlägt 0,05 W/(m²·K) zu und verlangt Details nach DIN 4108 Beiblatt 2 (${clause}). Ohne sie ist die Monatsbilanz zu verwenden.`,
}));

function temperatureFactors({ method }: PeriodClauses): Binding[] {
  const clause = `${method}, Tabelle 3`;
  const factors = table(
    'din4108.periodFactors',
    { symbol: 'F_x', unit: '', en: 'Temperature factor', de: 'Temperatur-Korrekturfaktor', clause, evidence: 'text' },
    {
      outside: 1,
      attic: 0.8,
      unheated: 0.5,
      'lower boundary': 0.6,
      // The table has no row for it. DIN V 4108-6 has 0.9.
      'crawl-space': cite(0.6, 'unconfirmed'),
    },
  );
  const weighted = provide(
    weightedElements,
    { elements, factors, standard: fixedFactors, nationalValues },
    (needs, scope) => {
      const { rows } = needs.factors;
      const factorOf = ({ surface: { data }, opening }: Element): Quantity => {
        switch (data.boundary) {
          case 'heated':
          case 'low-heated':
            return needs.standard.rows[data.boundary];
          case 'ground':
          case 'basement':
            return rows['lower boundary'];
          case 'underground-garage':
            return scope.interpret(undergroundGarage) === 'outside-air' ? rows.outside : rows['lower boundary'];
          case 'garage':
          case 'sunspace':
            return rows.unheated;
          case 'attic':
            return data.adjacent?.roof && !opening ? rows.outside : rows.attic;
          default:
            return rows[data.boundary];
        }
      };
      for (const surface of scope.building.surfaces) {
        const stated = needs.nationalValues.temperatureFactor(surface);
        if (stated) scope.report(ownFactor(placeOf(stated), clause));
      }
      return needs.elements.map((element) => ({ element, temperatureFactor: factorOf(element) }));
    },
  );
  return [factors, weighted];
}

function transmission(clauses: PeriodClauses): Binding {
  const clause = `${clauses.method}, Tabelle 2`;
  const loss = { unit: 'W/K', clause, evidence: 'text' } as const;
  const elementLoss = formula(
    { ...loss, symbol: 'H', en: 'Loss through an element', de: 'Verlust über ein Bauteil', expression: 'F_x·U·A' },
    (factor: number, u: number, area: number) => factor * u * area,
  );
  const standardBridges = formula(
    { ...loss, symbol: 'H_WB', en: 'Loss through thermal bridges', de: 'Wärmebrückenverlust', expression: '0.05·A' },
    (area: number) => 0.05 * area,
  );
  const ofAll = total({
    ...loss,
    symbol: 'H_T',
    en: 'Transmission coefficient',
    de: 'Spezifischer Transmissionswärmeverlust',
    expression: 'ΣH + H_WB',
  });
  const reportOwnBridges = (stated: Quantity | undefined, scope: Scope): void => {
    if (stated && stated.value !== 0.05) scope.report(ownBridges(placeOf(stated), clauses.method));
    if (scope.building.whole.data?.thermalBridges?.linear)
      scope.report(ownBridges('building.thermalBridges.linear', clauses.method));
  };
  return provide(
    transmissionCoefficient,
    { weightedElements, envelopeArea, bridgeLoss, oldHouseTable, nationalValues, admitted },
    (needs, scope) => {
      const parts = needs.weightedElements
        .filter(({ element }) => losesHeat(element))
        .map(({ element, temperatureFactor }) =>
          elementLoss(temperatureFactor, element.u, element.area).about(element.id),
        );
      // The table for existing buildings takes the bridges as the monthly balance does.
      const asBuilt = needs.oldHouseTable && isExisting(scope.building);
      if (!asBuilt) reportOwnBridges(needs.nationalValues.bridgeSurcharge(), scope);
      const bridges = asBuilt ? needs.bridgeLoss : standardBridges(needs.envelopeArea);
      return because(unlessLossless(ofAll([...parts, bridges])), needs.admitted);
    },
  );
}

function ventilation({ method }: PeriodClauses): Binding {
  const source = { clause: `${method}, Tabelle 2`, evidence: 'text' } as const;
  const perVolume = (en: string, de: string, value: number): Quantity =>
    constant(
      {
        ...source,
        symbol: 'h_V',
        unit: 'W/(m³·K)',
        en: `Ventilation loss per volume, ${en}`,
        de: `Lüftungswärmeverlust je Volumen, ${de}`,
      },
      value,
    );
  const untested = perVolume('untested', 'ohne Dichtheitsprüfung', 0.19);
  const tested = perVolume('tested', 'mit Dichtheitsprüfung', 0.163);
  const ofVolume = formula(
    {
      ...source,
      symbol: 'H_V',
      unit: 'W/K',
      en: 'Ventilation coefficient',
      de: 'Spezifischer Lüftungswärmeverlust',
      expression: 'h_V·V_e',
    },
    (specific: number, volume: number) => specific * volume,
  );
  return provide(
    ventilationCoefficient,
    { grossVolume, tightnessCredited, existingConditions, oldHouseTable },
    (needs, scope) => {
      const leaky = needs.existingConditions.leakyAirChange && needs.oldHouseTable?.leaky;
      if (!leaky) setAsideDefects(scope, 'obviousLeaks');
      const specific = leaky
        ? because(leaky, given(child(scope.building.whole, 'airtightness'), 'obviousLeaks'))
        : branch(needs.tightnessCredited, (credited) => (credited ? tested : untested));
      return ofVolume(specific, needs.grossVolume);
    },
  );
}

export function periodLosses(clauses: PeriodClauses): Binding[] {
  return [...temperatureFactors(clauses), transmission(clauses), ventilation(clauses)];
}
