import type { Binding } from '@baubilanz/kernel';
import { Clause, ended, insulationLevel1977, stubsUpTo3Litres, topCeilingCheck } from '@baubilanz/std-de/internal';
import { ENEV_2002, ENEV_2004, ENEV_2007, ENEV_2009, ENEV_2014, type Law } from '../law.js';
import { additionChecks } from './additions.js';
import { alterationCheck } from './alteration.js';
import { firstAnnex } from './annex/2002.js';
import { annex2009 } from './annex/2009.js';
import { annex2014 } from './annex/2014.js';
import { newBoilerEfficiency, newBoilerType } from './new-boilers.js';
import { FIRST_LAYOUT, narrowStubs, narrowStubsInside, pipeDuties, SECOND_LAYOUT, stubsUpTo4m } from './pipes.js';
import { referenceWithExistingPlant, referenceWithOwnTightness } from './reference.js';
import { countsAsInsulated, isWalkable, oldBoilers, thirtyYears, untilUpgradedBoilersEnd } from './retrofit.js';
import { appliesBySize, byGenerator, byVolume, from15To50 } from './sizes.js';
import { belowAFifth, tenthByFirstNumbers, tenthByLaterNumbers } from './small-area.js';
import { storageHeaterBan } from './storage-heaters.js';

/** The texts of 2002 and 2004 differ here only in that the later one names curtain walls, which both mean. */
function firstWorks(text: Law, firstDay: string): Binding[] {
  const { name } = text;
  const law = new Clause(name);
  const owners = law.at('§ 9 (4)');
  const deadline = { firstDay, from: '2007-01-01' };
  return [
    ...firstAnnex(name, 'Anhang 3'),
    alterationCheck({
      components: `${name} § 8 (1), Anhang 3`,
      wholeBuilding: `${name} § 8 (2)`,
      smallArea: belowAFifth,
    }),
    byVolume(law),
    ...additionChecks(text, { small: '§ 7, Anhang 3', extension: '§ 8 (3)', envelope: '§ 3 (1)' }),
    oldBoilers({ rule: law.at('§ 9 (1)'), owners, deadline: untilUpgradedBoilersEnd(firstDay) }),
    pipeDuties(
      { clause: law.at('Anhang 5'), parts: FIRST_LAYOUT, inOpenAir: 1, isStub: narrowStubsInside },
      law.at('§ 9 (2)'),
      owners,
      deadline,
    ),
    topCeilingCheck({ rule: law.at('§ 9 (3)'), owners, limit: 0.3, spares: isWalkable, deadline }),
    newBoilerType(law.at('§ 11')),
  ];
}

export const works2002: readonly Binding[] = [appliesBySize, ...firstWorks(ENEV_2002, '2002-02-01')];

export const works2004: readonly Binding[] = firstWorks(ENEV_2004, '2004-12-08');

const OF_2007 = new Clause(ENEV_2007.name);
const OWNERS_2007 = OF_2007.at('§ 10 (2), § 30 (4)');

export const works2007: readonly Binding[] = [
  ...firstAnnex(ENEV_2007.name, 'Anlage 3'),
  alterationCheck({
    components: 'EnEV 2007 § 9 (3), Anlage 3',
    wholeBuilding: 'EnEV 2007 § 9 (1)',
    smallArea: belowAFifth,
    onlyComponentsIfUnrated: true,
  }),
  from15To50(OF_2007, '§ 9 (5) und (6)', { modules: false, easesConversions: true }),
  ...additionChecks(ENEV_2007, { small: '§ 8, Anlage 3', extension: '§ 9 (5) und (6)', envelope: '§ 3 (1)' }),
  oldBoilers({
    rule: OF_2007.at('§ 10 (1), § 30 (1)'),
    owners: OWNERS_2007,
    deadline: untilUpgradedBoilersEnd('2007-10-01'),
  }),
  pipeDuties(
    { clause: OF_2007.at('Anlage 5'), parts: FIRST_LAYOUT, inOpenAir: 1, isStub: narrowStubs },
    OF_2007.at('§ 30 (2)'),
    OWNERS_2007,
  ),
  topCeilingCheck({ rule: OF_2007.at('§ 30 (3)'), owners: OWNERS_2007, limit: 0.3, spares: isWalkable }),
  newBoilerType(OF_2007.at('§ 13')),
  ...insulationLevel1977('Regeln zur Datenaufnahme im Wohngebäudebestand 2007, Nr. 5'),
];

const OF_2009 = new Clause(ENEV_2009.name);
const OWNERS_2009 = OF_2009.at('§ 10 (5)');

export const works2009: readonly Binding[] = [
  ...annex2009,
  referenceWithExistingPlant,
  alterationCheck({
    components: 'EnEV 2009 § 9 (1), Anlage 3',
    wholeBuilding: 'EnEV 2009 § 9 (1) Satz 2',
    smallArea: tenthByFirstNumbers,
  }),
  from15To50(OF_2009, '§ 9 (4) und (5)', { modules: true, easesConversions: false }),
  ...additionChecks(ENEV_2009, { small: '§ 8, Anlage 3', extension: '§ 9 (4), Anlage 3', envelope: '§ 3 (2)' }),
  oldBoilers({ rule: OF_2009.at('§ 10 (1)'), owners: OWNERS_2009 }),
  pipeDuties(
    { clause: OF_2009.at('Anlage 5'), parts: SECOND_LAYOUT, inOpenAir: 2, isStub: stubsUpTo4m },
    OF_2009.at('§ 10 (2)'),
    OWNERS_2009,
  ),
  topCeilingCheck({
    rule: OF_2009.at('§ 10 (3) und (4)'),
    owners: OWNERS_2009,
    limit: 0.24,
    // The figures of 2013 stand in for those of 2003.
    minimum: new Clause('DIN 4108-2:2003-07; Auslegung XV-2 zur EnEV 2009', 'secondary'),
    spares: countsAsInsulated(new Clause('Auslegung XV-2 zur EnEV 2009')),
    deadline: { firstDay: '2009-10-01', from: '2009-10-01', postponed: { to: '2012-01-01', where: isWalkable } },
  }),
  storageHeaterBan,
  newBoilerEfficiency(OF_2009),
  ...insulationLevel1977('Regeln zur Datenaufnahme im Wohngebäudebestand 2009, Nr. 7'),
];

const OF_2014 = new Clause(ENEV_2014.name);
const OWNERS_2014 = OF_2014.at('§ 10 (4)');

export const works2014: readonly Binding[] = [
  ...annex2014,
  alterationCheck({
    components: 'EnEV 2014 § 9 (1), Anlage 3',
    wholeBuilding: 'EnEV 2014 § 9 (1) Satz 2',
    smallArea: tenthByLaterNumbers,
  }),
  byGenerator(OF_2014),
  ...additionChecks(ENEV_2014, { small: '§ 8, Anlage 3', extension: '§ 9 (4), Anlage 3', envelope: '§ 3 (2)' }),
  referenceWithOwnTightness,
  oldBoilers({
    rule: OF_2014.at('§ 10 (1)'),
    owners: OWNERS_2014,
    age: thirtyYears(OF_2014.at('§ 10 (1)'), '2014-05-01'),
  }),
  pipeDuties(
    { clause: OF_2014.at('Anlage 5'), parts: SECOND_LAYOUT, inOpenAir: 2, isStub: stubsUpTo3Litres },
    OF_2014.at('§ 10 (2)'),
    OWNERS_2014,
  ),
  topCeilingCheck({
    rule: OF_2014.at('§ 10 (3)'),
    owners: OWNERS_2014,
    limit: 0.24,
    minimum: new Clause('DIN 4108-2:2013-02, 5.1.2'),
    deadline: { firstDay: '2014-05-01', from: '2016-01-01' },
  }),
  ended(storageHeaterBan),
  newBoilerEfficiency(OF_2014),
];
