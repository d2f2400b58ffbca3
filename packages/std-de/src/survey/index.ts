import { fixed, message, provide, type Binding, type Quantity } from '@baubilanz/kernel';
import { completedSurvey, surveyRules, type Sizes, type UsualPlant } from '@baubilanz/std-iso/internal';
import { correctedTransmission, correctionsOf, lossCorrection, uncorrected, type Corrections } from './corrections.js';
import { eightAgeClasses } from './eight-classes.js';
import { insulationMethodOf } from './inputs.js';
import { USABLE_AREAS, windowsByLivingArea } from './living-area.js';
import { nineAgeClasses } from './nine-classes.js';
import { officialNotice, warnOutOfTime, type OfficialNotice } from './notice.js';
import { plantByFootnotes, plantByTables } from './plant.js';
import { roomShortcuts } from './rooms.js';
import { shortcutsOf } from './shortcuts.js';

export { nonResidentialSurvey2007, nonResidentialSurvey2009 } from './non-residential.js';

const noTable = message('info', 'set-aside', (name: string) => ({
  en: `Set aside: the "${name}" rate added insulation by formula only.`,
  de: `Nicht verwendet: Die „${name}“ bewerten nachträgliche Dämmung nur nach Formel.`,
}));

const NOTICE_2007 = officialNotice('2007-07-26', '2009-07-30');
const NOTICE_2009 = officialNotice('2009-07-30', '2015-04-07');
const NOTICE_2020 = officialNotice('2020-10-08');

/** Where the notices with eight age classes differ. */
interface Differences {
  readonly niches: { readonly windowsPerNiche: number; readonly nicheRow: number };
  readonly usableArea: (sizes: Sizes) => Quantity;
  readonly plant: UsualPlant;
  readonly corrections?: Corrections;
}

function byLivingArea(notice: OfficialNotice, { niches, usableArea, plant, corrections }: Differences): Binding[] {
  const components = eightAgeClasses(notice);
  const shortcuts = shortcutsOf(notice, { ...niches, nicheSection: 'Nr. 3.1' });
  const windows = windowsByLivingArea(notice, usableArea);
  const rules = provide(surveyRules, { uValues: components.uValues }, ({ uValues }, scope) => {
    warnOutOfTime(notice, scope);
    return {
      ...components.rules(uValues, scope),
      ...shortcuts(scope),
      windows: (sizes) => windows(sizes, scope.building),
      plant,
      ...corrections?.rules(scope),
    };
  });
  return [completedSurvey, components.uValues, rules, fixed(lossCorrection, corrections?.loss ?? uncorrected)];
}

function byRooms(notice: OfficialNotice): Binding[] {
  const components = nineAgeClasses(notice);
  const shortcuts = shortcutsOf(notice, { windowsPerNiche: 2, nicheRow: 4, nicheSection: 'Nr. 3.2' });
  const rooms = roomShortcuts(notice);
  const plant = plantByTables(notice);
  const rules = provide(surveyRules, components.tables, (tables, scope) => {
    warnOutOfTime(notice, scope);
    if (insulationMethodOf(scope.building)?.value === 'table')
      scope.report(noTable('standards.de.addedInsulation', notice.name));
    return { ...components.rules(tables, scope), ...shortcuts(scope), ...rooms(scope), plant };
  });
  return [completedSurvey, ...Object.values(components.tables), rules, fixed(lossCorrection, uncorrected)];
}

/** It wraps the transmission coefficient, so an edition must not provide it again after an ancestor. */
export const survey2007: readonly Binding[] = [
  ...byLivingArea(NOTICE_2007, {
    niches: { windowsPerNiche: 2, nicheRow: 5 },
    usableArea: USABLE_AREAS.byVolume,
    plant: plantByFootnotes(NOTICE_2007),
    corrections: correctionsOf(NOTICE_2007),
  }),
  correctedTransmission,
];

export const survey2009: readonly Binding[] = byLivingArea(NOTICE_2009, {
  niches: { windowsPerNiche: 3, nicheRow: 4 },
  usableArea: USABLE_AREAS.byHeight,
  plant: plantByFootnotes(NOTICE_2009),
});

export const survey2020: readonly Binding[] = byRooms(NOTICE_2020);
