import { caveat, formula, provide, type Binding, type Quantity } from '@baubilanz/kernel';
import { Clause, newOrAbove50, summerCheck, summerDuty } from '@baubilanz/std-de/internal';
import {
  olderSolarInputMethod,
  solarInputMethod,
  summerSimulation,
  windowShare,
} from '@baubilanz/std-din4108/internal';
import { referenceArea } from '@baubilanz/std-iso/internal';
import { ENEV_2002, ENEV_2004, ENEV_2014, type Law } from '../law.js';
import { useOf } from '../limits/use.js';
import { countsAsNew, demandBySize, unlessSmall, usableAreaUnder } from '../works/sizes.js';

/** § 3 (4) asks for it only at normal temperature, and only above 30 % of windows. */
function aboveAWindowShare({ name, annex }: Law, standIn?: Quantity<true>): Binding[] {
  const rule = new Clause(`${name} § 3 (4)`);
  const isNew = countsAsNew(rule);
  const isGlassy = formula(
    rule.define('More than 30 % of windows', 'Mehr als 30 % Fensterflächenanteil', 'f > 0.3'),
    (share: number) => share > 0.3,
  );
  const tooCool = rule.fixes('Heated to normal temperature', 'Auf normale Innentemperatur beheizt', false);
  return [
    provide(summerDuty, { demandBySize, windowShare }, (needs, { building }) => {
      const use = useOf(building);
      if (use === 'low-temperature' || use === 'unheated') return { binds: tooCool };
      return unlessSmall(rule.all(isNew(needs.demandBySize), isGlassy(needs.windowShare)), needs.demandBySize);
    }),
    summerCheck({ clause: rule.clause, extension: `${name} § 8 (3)`, lowCoolingLoad: `${annex} Nr. 2.9.2`, standIn }),
  ];
}

function ofEveryNewBuilding(clause: string): Binding {
  const isNew = countsAsNew(new Clause(clause));
  return provide(summerDuty, { demandBySize }, (needs) => unlessSmall(isNew(needs.demandBySize), needs.demandBySize));
}

const OF_2001 = caveat(
  'DIN 4108-2:2003-07 stands in for the edition of 2001',
  'DIN 4108-2:2003-07 vertritt die Ausgabe von 2001',
  `${ENEV_2002.annex} Nr. 2.9.1`,
);

export const summer2002: readonly Binding[] = [...olderSolarInputMethod, ...aboveAWindowShare(ENEV_2002, OF_2001)];

export const summer2004: readonly Binding[] = aboveAWindowShare(ENEV_2004);

export const summer2007: readonly Binding[] = [
  ofEveryNewBuilding('EnEV 2007 § 3 (4)'),
  summerCheck({
    clause: 'EnEV 2007 § 3 (4)',
    nonResidential: 'EnEV 2007 § 4 (5)',
    extension: 'EnEV 2007 § 9 (6)',
    lowCoolingLoad: 'EnEV 2007 Anlage 2 Nr. 4',
    eachZone: 'EnEV 2007 Anlage 2 Nr. 4',
  }),
];

export const summer2009: readonly Binding[] = [
  ofEveryNewBuilding('EnEV 2009 § 3 (4)'),
  summerCheck({
    clause: 'EnEV 2009 § 3 (4)',
    nonResidential: 'EnEV 2009 § 4 (4)',
    extension: 'EnEV 2009 § 9 (5)',
    eachZone: 'EnEV 2009 Anlage 2 Nr. 4.2',
  }),
];

const bindsIn2014 = newOrAbove50(new Clause('EnEV 2014 § 3 (4), § 9 (4)'));
const usableIn2014 = usableAreaUnder(new Clause(ENEV_2014.name));

export const summer2014: readonly Binding[] = [
  ...solarInputMethod,
  ...summerSimulation,
  provide(summerDuty, { demandBySize, referenceArea }, (needs, { building }) => {
    const usable = (): Quantity => usableIn2014(needs.referenceArea, building);
    return unlessSmall(bindsIn2014(building, usable), needs.demandBySize);
  }),
  summerCheck({
    clause: 'EnEV 2014 § 3 (4)',
    nonResidential: 'EnEV 2014 § 4 (4)',
    extension: 'EnEV 2014 § 9 (4)',
    payingMeasures: 'EnEV 2014 Anlage 1 Nr. 3.1.2',
  }),
];
