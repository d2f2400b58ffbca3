import { given, provide, type Binding } from '@baubilanz/kernel';
import { Clause, minimumDuty, minimumInsulationCheck, ofNewBuildings } from '@baubilanz/std-de/internal';
import { minimumTables, olderMinimumTables, uValuesToWaterproofing } from '@baubilanz/std-din4108/internal';
import { countsAsNew, demandBySize, unlessSmall } from '../works/sizes.js';

// Until 2007 an extension has to meet every rule for new buildings; later only § 3 or § 4.
const newOrExtended = countsAsNew(new Clause('EnEV 2002 § 6 (1), § 8 (3)'));
const isNew = ofNewBuildings(new Clause('EnEV § 7 (1)'));

// The ordinance cites the recognised rules of engineering, and no edition of the standard. That of 2003 serves until 2014.
export const minimum2002: readonly Binding[] = [
  ...olderMinimumTables,
  uValuesToWaterproofing,
  provide(minimumDuty, { demandBySize }, (needs) => unlessSmall(newOrExtended(needs.demandBySize), needs.demandBySize)),
  minimumInsulationCheck('EnEV 2002 § 6 (1)'),
];

export const minimum2004: readonly Binding[] = [minimumInsulationCheck('EnEV 2004 § 6 (1)')];

export const minimum2007: readonly Binding[] = [
  provide(minimumDuty, { demandBySize }, (needs, { building }) =>
    unlessSmall(isNew(given(building.project, 'kind')), needs.demandBySize),
  ),
  minimumInsulationCheck('EnEV 2007 § 7 (1)'),
];

export const minimum2009: readonly Binding[] = [minimumInsulationCheck('EnEV 2009 § 7 (1)')];

export const minimum2014: readonly Binding[] = [...minimumTables, minimumInsulationCheck('EnEV 2014 § 7 (1)')];
