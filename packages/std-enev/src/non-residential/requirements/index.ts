import { provide, type Binding, type Regime } from '@baubilanz/kernel';
import {
  airHandlingDuties,
  Clause,
  coldOfChillers,
  envelopeAsExisting,
  envelopeAsNew,
  hallsAmongZones,
  meanULimits,
  meanURatings,
  meanURequirement,
  meanUTable,
  meanUValues,
  transmissionRequirement,
  zoneOfElement,
} from '@baubilanz/std-de/internal';
import { ENEV_2007, ENEV_2009, ENEV_2014, type Law } from '../../law.js';
import type { AlterationRules } from '../../works/alteration.js';
import { belowAFifth, tenthByFirstNumbers, tenthByLaterNumbers } from '../../works/small-area.js';
import { columnsByZone, energyLimits, envelopeCheck, zonedAlterationCheck } from './checks.js';
import { limitsOfTransfer, publicByTransfer } from './transfer.js';

function airHandling({ name }: Law, since2009: boolean): Binding[] {
  const section = new Clause(`${name} § 15`);
  return airHandlingDuties({
    fans: section.at('(1)'),
    allowances: since2009,
    humidity: section.at('(2)'),
    flow: section.at('(3)'),
    ...(since2009 && { coldPipes: section.at('(4)'), recovery: section.at('(5)') }),
  });
}

export const requirements2007: Omit<Regime, 'id'> = {
  provides: [
    zoneOfElement,
    hallsAmongZones,
    coldOfChillers,
    columnsByZone,
    ...energyLimits(true),
    publicByTransfer,
    ...limitsOfTransfer,
    envelopeCheck({ name: ENEV_2007.name, requirement: transmissionRequirement, extension: '§ 9 (5) und (6)' }),
    zonedAlterationCheck(
      {
        components: 'EnEV 2007 § 9 (3), Anlage 3',
        wholeBuilding: 'EnEV 2007 § 9 (1)',
        smallArea: belowAFifth,
        onlyComponentsIfUnrated: true,
      },
      transmissionRequirement,
    ),
    ...airHandling(ENEV_2007, false),
  ],
};

/** What the texts of 2009 and 2014 have in common. Extensions and the 140 % rule keep the level of 2009. */
function byMeanU(law: Law, smallArea: AlterationRules['smallArea']): Binding[] {
  const { name } = law;
  const milder = meanUTable('enev.meanULimitsOf2009', `${name} Anlage 2 Tabelle 2`, 'of 2009');
  return [
    milder,
    { ...milder, ...meanULimits },
    provide(envelopeAsNew, { meanURatings, meanULimits }, (needs) => needs.meanURatings(needs.meanULimits)),
    provide(envelopeAsExisting, { meanURatings, milder }, (needs) => () => needs.meanURatings(needs.milder)),
    envelopeCheck({ name, requirement: meanURequirement, extension: '§ 9 (4) und (5)' }),
    zonedAlterationCheck(
      { components: `${name} § 9 (1), Anlage 3`, wholeBuilding: `${name} § 9 (1) Satz 2`, smallArea },
      meanURequirement,
    ),
    ...airHandling(law, true),
  ];
}

const meanOf = ({ name }: Law): { rule: Clause; countsDoors: false } => ({
  rule: new Clause(`${name} Anlage 2 Nr. 2.3`),
  countsDoors: false,
});

export const requirements2009: Omit<Regime, 'id'> = {
  provides: [
    ...energyLimits(false),
    meanUValues({ ...meanOf(ENEV_2009), halvesAttics: true, innerSlab: 'optional' }),
    ...byMeanU(ENEV_2009, tenthByFirstNumbers),
  ],
};

export const requirements2014: Omit<Regime, 'id'> = {
  provides: [
    meanUValues({ ...meanOf(ENEV_2014), halvesAttics: false, innerSlab: 'left out' }),
    ...byMeanU(ENEV_2014, tenthByLaterNumbers),
  ],
};

const ofHalls = meanUTable('enev.meanULimitsOfHalls', 'EnEV 2014 Anlage 2 Nr. 1.3 Satz 3', 'of 2009');

export const requirements2016: Omit<Regime, 'id'> = {
  provides: [
    meanUTable(meanULimits.id, 'EnEV 2014 Anlage 2 Tabelle 2', 'of 2016'),
    ofHalls,
    provide(
      envelopeAsNew,
      { meanURatings, meanULimits, ofHalls, asExisting: envelopeAsExisting },
      (needs, { building }) =>
        building.project.data?.kind === 'extension'
          ? needs.asExisting()
          : needs.meanURatings(needs.meanULimits, needs.ofHalls),
    ),
  ],
};
