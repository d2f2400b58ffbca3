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
  notApplicable,
  token,
  total,
  type Finding,
  type Quantity,
  type Requirement,
  type Scope,
  type Table,
  type Token,
} from '@baubilanz/kernel';
import { windowUMethod, type Element, type WindowUMethod } from '@baubilanz/std-iso';
import { LAST_RESIDENTIAL, mainUse, type Use } from '../building/category.js';
import {
  tabulatedFactor,
  temperatureFactors,
  weightedElements,
  type WeightedElement,
} from '../building/temperature-factors.js';
import { inputsOf } from '../inputs.js';
import { byStage, type Stage } from './energy-limits.js';
import { setting, type Setting } from './occasion.js';
import { rounding } from './rounding.js';
import { rowOf, uLimits, type URow } from './u-value-table.js';

const RULE = { symbol: 'U_zul', unit: 'W/(m²·K)', clause: 'OIB-RL 6:2023 Punkt 4.4', evidence: 'text' } as const;
const CONDUCTANCE = { ...RULE, symbol: 'L', unit: 'W/K', clause: 'OIB-RL 6:2023 Punkt 4.4.3' };
const SMALL_SHARE = 0.02;
const LOW_HEATED_BELOW = 16;
const FOR_FUNCTION: readonly URow[] = ['window, dwelling', 'window, other use', 'gate'];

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
    ...RULE,
    en: 'Permitted U-value, undercut',
    de: 'Zulässiger U-Wert, unterschritten',
    expression: 'U_zul·(1 − share)',
    clause: 'OIB-RL 6:2023 Punkte 4.5 b und 4.6',
  },
  (limit: number, share: number) => limit * (1 - share),
);
const doubled = formula(
  {
    ...RULE,
    en: 'Permitted U-value of a small area',
    de: 'Zulässiger U-Wert einer Kleinfläche',
    expression: '2·U_zul, for 2 % of the area of its row',
    clause: 'OIB-RL 6:2023 Punkt 4.4.1 Fußnote 1',
  },
  (limit: number) => 2 * limit,
);
const conductance = formula(
  {
    ...CONDUCTANCE,
    en: 'Conductance of a ground element',
    de: 'Leitwert eines erdberührten Bauteils',
    expression: 'A·U·f',
  },
  (area: number, u: number, factor: number) => area * u * factor,
);
const allGround = total({
  ...CONDUCTANCE,
  en: 'Conductance to the ground',
  de: 'Leitwert zum Erdreich',
  expression: 'ΣL',
});

const exempt = message('warning', 'exempted', (reason: string) => ({
  en: `Not checked, for this stated reason: ${reason}`,
  de: `Nicht geprüft, mit dieser Begründung: ${reason}`,
}));
const cannotExempt = message('warning', 'set-aside', () => ({
  en: 'Set aside: in a new building the guideline allows exceptions from the U-values only for windows, glazed doors and gates.',
  de: 'Nicht verwendet: Im Neubau lässt die Richtlinie Ausnahmen von den U-Werten nur für Fenster, verglaste Türen und Tore zu.',
}));
const nothingRenewed = message('warning', 'missing-input', () => ({
  en: 'Nothing is marked "renewed", so there is no measure to check.',
  de: 'Nichts ist als „renewed“ markiert; es gibt daher keine Maßnahme zu prüfen.',
}));

/** The reason that the document gives for not meeting a limit on this surface or opening. */
export function exemptionOf(id: string, { building }: Scope): { reason: string; path: string } | undefined {
  const { data, path } = child(inputsOf(building), 'exemptions');
  const reason = data && Object.hasOwn(data, id) ? data[id] : undefined;
  return reason === undefined ? undefined : { reason, path: `${path}.${id}` };
}

export function exempted(
  requirement: Requirement,
  id: string,
  { reason, path }: { reason: string; path: string },
  scope: Scope,
): Finding {
  scope.report(exempt(path, reason));
  return notApplicable(requirement, exempt(path, reason), id);
}

export function isRenewed({ opening, surface }: Element): boolean {
  return (opening ?? surface).data.renewed === true;
}

/** Footnotes 2 and 6 to 8: a frame round one pane is rated at the test size. Any other U-value is taken as stated. */
function ratedU({ opening, u }: Element, row: URow, windowU: WindowUMethod): Quantity {
  if (!opening?.data.glazing || opening.data.glazing.panes || row.startsWith('glazing')) return u;
  const [width, height] =
    opening.data.kind === 'gate' ? [2, 2.18] : opening.data.kind === 'door' ? [1.48, 2.18] : [1.23, 1.48];
  const { frame, glazing } = opening.data;
  return windowU({
    data: { width, height, frame, glazing },
    path: opening.path,
    prescribedBy: 'OIB-RL 6:2023 Punkt 4.4.1, Prüfnormmaß',
  }).u;
}

interface Candidate extends WeightedElement {
  readonly row: URow;
  readonly u: Quantity;
  readonly limit: Quantity;
}

/** Footnote 1: the elements above their limit that fit, smallest first, into 2 % of the area of their row. */
function smallAreas(
  candidates: readonly Candidate[],
  all: readonly { element: Element; row: URow | undefined }[],
): Set<Element> {
  const above = candidates.filter(
    ({ element, u, limit }) =>
      !element.opening && element.surface.data.boundary !== 'heated' && (u.value ?? 0) > (limit.value ?? Infinity),
  );
  const small = new Set<Element>();
  if (above.length === 0) return small;
  const room = new Map<URow | undefined, number>();
  for (const { element, row } of all) room.set(row, (room.get(row) ?? 0) + SMALL_SHARE * (element.area.value ?? 0));
  for (const { element, row } of above.sort(
    (a, b) => (a.element.area.value ?? 0) - (b.element.area.value ?? 0) || a.element.id.localeCompare(b.element.id),
  )) {
    const left = (room.get(row) ?? 0) - (element.area.value ?? 0);
    room.set(row, left);
    if (left > -1e-9) small.add(element);
  }
  return small;
}

/** Single measures, and category 13 from 16 °C, have to stay below the table. */
function limitRule({ occasion }: Setting, { zone }: Use, undercut: Quantity): (limit: Quantity) => Quantity {
  if (occasion.value === 'single-measures') return (limit) => undercutLimit(limit, undercut);
  if (occasion.value !== 'other') return (limit) => limit;
  if (zone && (zone.data.temperature ?? Infinity) < LOW_HEATED_BELOW)
    return (limit) => because(limit, given(zone, 'temperature'));
  return (limit) => undercutLimit(limit, undercut);
}

export const componentChecks = check(
  'oib.components',
  { setting, weightedElements, uLimits, undercuts, byStage, rounding, mainUse, windowUMethod, temperatureFactors },
  ({ setting: at, rounding: round, ...needs }, scope) => {
    const section = { 'single-measures': '4.5', other: '4.6' }[at.occasion.value as string] ?? '4.4.1';
    const requirement = at.requirement('componentU', section, 'U-value', 'U-Wert', {
      unit: 'W/(m²·K)',
      decisive: true,
    });

    return at.on(['new', 'single-measures', 'small', 'other'], [requirement], () => {
      const { category, zone } = needs.mainUse;
      const dwelling =
        category.value === undefined ? zone?.data.use === 'residential' : category.value <= LAST_RESIDENTIAL;
      const adjusted = limitRule(
        at,
        needs.mainUse,
        needs.byStage((stage) => needs.undercuts.rows[stage]),
      );
      const all = needs.weightedElements.map(({ element, temperatureFactor }) => ({
        element,
        temperatureFactor,
        row: rowOf(element, dwelling),
      }));
      const candidates: Candidate[] = [];
      const findings: Finding[] = [];
      for (const { element, temperatureFactor, row } of all) {
        if (!row || element.area.value === 0 || (at.renovates && !isRenewed(element))) continue;
        const exemption = exemptionOf(element.id, scope);
        if (exemption && (at.renovates || FOR_FUNCTION.includes(row))) {
          findings.push(exempted(requirement, element.id, exemption, scope));
          continue;
        }
        if (exemption && !element.surface.data.surfaceHeating) scope.report(cannotExempt(exemption.path));
        candidates.push({
          element,
          temperatureFactor,
          row,
          u: round.ratio(ratedU(element, row, needs.windowUMethod)),
          limit: round.ratio(adjusted(needs.uLimits.rows[row])),
        });
      }
      const renewsPlant = scope.building.data.systems?.generators?.some(({ renewed }) => renewed);
      if (at.renovates && candidates.length + findings.length === 0 && !renewsPlant)
        return [holds(requirement, gap(nothingRenewed('surfaces')))];

      const small = smallAreas(candidates, all);
      // Punkt 4.4.3: with the ground calculated in detail, its elements may pass together by their conductance.
      const onGround =
        inputsOf(scope.building).data?.ground === 'iso13370'
          ? candidates.filter(({ row }) => row.endsWith('ground'))
          : [];
      const singly = { ...requirement, group: 'groundElements', route: 'U' };
      for (const candidate of candidates) {
        const { element, u } = candidate;
        const limit = small.has(element) ? doubled(candidate.limit) : candidate.limit;
        const finding = atMost(onGround.includes(candidate) ? singly : requirement, u, limit, element.id);
        const { boundary, adjacent } = element.surface.data;
        const unsettled = finding.verdict === 'fail' && boundary === 'heated' && !adjacent?.neighbour;
        findings.push(
          unsettled
            ? atMost(requirement, u, blockedBy(given(child(element.surface, 'adjacent'), 'neighbour')), element.id)
            : finding,
        );
      }
      if (onGround.length === 0) return findings;
      const together = at.requirement(
        'groundConductance',
        '4.4.3',
        'Conductance to the ground',
        'Leitwert zum Erdreich',
        { unit: 'W/K', decisive: true, group: 'groundElements', route: 'L' },
      );
      const actual = allGround(
        onGround.map(({ element, temperatureFactor }) =>
          conductance(element.area, element.u, temperatureFactor).about(element.id),
        ),
      );
      const permitted = allGround(
        onGround.map(({ element, limit }) =>
          conductance(element.area, limit, tabulatedFactor(element.surface, needs.temperatureFactors)).about(
            element.id,
          ),
        ),
      );
      return [...findings, atMost(together, actual, permitted)];
    });
  },
);
