import {
  atMost,
  gap,
  holds,
  notApplicable,
  pathOf,
  type ConstructionData,
  type Finding,
  type Notice,
  type Part,
  type Requirement,
  type Scope,
  type Surface,
} from '@baubilanz/kernel';
import { hasVapourData } from '@baubilanz/std-iso/internal';
import type { MaterialFacts } from './layers.js';
import type { Criterion } from './limits.js';
import * as say from './messages.js';
import type { PeriodBalance } from './period-method.js';
import { buildupObstacle, facesWeather, roomObstacle } from './range.js';
import { waiverOf } from './waivers.js';

export const CONDENSATION: Requirement = {
  id: 'condensation',
  en: 'Condensate',
  de: 'Tauwasser',
  clause: 'DIN 4108-3, 5.2',
  unit: 'kg/m²',
  decisive: false,
};

export function undetermined(requirement: Requirement, reason: Notice, subject?: string): Finding {
  return holds(requirement, gap(reason), subject);
}

export function judgeCriterion(
  requirement: Requirement,
  { en, de, actual, limit }: Criterion,
  subject?: string,
): Finding {
  return atMost(
    { ...requirement, en: `${requirement.en}, ${en}`, de: `${requirement.de}, ${de}` },
    actual,
    limit,
    subject,
  );
}

/** A miss goes before an open criterion, and that before the closest pass. */
function gravity({ verdict, actual, limit }: Finding): number {
  if (verdict === 'undetermined') return 2;
  const share = Number(actual?.value) / (limit?.value || Number.EPSILON);
  return verdict === 'fail' ? 2 + share : share;
}

/** One finding for a construction in its place: the gravest of its criteria, or why they do not decide. */
export function judge(
  requirement: Requirement,
  surface: Surface,
  construction: Part<ConstructionData>,
  needs: MaterialFacts & { readonly balance: () => PeriodBalance },
  scope: Scope,
): Finding {
  const { id } = surface.data;
  const waiver = waiverOf(scope.building, construction);
  if (waiver) return notApplicable(requirement, waiver, id);
  if (!facesWeather(surface)) return notApplicable(requirement, say.otherBoundary(pathOf(surface, 'boundary')), id);
  const { buildup, criteria, remarks } = needs.balance();
  if (!hasVapourData(buildup)) return undetermined(requirement, say.noVapourData(pathOf(construction, 'layers')), id);
  const lacking = buildup.layers.find(({ least }) => least.value === undefined);
  const obstacle =
    roomObstacle(surface, construction) ??
    (lacking ? say.layerWithoutData(lacking.part.path) : buildupObstacle(surface, construction, buildup, needs));
  if (obstacle) return undetermined(requirement, obstacle, id);
  for (const remark of remarks) scope.report(remark);
  return criteria
    .map((criterion) => judgeCriterion(requirement, criterion, id))
    .reduce((gravest, finding) => (gravity(finding) > gravity(gravest) ? finding : gravest));
}
