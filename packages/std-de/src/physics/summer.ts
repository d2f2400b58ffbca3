import {
  because,
  blockedBy,
  branch,
  check,
  gap,
  given,
  holds,
  message,
  notApplicable,
  token,
  type Binding,
  type Building,
  type Finding,
  type Quantity,
  type Requirement,
  type Room,
  type Token,
} from '@baubilanz/kernel';
import { isDwelling, judgeRoom, roomProofs, simulatedRooms, summerRequirement } from '@baubilanz/std-din4108/internal';
import { asStated } from '../works/facts.js';
import type { Clause } from '../works/logic.js';

/** Whether a law asks this project for summer protection. */
export interface SummerDuty {
  readonly binds: Quantity<boolean>;
  /** The way of proof that it belongs to, where another spares the building. */
  readonly partOf?: Pick<Requirement, 'group' | 'route'>;
}

export const summerDuty: Token<SummerDuty> = token('de.summerDuty');

export interface SummerLaw {
  readonly clause: string;
  readonly extension: string;
  /** The clause for a new building without dwellings, where that is another. */
  readonly nonResidential?: string;
  /** A caveat, where the law cites an edition of the standard that another one stands in for. */
  readonly standIn?: Quantity<true>;
  /** The clause by which cooled rooms outside dwellings may keep their cooling load low instead. */
  readonly lowCoolingLoad?: string;
  /** The clause that asks for a room in each zone outside dwellings. */
  readonly eachZone?: string;
  /** The clause that asks a cooled and simulated building for all shading that pays. */
  readonly payingMeasures?: string;
}

const noRooms = message('info', 'no-rooms', () => ({
  en: 'Describe the rooms that get the most sun under "rooms".',
  de: 'Beschreiben Sie die am stärksten besonnten Räume unter „rooms“.',
}));
const noRoomInZone = message('info', 'no-rooms', () => ({
  en: 'This zone has windows and no room. It needs one, unless a room elsewhere gets more sun behind the same facade.',
  de: 'Diese Zone hat Fenster und keinen Raum. Sie braucht einen, sofern nicht ein anderer Raum hinter derselben Fassade stärker besonnt ist.',
}));
const notAsked = message('info', 'not-applicable', () => ({
  en: 'The law asks no summer proof of this project. The table of rooms is for information.',
  de: 'Das Recht verlangt für dieses Vorhaben keinen Sommernachweis. Die Tabelle der Räume dient der Information.',
}));
const loadNotAssessed = message('info', 'not-assessed', () => ({
  en: 'If the use calls for cooling, a cooling load as low as is economic may stand in. That needs a proof of its own.',
  de: 'Ist die Kühlung nutzungsbedingt, genügt eine so geringe Kühlleistung wie wirtschaftlich vertretbar. Das ist gesondert nachzuweisen.',
}));
const measuresNotAssessed = message('info', 'not-assessed', () => ({
  en: 'A cooled building that is proved by simulation needs all shading that pays for itself. That needs a proof of its own.',
  de: 'Ein gekühltes, durch Simulation nachgewiesenes Gebäude braucht jeden baulichen Sonnenschutz, der sich erwirtschaften lässt. Das ist gesondert nachzuweisen.',
}));

const NO_ROOMS = gap(noRooms('rooms'));

/** New buildings, and extensions of more than 50 m². */
export function newOrAbove50(rule: Clause): (building: Building, usableArea: () => Quantity) => Quantity<boolean> {
  const fixedAs = (binds: boolean): Quantity<boolean> =>
    rule.fixes('Summer protection is required', 'Sommerlicher Wärmeschutz ist gefordert', binds);
  const [yes, no] = [fixedAs(true), fixedAs(false)];
  return (building, usableArea) =>
    branch(given(building.project, 'kind'), (kind) => {
      if (kind === 'extension') return rule.not(rule.atMost(usableArea(), 50));
      return kind === 'new' ? yes : no;
    });
}

const placed = (findings: readonly Finding[], place: SummerDuty['partOf']): Finding[] =>
  findings.map((finding) => ({ ...finding, requirement: { ...finding.requirement, ...place } }));

/** Each route that a room has is a way to pass. */
function asAlternatives({ data }: Room, routes: Readonly<Record<string, readonly Finding[]>>): Finding[] {
  const open = Object.entries(routes).filter(([, findings]) => findings.length > 0);
  const group = `summerProtection.${data.id}`;
  return open.flatMap(([route, findings]) => (open.length > 1 ? placed(findings, { group, route }) : findings));
}

function zonesWithoutRoom({ zones, surfaces, rooms }: Building, clause: string): Finding[] {
  const glazed = surfaces.filter(
    ({ data, openings }) => data.boundary === 'outside' && openings.some((opening) => opening.data.g !== undefined),
  );
  return zones
    .filter((zone) => !isDwelling(zone) && glazed.some((surface) => surface.zone === zone))
    .filter((zone) => !rooms.some((room) => room.zone === zone))
    .map((zone) => holds(summerRequirement(clause), gap(noRoomInZone(zone.path)), zone.data.id));
}

export function summerCheck(law: SummerLaw): Binding {
  const [ofNew, ofExtension] = [summerRequirement(law.clause), summerRequirement(law.extension)];
  const ofOtherUses = summerRequirement(law.nonResidential ?? law.clause);
  const measures: Requirement | undefined =
    law.payingMeasures === undefined
      ? undefined
      : {
          ...summerRequirement(law.payingMeasures),
          id: 'summerMeasures',
          en: 'Shading that pays for itself',
          de: 'Wirtschaftlicher baulicher Sonnenschutz',
        };

  return check('de.summerProtection', { summerDuty, roomProofs, simulatedRooms }, (needs, { building }) => {
    const { binds, partOf } = needs.summerDuty;
    const ofUse = building.zones.some(isDwelling) ? ofNew : ofOtherUses;
    const requirement = building.project.data?.kind === 'extension' ? ofExtension : ofUse;
    const described = building.rooms.length > 0;
    if (binds.value === false) return described ? [notApplicable(requirement, notAsked('rooms'))] : [];
    if (!described) return [holds(requirement, NO_ROOMS)];

    const cooled = building.cooling.length > 0;
    const grounds = [asStated(binds), ...(law.standIn ? [law.standIn] : [])];
    const qualify = <Value>(figure: Quantity<Value>): Quantity<Value> => because(asStated(figure), ...grounds);
    const underLaw = (finding: Finding): Finding => {
      if (!finding.actual) return finding;
      const actual = qualify(finding.actual);
      return actual.value === undefined
        ? holds(finding.requirement, blockedBy(actual), finding.subject)
        : { ...finding, actual };
    };

    const byRoom = needs.roomProofs.map((proof) => {
      const { room } = proof;
      const own = judgeRoom(proof, requirement, qualify);
      const simulated = proof.exempt ? [] : (needs.simulatedRooms(room) ?? []).map(underLaw);
      // A simulation without a result is no route, or any weather file would lift a failure.
      const isOpen = simulated.some(({ verdict }) => verdict === 'undetermined');
      const [simulation, aside] = isOpen ? [[], simulated] : [simulated, []];
      const mayCool = law.lowCoolingLoad !== undefined && cooled && !isDwelling(room.zone) && own.verdict === 'fail';
      const findings = asAlternatives(room, {
        // A method that is barred must not keep a failed simulation open.
        solarInput: proof.barred && own.verdict !== 'pass' && simulation.length > 0 ? [] : [own],
        simulation,
        coolingLoad: mayCool
          ? [holds(summerRequirement(law.lowCoolingLoad), gap(loadNotAssessed('systems.cooling')), room.data.id)]
          : [],
      });
      const lost = findings.every(({ verdict }) => verdict === 'fail');
      return {
        findings: [...(lost && partOf ? placed(findings, partOf) : findings), ...aside],
        simulated: simulation.length > 0 && own.verdict !== 'pass',
      };
    });
    return [
      ...byRoom.flatMap(({ findings }) => findings),
      ...(law.eachZone === undefined ? [] : zonesWithoutRoom(building, law.eachZone)),
      ...(measures && cooled && byRoom.some(({ simulated }) => simulated)
        ? [holds(measures, gap(measuresNotAssessed('systems.cooling')))]
        : []),
    ];
  });
}
