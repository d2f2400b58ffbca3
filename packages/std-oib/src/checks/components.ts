import {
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
  token,
  type Finding,
  type Quantity,
  type Requirement,
  type Table,
  type Token,
} from '@baubilanz/kernel';
import { windowUMethod, type Element } from '@baubilanz/std-iso/internal';
import { LAST_RESIDENTIAL, mainUse } from '../building/category.js';
import { tabulatedFactor, temperatureFactors, weightedElements } from '../building/temperature-factors.js';
import { inputsOf } from '../inputs.js';
import { byStage, type Stage } from './energy-limits.js';
import { exempted, exemptionOf } from './exemptions.js';
import { GROUND_GROUP, groundConductance } from './ground-conductance.js';
import { lowTemperature, renewsPlant, setting, type Setting } from './occasion.js';
import { rounding } from './rounding.js';
import { doubled, exceeds, FOR_FUNCTION, ratedU, smallAreas, type Rated } from './u-value-footnotes.js';
import { rowOf, uLimits } from './u-value-table.js';

export const UNDERCUT = {
  symbol: '',
  unit: '',
  en: 'Share by which the limit must be undercut',
  de: 'Anteil, um den der Grenzwert zu unterschreiten ist',
  clause: 'OIB-RL 6, single measures',
  evidence: 'unconfirmed',
} as const;
export const undercuts: Token<Table<Stage>> = token('oib.undercuts', 'limit');

const undercutLimit = formula(
  {
    symbol: 'U_zul',
    unit: 'W/(m²·K)',
    en: 'Permitted U-value, undercut',
    de: 'Zulässiger U-Wert, unterschritten',
    expression: 'U_zul·(1 − share)',
    clause: 'OIB-RL 6:2023 Punkte 4.5 b und 4.6',
    evidence: 'text',
  },
  (limit: number, share: number) => limit * (1 - share),
);

const cannotExempt = message('warning', 'set-aside', () => ({
  en: 'Set aside: in a new building the guideline allows exceptions from the U-values only for windows, glazed doors and gates.',
  de: 'Nicht verwendet: Im Neubau lässt die Richtlinie Ausnahmen von den U-Werten nur für Fenster, verglaste Türen und Tore zu.',
}));
const nothingRenewed = message('warning', 'missing-input', () => ({
  en: 'No part of the envelope is marked "renewed", so there is no measure to check.',
  de: 'Kein Teil der Hülle ist als „renewed“ markiert; es gibt daher keine Maßnahme zu prüfen.',
}));

const separates = ({ surface }: Element): boolean => surface.data.boundary === 'heated';

/** The envelope has to stay below the table in single measures, and in category 13 from 16 °C. */
function adjusted(limit: Quantity, undercut: Quantity, element: Element, { occasion }: Setting): Quantity {
  if (occasion.value === 'single-measures') return undercutLimit(limit, undercut);
  if (occasion.value !== 'other' || separates(element)) return limit;
  const cool = lowTemperature(element);
  return cool ? because(limit, cool) : undercutLimit(limit, undercut);
}

/** A separating element can fail only once the document says whose rooms lie behind it. */
function judge(requirement: Requirement, { element, u }: Rated, limit: Quantity): Finding {
  const finding = atMost(requirement, u, limit, element.id);
  if (finding.verdict !== 'fail' || !separates(element)) return finding;
  const neighbour = given(child(element.surface, 'adjacent'), 'neighbour');
  return neighbour.value ? finding : atMost(requirement, u, blockedBy(neighbour), element.id);
}

export const componentChecks = check(
  'oib.components',
  { setting, weightedElements, uLimits, undercuts, byStage, rounding, mainUse, windowUMethod, temperatureFactors },
  ({ setting: at, rounding: round, ...needs }, scope) => {
    const occasion = at.occasion.value;
    const section = occasion === 'single-measures' ? '4.5' : occasion === 'other' ? '4.6' : '4.4.1';
    const requirement = at.requirement('componentU', section, 'U-value', 'U-Wert', {
      unit: 'W/(m²·K)',
      decisive: true,
    });

    return at.on(['new', 'single-measures', 'small', 'other'], [requirement], () => {
      const category = needs.mainUse.category.value;
      // Until the category is settled, each part of the building is judged by its own use.
      const inDwelling = ({ surface }: Element): boolean =>
        category === undefined ? surface.zone.data.use === 'residential' : category <= LAST_RESIDENTIAL;
      const undercut = needs.byStage((stage) => needs.undercuts.rows[stage]);
      const all = needs.weightedElements.map(({ element, temperatureFactor }) => ({
        element,
        temperatureFactor,
        row: rowOf(element, inDwelling(element)),
      }));

      const rated: (Rated & { temperatureFactor: Quantity })[] = [];
      const findings: Finding[] = [];
      for (const { element, temperatureFactor, row } of all) {
        if (!row || element.area.value === 0 || !at.touches(element)) continue;
        // Punkt 4.5 speaks of the envelope only.
        if (occasion === 'single-measures' && separates(element)) continue;
        const exemption = exemptionOf(element.id, scope);
        if (exemption && (at.renovates || FOR_FUNCTION.includes(row))) {
          findings.push(exempted(requirement, exemption, scope));
          continue;
        }
        if (exemption && !element.surface.data.surfaceHeating) scope.report(cannotExempt(exemption.path));
        rated.push({
          element,
          temperatureFactor,
          row,
          u: round.ratio(ratedU(element, row, needs.windowUMethod)),
          limit: round.ratio(adjusted(needs.uLimits.rows[row], undercut, element, at)),
        });
      }
      if (at.renovates && rated.length + findings.length === 0 && !renewsPlant(scope.building))
        return [holds(requirement, gap(nothingRenewed('surfaces')))];

      const small = smallAreas(rated, all);
      const onGround = rated.filter(({ row }) => row.endsWith('ground'));
      const twoRoutes =
        inputsOf(scope.building).data?.ground === 'iso13370'
          ? onGround.length > 0
          : onGround.some((entry) => exceeds(entry));
      const singly = twoRoutes ? { ...requirement, group: GROUND_GROUP, route: 'U' } : requirement;
      for (const entry of rated) {
        const limit = small.has(entry.element) ? doubled(entry.limit) : entry.limit;
        findings.push(judge(entry.row.endsWith('ground') ? singly : requirement, entry, limit));
      }
      if (!twoRoutes) return findings;
      const weighted = onGround.map((entry) => ({
        ...entry,
        tabulatedFactor: tabulatedFactor(entry.element.surface, needs.temperatureFactors),
      }));
      return [...findings, groundConductance(weighted, at)];
    });
  },
);
