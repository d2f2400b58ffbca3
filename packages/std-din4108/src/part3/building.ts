import {
  because,
  check,
  notApplicable,
  type Binding,
  type Building,
  type ConstructionData,
  type Finding,
  type Quantity,
  type Surface,
} from '@baubilanz/kernel';
import { heatFlowOf, materialFlags, materialProperties } from '@baubilanz/std-iso/internal';
import { CONDENSATION, judge, undetermined } from './findings.js';
import * as say from './messages.js';
import { periodMethod } from './period-method.js';
import { facesWeather, roomObstacle } from './range.js';
import { waiverOf } from './waivers.js';

/** A law's demand that new buildings meet DIN 4108-3. */
export interface MoistureDuty {
  readonly clause: string;
  /** A caveat, where the law cites a later edition than that of 2018. */
  readonly standIn?: Quantity<true>;
}

function builtSurfaces({ project, surfaces, data }: Building): readonly Surface[] {
  const kind = project.data?.kind ?? (data.survey ? 'existing' : 'new');
  return kind === 'new' || kind === 'extension' ? surfaces : surfaces.filter((surface) => surface.data.renewed);
}

/** Spares the usual building, which says nothing of vapour, all further work. */
function mentionsVapour({ layers }: ConstructionData): boolean {
  return layers.some(
    (layer) =>
      layer.sd !== undefined ||
      [layer, ...(layer.sections ?? [])].some(
        ({ vapourResistanceFactor, material }) => vapourResistanceFactor ?? material,
      ),
  );
}

/** A miss that the law does not punish leaves the check open, with a warning. */
function asAdvice(finding: Finding, path: string, consequence: say.Consequence): Finding {
  if (finding.verdict !== 'fail') return finding;
  const reason = say.missed(path, Number(finding.actual?.value), Number(finding.limit?.value), consequence);
  return { ...finding, verdict: 'undetermined', reason };
}

/** Checks each construction of a new or renewed surface once in each place. Only a `duty` lets a miss fail. */
export function condensationCheck(duty?: MoistureDuty): Binding {
  const demanded = duty && { ...CONDENSATION, clause: `${duty.clause}; ${CONDENSATION.clause}` };
  const needed = { periodMethod, propertyOf: materialProperties, flagOf: materialFlags };
  return check('din4108.condensation', needed, (needs, scope) => {
    const { building } = scope;
    const kind = building.project.data?.kind;
    const binds = demanded && kind === 'new';
    const consequence = demanded && kind === undefined ? 'if-new' : 'no-duty';
    const requirement = binds ? demanded : CONDENSATION;
    const findings = new Map<string, Finding>();
    let undescribed: Surface | undefined;
    let uncovered: Surface | undefined;
    for (const surface of builtSurfaces(building)) {
      const { construction, data } = surface;
      if (data.boundary === 'heated') continue;
      const waiver = construction && waiverOf(building, construction);
      // The duty also covers what the period method does not.
      if (binds && !waiver && !facesWeather(surface)) {
        uncovered ??= surface;
        continue;
      }
      if (!construction || !(waiver ?? mentionsVapour(construction.data))) {
        if (facesWeather(surface)) undescribed ??= surface;
        continue;
      }
      const room = roomObstacle(surface, construction)?.code ?? '';
      const place = `${construction.path} ${data.kind} ${heatFlowOf(data)} ${data.boundary} ${room}`;
      if (findings.has(place)) continue;
      const { id } = construction.data;
      const named = { ...requirement, en: `${requirement.en} in "${id}"`, de: `${requirement.de} in „${id}“` };
      const finding = judge(
        named,
        surface,
        construction,
        { ...needs, balance: () => needs.periodMethod(construction, data) },
        scope,
      );
      const limit = finding.limit && duty?.standIn ? because(finding.limit, duty.standIn) : finding.limit;
      findings.set(place, binds ? { ...finding, limit } : asAdvice(finding, construction.path, consequence));
    }
    const all = [...findings.values()];
    // One open check is enough for a building that says nothing of vapour.
    if (uncovered && (all.length > 0 || !undescribed))
      all.push(undetermined(requirement, say.needsOtherProof(uncovered.path), uncovered.data.id));
    if (undescribed) all.push(undetermined(requirement, say.noVapourData(undescribed.path)));
    return all.length > 0 ? all : [notApplicable(requirement, say.nothingBuilt('surfaces'))];
  });
}

/** For a law that does not itself ask for DIN 4108-3. */
export const moistureProtection: readonly Binding[] = [condensationCheck()];
