import {
  atLeast,
  atMost,
  because,
  gap,
  given,
  notApplicable,
  pathOf,
  type Finding,
  type Interpretation,
  type Notice,
  type Quantity,
  type Requirement,
  type Surface,
} from '@baubilanz/kernel';
import { snapped } from '@baubilanz/std-iso/internal';
import { isHeavy, isHeavyDeck, liesBeyondStrip, withinStrip, type BuildUp } from './build-up.js';
import * as say from './messages.js';
import type { MinimumRequirements } from './requirements.js';
import { isPartition, rowsOf } from './rows.js';
import { heatingOf, type Setting } from './setting.js';

export const lightPartitions: Interpretation<'table' | 'as-envelope'> = {
  id: 'minimum-light-partitions',
  clause: 'DIN 4108-2, 5.1.2.2 and 5.1.3',
  options: ['table', 'as-envelope'],
  en: 'A light or framed component between heated rooms needs only its row of table 3, or as much as one in the envelope.',
  de: 'Ein leichtes oder inhomogenes Bauteil zwischen beheizten Räumen braucht nur seine Zeile der Tabelle 3, oder so viel wie eines in der Hülle.',
};

const valueOf = ({ value }: Quantity): number => value ?? 0;

/** Where several limits may hold: the highest settles a pass, the lowest a failure, and between them it stays open. */
function judgeAmong(
  requirement: Requirement,
  actual: Quantity,
  limits: readonly Quantity[],
  open: () => Notice,
  subject: string,
): Finding {
  const highest = limits.reduce((best, limit) => (valueOf(limit) > valueOf(best) ? limit : best));
  const strict = atLeast(requirement, actual, highest, subject);
  if (strict.verdict !== 'fail') return strict;
  const lowest = limits.reduce((best, limit) => (valueOf(limit) < valueOf(best) ? limit : best));
  const lenient = atLeast(requirement, actual, lowest, subject);
  return lenient.verdict === 'fail' ? lenient : atLeast(requirement, actual, gap(open()), subject);
}

/** A figure that only this rule reads; its absence is no fault of the document. */
function statedOrOpen(surface: Surface, key: 'bayResistance' | 'lidResistance'): Quantity {
  return surface.data[key] === undefined ? gap(say.turnsOn(surface.path, [key])) : given(surface, key);
}

function sparedBecause(surface: Surface, setting: Setting): Notice | undefined {
  const { boundary, adjacent, adjoins, habitable } = surface.data;
  if (heatingOf(surface, setting) === 'none') return say.tooCool(surface.path);
  if (liesBeyondStrip(surface)) return say.innerSlab(pathOf(surface, 'distanceFromEdge'));
  if (habitable === false) return say.notHabitable(pathOf(surface, 'habitable'));
  if (boundary === 'heated' && !adjoins && adjacent?.neighbour === 'same-unit') return say.sameUnit(surface.path);
  return undefined;
}

/** A U-value does not tell which outside surface resistance it holds, so a pass has to hold with either. */
function evenIfVentilated(finding: Finding, surface: Surface, { lessIfVentilated = 0 }: BuildUp): Finding {
  const { verdict, actual, limit } = finding;
  if (verdict !== 'pass' || typeof actual?.value !== 'number' || !limit || lessIfVentilated === 0) return finding;
  if (snapped(actual.value - lessIfVentilated) >= valueOf(limit)) return finding;
  return { ...finding, verdict: 'undetermined', limit: gap(say.turnsOnCladding(surface.path)) };
}

/** 5.1.3. No bay is worse than the mean, so a mean that would do for the bay needs no more. */
function judgeFramed(surface: Surface, buildUp: BuildUp, asked: MinimumRequirements, setting: Setting): Finding[] {
  const { rows } = setting.furtherResistances;
  const { id, bayResistance } = surface.data;
  const mean = withinStrip(surface, buildUp.resistance);
  const ofBay = (bay: Quantity): Finding => atLeast(asked.bayResistance, withinStrip(surface, bay), rows.bay, id);
  const byMean =
    !buildUp.bay && bayResistance === undefined
      ? evenIfVentilated(ofBay(buildUp.resistance), surface, buildUp)
      : undefined;
  return [
    evenIfVentilated(atLeast(asked.minimumResistance, mean, rows['mean of a framed component'], id), surface, buildUp),
    byMean?.verdict === 'pass' ? byMean : ofBay(buildUp.bay ?? statedOrOpen(surface, 'bayResistance')),
  ];
}

/** 5.1.2, and a component of which it is unknown whether it is framed. */
function judgeByMass(
  surface: Surface,
  { resistance, framed }: BuildUp,
  rows: readonly Quantity[],
  requirement: Requirement,
  setting: Setting,
): Finding {
  const further = setting.furtherResistances.rows;
  const heavy = isHeavy(surface, setting);
  const limits =
    heavy.value === undefined
      ? [further['light component'], ...rows]
      : (heavy.value ? rows : [further['light component']]).map((limit) => because(limit, heavy));
  if (framed === undefined) limits.push(further.bay, further['mean of a framed component']);

  const open = (): Notice => {
    const needsVents = rows.length > 1 && heavy.value !== false;
    if (surface.construction && !needsVents) return say.turnsOnMass(surface.path);
    const keys = {
      builtAs: framed === undefined,
      massPerArea: heavy.value === undefined,
      'adjacent.vents': needsVents,
    };
    return say.turnsOn(
      surface.path,
      Object.entries(keys).flatMap(([key, lacking]) => (lacking ? [key] : [])),
    );
  };
  return judgeAmong(requirement, withinStrip(surface, resistance), limits, open, surface.data.id);
}

/** Rooms of one unit need nothing between them, so a failure needs to know whose the other room is. */
function unlessOwnRoom(finding: Finding, surface: Surface): Finding {
  const { boundary, adjoins, adjacent } = surface.data;
  if (finding.verdict !== 'fail' || boundary !== 'heated' || adjoins || adjacent?.neighbour) return finding;
  return { ...finding, verdict: 'undetermined', limit: gap(say.turnsOn(surface.path, ['adjacent.neighbour'])) };
}

function judgePlain(surface: Surface, buildUp: BuildUp, asked: MinimumRequirements, setting: Setting): Finding[] {
  const partition = isPartition(surface, setting);
  const rows = rowsOf(surface, partition, setting);
  const asEnvelope = buildUp.framed
    ? judgeFramed(surface, buildUp, asked, setting)
    : [evenIfVentilated(judgeByMass(surface, buildUp, rows, asked.minimumResistance, setting), surface, buildUp)];
  if (!partition) return asEnvelope;

  const byTable = rows.map((row) => atLeast(asked.minimumResistance, buildUp.resistance, row, surface.data.id));
  const agree = asEnvelope.every(({ verdict }) => verdict === byTable[0]?.verdict);
  const findings = agree || setting.interpret(lightPartitions) === 'table' ? byTable : asEnvelope;
  return findings.map((finding) => unlessOwnRoom(finding, surface));
}

/** 5.2.2: a deck below 250 kg/m² must not cool too fast when rain runs under the insulation. */
function judgeDeck(surface: Surface, { counted }: BuildUp, requirement: Requirement, setting: Setting): Finding[] {
  if (!counted?.deck) return [];
  const { resistance, parts } = counted.deck;
  const heavy = isHeavyDeck(parts, setting);
  if (heavy.value) return [];
  const limit = setting.furtherResistances.rows['light deck of an inverted roof'];
  const finding = atLeast(requirement, resistance, limit, surface.data.id);
  if (finding.verdict !== 'fail' || heavy.value === false) return [finding];
  return [atLeast(requirement, resistance, gap(say.turnsOn(surface.path, ['density'])), surface.data.id)];
}

/** Section 5 for the opaque part of one surface. */
export function judgeResistance(
  surface: Surface,
  buildUp: BuildUp,
  asked: MinimumRequirements,
  setting: Setting,
): Finding[] {
  const { id, builtAs } = surface.data;
  const spared = sparedBecause(surface, setting);
  if (spared) return [notApplicable(asked.minimumResistance, spared, id)];
  const { rows } = setting.furtherResistances;
  // 5.1.4 gives a U-value beside the resistance, and rounds it up.
  if (builtAs === 'infill-panel' && !buildUp.counted)
    return [atMost(asked.panelU, given(surface, 'u'), setting.windowPartLimits.rows.panel, id)];
  if (builtAs === 'infill-panel')
    return [atLeast(asked.minimumResistance, buildUp.resistance, rows['infill panel'], id)];
  if (builtAs === 'shutter-box')
    return [
      atLeast(asked.minimumResistance, buildUp.resistance, rows['mean of a shutter box'], id),
      atLeast(asked.lidResistance, statedOrOpen(surface, 'lidResistance'), rows['lid of a shutter box'], id),
    ];
  return [
    ...judgePlain(surface, buildUp, asked, setting),
    ...judgeDeck(surface, buildUp, asked.deckResistance, setting),
  ];
}
