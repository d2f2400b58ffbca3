import {
  blockedBy,
  check,
  given,
  holds,
  message,
  notApplicable,
  provide,
  token,
  type Binding,
  type Building,
  type Finding,
  type Requirement,
  type Token,
} from '@baubilanz/kernel';
import { onlyNewBuildings, type Clause } from '@baubilanz/std-de/internal';
import { modelInputs } from '../inputs.js';

/** Empty unless the document asks for the route. */
export const modelBuildingProof: Token<readonly Finding[]> = token('geg.modelBuildingProof');

export const modelBuildingCheck = check(
  'geg.modelBuilding',
  { modelBuildingProof },
  (needs) => needs.modelBuildingProof,
);

export function onRoute(id: string, { clause }: Clause, en: string, de: string, unit = ''): Requirement {
  return { id, clause, en, de, unit, decisive: true, group: 'newBuilding', route: 'model building' };
}

const wholeRoute = (rule: Clause): Requirement => onRoute('modelBuilding', rule, 'Model building', 'Modellgebäude');

/** Runs `judge` where the document asks for the route and describes a new building. */
export function whereAsked(building: Building, rule: Clause, judge: () => Finding[]): Finding[] {
  if (!modelInputs(building).data) return [];
  const kind = given(building.project, 'kind');
  if (kind.value === undefined) return [holds(wholeRoute(rule), blockedBy(kind))];
  return kind.value === 'new' ? judge() : [notApplicable(wholeRoute(rule), onlyNewBuildings('project.kind'))];
}

const repealed = message('warning', 'set-aside', () => ({
  en: 'Set aside: Anlage 5 is repealed. § 31 now leaves model buildings to an official notice, which this version does not cover.',
  de: 'Nicht verwendet: Anlage 5 ist weggefallen. § 31 überlässt Modellgebäude nun einer Bekanntmachung, die diese Version nicht abdeckt.',
}));

const dwellingsOnly = message('warning', 'set-aside', () => ({
  en: 'Set aside: this version has model buildings for dwellings only.',
  de: 'Nicht verwendet: Diese Version kennt Modellgebäude nur für Wohngebäude.',
}));

function withoutRoute(reason: typeof repealed): Binding {
  return provide(modelBuildingProof, {}, (_, scope) => {
    const { data, path } = modelInputs(scope.building);
    if (data) scope.report(reason(path));
    return [];
  });
}

export const noModelBuilding: Binding = withoutRoute(repealed);
export const noModelBuildingForOthers: Binding = withoutRoute(dwellingsOnly);
