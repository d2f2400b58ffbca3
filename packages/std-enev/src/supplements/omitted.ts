import {
  because,
  check,
  fixed,
  gap,
  holds,
  message,
  provide,
  replaced,
  type Binding,
  type BuildingDocument,
  type Label,
  type Omission,
} from '@baubilanz/kernel';
import { germanReferenceBuilding } from '@baubilanz/std-de/internal';
import { gainsOfSunspaces, isDwelling, reliefByGround } from '@baubilanz/std-din4108/internal';
import { groundU, referenceArea, TRANSIENT_LAYER_KEYS } from '@baubilanz/std-iso/internal';
import { newBuildingRulesApply } from '../limits.js';
import { SUPPLEMENT_IDS, type SupplementName } from './ids.js';

function adviceOn(name: SupplementName): Label {
  const source = '@baubilanz/std-enev/supplements';
  return {
    en: `Add "${name}" from ${source} to the plugins.`,
    de: `Nehmen Sie „${name}“ aus ${source} zu den Plugins hinzu.`,
  };
}

const notLoaded = message('info', 'needs-supplement', (name: SupplementName) => ({
  en: `This needs a supplement that is not loaded. ${adviceOn(name).en}`,
  de: `Dafür fehlt eine Ergänzung. ${adviceOn(name).de}`,
}));

function omission(name: SupplementName, rest: Omit<Omission, 'supplement' | 'advice'>): Omission {
  return { supplement: SUPPLEMENT_IDS[name], advice: adviceOn(name), ...rest };
}

type Subject = readonly [id: string, clause: string, en: string, de: string];

/** With `covers` the subjects are the main proof of these buildings, and do not concern others. */
function open(name: SupplementName, subjects: readonly Subject[], covers?: Omission['covers']): Binding {
  const findings = subjects.map(([id, clause, en, de]) =>
    holds({ id, clause, en, de, unit: '', decisive: covers !== undefined }, gap(notLoaded('', name))),
  );
  return check(`${SUPPLEMENT_IDS[name]}.open`, {}, (_, { building }) =>
    covers?.(building.data) === false ? [] : findings,
  );
}

const under = (path: string, keys: string): string[] => keys.split(' ').map((key) => `${path}.${key}`);

const stands = ({ project, survey, surfaces, consumption }: BuildingDocument): boolean =>
  (project?.kind ?? ((survey ?? (!surfaces && consumption)) ? 'existing' : 'new')) !== 'new';

const hasOtherUse = ({ zones = [], survey }: BuildingDocument): boolean =>
  [...zones, ...(survey?.use ? [{ id: '', use: survey.use }] : [])].some((data) => !isDwelling({ data }));

/** No small building has more: 100 m³ until 2007, and 50 m² since. */
const SMALL_AREA = 50;

/** A small building may be proved by its components instead, so the limits alone do not settle it. */
const unlessSmall = provide(
  newBuildingRulesApply,
  { applies: replaced(newBuildingRulesApply), area: referenceArea },
  ({ applies, area }) =>
    (area.value ?? Infinity) <= SMALL_AREA ? because(applies, gap(notLoaded('', 'buildingWorks'))) : applies,
);

export const omitted2002: readonly Omission[] = [
  omission('detailedEnvelope', {
    inputs: [
      'standards.din4108.ground',
      ...under('building.unheatedSpaces', 'floorArea absorptance enclosure.g enclosure.glazedFraction'),
    ],
    provides: [fixed(groundU, () => undefined), fixed(reliefByGround, []), fixed(gainsOfSunspaces, [])],
  }),
  omission('heatingPeriod', { methods: ['heating-period'] }),
  omission('buildingWorks', {
    inputs: [
      ...under(
        'standards.de',
        'measures installedOn pipework topCeiling level1977 ownerOccupied ownerSince2002 exemptions',
      ),
      ...under('standards.enev', 'usableArea conversion temporaryModules separateParts upgradedBoiler meets1995Level'),
    ],
    provides: [
      unlessSmall,
      open('buildingWorks', [
        ['pipeInsulation', 'EnEV', 'Insulation of pipes', 'Dämmung der Rohrleitungen'],
        ['newBoiler', 'EnEV', 'New boilers', 'Neue Heizkessel'],
      ]),
    ],
  }),
  omission('buildingPhysics', {
    components: true,
    inputs: [
      ...['materials', 'materialFiles', 'rooms', 'surfaces.junctions', 'surfaces.openings.shutter'],
      ...under('constructions.layers', `material sections.material adjustable ${TRANSIENT_LAYER_KEYS.join(' ')}`),
      // DIN 4108-2, 5.2.2 decides which layers count in the U-value.
      ...under(
        'constructions.layers',
        'waterproofing aboveWaterproofing perimeterInsulation approved approvedSurcharge',
      ),
      ...under('standards.din4108', 'olderSummerRegion simulation condensationWaivers'),
    ],
    provides: [
      open('buildingPhysics', [
        ['minimumResistance', 'DIN 4108-2', 'Minimum insulation', 'Mindestwärmeschutz'],
        ['summerProtection', 'DIN 4108-2', 'Summer protection', 'Sommerlicher Wärmeschutz'],
        ['condensation', 'DIN 4108-3', 'Condensate', 'Tauwasser'],
      ]),
    ],
  }),
  omission('existingBuildings', {
    inputs: ['survey', 'consumption', ...under('standards.de', 'addedInsulation oldPlant consumption')],
    covers: stands,
    provides: [
      open('existingBuildings', [['existingBuilding', 'EnEV', 'Existing building', 'Bestehendes Gebäude']], stands),
    ],
  }),
];

export const omitted2007: readonly Omission[] = [
  omission('existingBuildings', { methods: ['consumption'] }),
  omission('renewableHeat', {
    inputs: ['standards.de.plant', 'standards.enev.renewableHeat'],
    provides: [open('renewableHeat', [['renewableHeat', 'EEWärmeG § 3', 'Renewable heat', 'Erneuerbare Wärme']])],
  }),
  omission('nonResidential', {
    inputs: under(
      'standards.de',
      'publicBuilding slabEdgeAreas fanAllowances zoneBridgeSurcharges shadedDaylightSupply heatingPipeShare singleZone',
    ),
    covers: hasOtherUse,
    provides: [
      open(
        'nonResidential',
        [
          [
            'nonResidential',
            'EnEV § 4, § 22',
            'Non-residential or mixed use',
            'Nichtwohngebäude oder gemischte Nutzung',
          ],
        ],
        hasOtherUse,
      ),
    ],
  }),
];

export const omitted2009: readonly Omission[] = [
  omission('buildingWorks', { provides: [germanReferenceBuilding] }),
  omission('din18599Dwellings', { methods: ['din18599'], inputs: ['standards.din18599'] }),
];
