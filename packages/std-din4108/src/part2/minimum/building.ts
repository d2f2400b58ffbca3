import { gap, holds, pathOf, type Finding, type Quantity, type Surface } from '@baubilanz/kernel';
import { heatFlowOf, type Element } from '@baubilanz/std-iso/internal';
import { buildUpOf, type BuildUp } from './build-up.js';
import * as say from './messages.js';
import { facesCold, judgeMould } from './mould.js';
import { isWindow, judgeOpening, statesFrame } from './openings.js';
import { OWN_REQUIREMENTS, type MinimumRequirements } from './requirements.js';
import { judgeResistance } from './resistance.js';
import { heatingOf, type Setting } from './setting.js';
import { summarised, type Entry } from './summary.js';

/** Sections 5 and 6 for the opaque part of one surface. */
export function judgeSurface(
  surface: Surface,
  buildUp: BuildUp,
  asked: MinimumRequirements,
  setting: Setting,
): Finding[] {
  const { builtAs, bayResistance } = surface.data;
  if (buildUp.counted) {
    if (builtAs === (buildUp.framed ? 'homogeneous' : 'framed'))
      setting.report(say.layersTell(pathOf(surface, 'builtAs')));
    if (bayResistance !== undefined) setting.report(say.layersTell(pathOf(surface, 'bayResistance')));
  }
  return [...judgeResistance(surface, buildUp, asked, setting), ...judgeMould(surface, buildUp, asked.mould, setting)];
}

/** Surfaces that share a construction and a placement share one calculation. */
function sharedBuildUps(setting: Setting): (surface: Surface) => BuildUp {
  const known = new Map<string, BuildUp>();
  return (surface) => {
    const { construction, data } = surface;
    if (!construction) return buildUpOf(surface, setting);
    const key = `${construction.path} ${heatFlowOf(data)} ${data.boundary} ${data.adjacent?.roof ?? ''}`;
    const buildUp = known.get(key) ?? buildUpOf(surface, setting);
    known.set(key, buildUp);
    return buildUp;
  };
}

const AT_JUNCTIONS = { en: 'Mould at junctions', de: 'Schimmel an Anschlüssen' };
const NO_JUNCTIONS = gap(say.noJunctions('surfaces'));

/**
 * The envelope of a building, and the partitions that name a stairwell or list junctions. `qualify` lets a law attach
 * its conditions to each finding, before those of one kind are put together.
 */
export function judgeEnvelope(
  elements: readonly Element[],
  asked: MinimumRequirements,
  setting: Setting,
  qualify: (finding: Finding) => Finding,
): Finding[] {
  const buildUpFor = sharedBuildUps(setting);
  const entries: Entry[] = [];
  const add = (findings: readonly Finding[], construction?: string): void => {
    for (const finding of findings) entries.push({ finding: qualify(finding), construction });
  };
  let noFrame: Quantity<never> | undefined;
  let [needsJunctions, hasJunctions] = [false, false];

  for (const { surface, opening, area } of elements) {
    const { adjoins, junctions } = surface.data;
    const cold = facesCold(surface);
    const heating = heatingOf(surface, setting);
    if (opening) {
      if (!cold || heating === 'none' || area.value === 0) continue;
      add(judgeOpening(opening, asked, setting));
      if (isWindow(opening) && !statesFrame(opening)) noFrame ??= gap(say.noFrames(opening.path));
      continue;
    }
    const atRisk = heating === 'normal' && surface.zone.data.use !== 'pool';
    needsJunctions ||= atRisk && cold;
    hasJunctions ||= atRisk && junctions !== undefined;
    if ((cold || adjoins) && heating !== 'none' && area.value !== 0)
      add(judgeSurface(surface, buildUpFor(surface), asked, setting), surface.construction?.path);
    else if (junctions) add(judgeMould(surface, undefined, asked.mould, setting));
  }
  const order = Object.keys(asked);
  return [
    ...summarised(entries),
    ...(noFrame ? [holds(asked.frameU, noFrame)] : []),
    ...(needsJunctions && !hasJunctions ? [holds({ ...asked.mould, ...AT_JUNCTIONS }, NO_JUNCTIONS)] : []),
  ].sort((a, b) => order.indexOf(a.requirement.id) - order.indexOf(b.requirement.id));
}

/** The findings of section 5 on one surface, for a rule that asks whether it has the minimum insulation. */
export function resistanceFindings(surface: Surface, setting: Setting): Finding[] {
  return judgeResistance(surface, buildUpOf(surface, setting), OWN_REQUIREMENTS, setting);
}
