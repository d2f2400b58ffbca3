import {
  blockedBy,
  branch,
  gap,
  given,
  holds,
  message,
  notApplicable,
  type Building,
  type Finding,
  type Quantity,
} from '@baubilanz/kernel';
import { isDwelling, isNew, isPublic } from '@baubilanz/std-de/internal';
import { actInputs, EXEMPT_BUILDINGS } from './inputs.js';
import { ACT } from './quotas.js';
import type { Version } from './versions.js';

const SCOPE = ACT.at('§ 4');
const SMALL = SCOPE.fixes('Largest building without the duty', 'Größtes Gebäude ohne Pflicht', 50, 'm²');

const exemptKind = message('info', 'not-applicable', (clause: string) => ({
  en: `The document names a kind of building that is exempt (${clause}).`,
  de: `Das Dokument nennt eine Gebäudeart, die ausgenommen ist (${clause}).`,
}));
const small = message('info', 'not-applicable', () => ({
  en: 'The duty binds buildings of more than 50 m² only (EEWärmeG § 4).',
  de: 'Die Pflicht gilt nur für Gebäude mit mehr als 50 m² Nutzfläche (EEWärmeG § 4).',
}));
const noNewBuilding = message('info', 'not-applicable', () => ({
  en: 'The EEWärmeG binds new buildings, and work that creates a building of its own. A state’s law may ask more.',
  de: 'Das EEWärmeG gilt für Neubauten und für Vorhaben, die ein selbständiges Gebäude schaffen. Landesrecht kann mehr verlangen.',
}));
const isItSeparate = message('warning', 'missing-input', () => ({
  en: 'Not given. An extension falls under the EEWärmeG only if it is a building of its own, such as a second half of a semi-detached house.',
  de: 'Die Angabe fehlt. Ein Anbau fällt nur unter das EEWärmeG, wenn er ein selbständiges Gebäude ist, etwa eine Doppelhaushälfte.',
}));
const publicRenovation = message('info', 'not-assessed', () => ({
  en: 'A public building that is thoroughly renovated has a duty of its own (EEWärmeG 2011 § 3 (2), § 5a). It is not assessed.',
  de: 'Für ein grundlegend renoviertes öffentliches Gebäude gilt eine eigene Pflicht (EEWärmeG 2011 § 3 (2), § 5a). Sie wird nicht geprüft.',
}));

/** The act also covers buildings that the public sector only rents, so its own key comes first. */
export function statedPublic(building: Building): Quantity<boolean> {
  const general = isPublic(building);
  return given(actInputs(building), 'publicBuilding', general.value === undefined ? undefined : general);
}

/** Only a non-residential building can be public (§ 2 (2) Nr. 5). */
export function mayBePublic(building: Building, { publicBuildingsFrom }: Version, day: string): boolean {
  return (
    publicBuildingsFrom !== undefined &&
    day >= publicBuildingsFrom &&
    statedPublic(building).value !== false &&
    !isDwelling(building)
  );
}

export interface Occasion {
  readonly building: Building;
  readonly version: Version;
  readonly day: string;
  readonly area: Quantity;
}

/** The finding for a project that the quotas do not bind, or of which that is unknown. */
export function outsideScope({ building, version, day, area }: Occasion): Finding | undefined {
  const { requirement } = version;
  const inputs = actInputs(building);
  const number = EXEMPT_BUILDINGS.findIndex((kind) => kind === inputs.data?.exemptBuilding) + 1;
  if (number > 0 && number <= version.exemptKinds)
    return notApplicable(
      requirement,
      exemptKind(`${inputs.path}.exemptBuilding`, `${version.law.clause} § 4 Nr. ${number}`),
    );

  const kind = building.project.data?.kind;
  const separate = inputs.data?.separateBuilding;
  const erected = isNew(building) || (kind !== 'existing' && separate === true);
  if (!erected && kind === 'renovation' && mayBePublic(building, version, day)) {
    return holds(
      requirement,
      branch(statedPublic(building), () => gap(publicRenovation(`${inputs.path}.publicBuilding`))),
    );
  }
  if (!erected && (kind !== 'extension' || separate === false))
    return notApplicable(requirement, noNewBuilding('project.kind'));

  if (SCOPE.atMost(area, SMALL).value) return notApplicable(requirement, small('zones'));
  if (!erected) return holds(requirement, gap(isItSeparate(`${inputs.path}.separateBuilding`)));
  return area.value === undefined ? holds(requirement, blockedBy(area)) : undefined;
}
