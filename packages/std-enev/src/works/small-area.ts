import { toDegrees, type Building, type Interpretation, type Scope, type Surface } from '@baubilanz/kernel';
import { componentKind, measureOn, upToATenth, type ComponentKind, type SmallArea } from '@baubilanz/std-de/internal';
import type { Element } from '@baubilanz/std-iso/internal';
import { enevWorksInputs } from './inputs.js';

export const eastAndWest: Interpretation<'apart' | 'together'> = {
  id: 'east-and-west',
  clause: 'EnEV 2004 § 8 (1), Anhang 1 Tabelle 2 Zeile 4',
  options: ['apart', 'together'],
  en: 'Whether east and west are one orientation for the threshold of 20 %',
  de: 'Ob Ost und West für die Bagatellgrenze von 20 % eine Orientierung sind',
};

type Group = ComponentKind | 'curtain-wall';

/** The measure tells a curtain wall from a window, and overrules the pitch of a roof. */
function groupOf(element: Element, building: Building): Group | undefined {
  const kind = componentKind(element);
  const { measure } = measureOn(element, building);
  if (kind === 'window' && measure?.includes('curtain-wall')) return 'curtain-wall';
  if (kind === 'flat-roof' && measure === 'new-roof-covering') return 'pitched-roof';
  if (kind === 'pitched-roof' && measure === 'new-waterproofing') return 'flat-roof';
  return kind === 'roof-window' || kind === 'glass-roof' ? 'window' : kind;
}

const HORIZONTAL_BELOW = 30;

/** South-east to south-west is south, and north-west to north-east is north. */
function orientationsOf({ data: { azimuth }, tilt }: Surface, scope: Scope): string[] {
  if (tilt < HORIZONTAL_BELOW) return ['horizontal'];
  const [east, west] = scope.interpret(eastAndWest) === 'apart' ? ['east', 'west'] : ['other', 'other'];
  if (azimuth === undefined) return [...new Set(['north', east, 'south', west])];
  const degrees = ((toDegrees(azimuth) % 360) + 360) % 360;
  if (degrees <= 45 || degrees >= 315) return ['north'];
  if (degrees >= 135 && degrees <= 225) return ['south'];
  return [degrees < 180 ? east : west];
}

/** Until 2007: walls and windows by orientation, and each other component by itself. */
export function belowAFifth(scope: Scope): SmallArea {
  const parts = enevWorksInputs(scope.building).data?.separateParts ?? {};
  return {
    share: 0.2,
    inclusive: false,
    reason: {
      en: 'The work touches less than 20 % of its component, or of the walls or windows of its orientation. Roofs or floors of one kind count as one, unless standards.enev.separateParts divides them.',
      de: 'Die Änderung betrifft weniger als 20 % ihres Bauteils oder der Wände oder Fenster ihrer Orientierung. Gleichartige Dächer oder Böden zählen als ein Bauteil, soweit standards.enev.separateParts sie nicht trennt.',
    },
    groupsOf: (element) => {
      const { id, surface } = element;
      const group = groupOf(element, scope.building);
      if (!group) return [];
      if (group === 'wall' || group === 'window')
        return orientationsOf(surface, scope).map((orientation) => `${group} ${orientation}`);
      if (group === 'door') return [`door ${id}`];
      const placed =
        group === 'sheltered' || group === 'attic' ? `${surface.data.kind} to ${surface.data.boundary}` : group;
      return [Object.hasOwn(parts, id) ? `${placed}: ${parts[id]}` : placed];
    },
  };
}

/** Auslegung XV-4: the groups are the numbers of Anlage 3. `numbers` names those that hold several kinds. */
function tenthByNumber(numbers: Partial<Record<Group, string>>): (scope: Scope) => SmallArea {
  return ({ building }) =>
    upToATenth((element) => {
      const group = groupOf(element, building);
      return group ? [numbers[group] ?? group] : [];
    });
}

const LOWER = { sheltered: 'lower', 'exposed-floor': 'lower' };

/** As Anlage 3 is numbered in 2009. */
export const tenthByFirstNumbers = tenthByNumber({ ...LOWER, ceiling: 'lower', attic: 'pitched-roof' });

/** As it is numbered in 2014. */
export const tenthByLaterNumbers = tenthByNumber({
  ...LOWER,
  'pitched-roof': 'upper',
  'flat-roof': 'upper',
  attic: 'upper',
  ceiling: 'upper',
});
