import type { Binding, Regime } from '@baubilanz/kernel';
import { airHandlingDuties, Clause, coldOfChillers, hallsAmongZones, zoneOfElement } from '@baubilanz/std-de/internal';
import { noModelBuildingForOthers } from '../../duties/model-building/route.js';
import { GEG, GMODG, type Law } from '../../law.js';
import { earlierForPublic, sameShareForAll, zonedAlteration } from './alteration.js';
import { automationCheck, automationOfSmallPlant } from './automation.js';
import { classesByRatio } from './classes.js';
import { meanURules, zonedExtensionCheck } from './envelope.js';
import { minimumStandardCheck } from './minimum-standard.js';
import { publicRenovationCheck, publicZeroEmissionCheck } from './public.js';
import { zonedSolarCheck } from './solar.js';

/** What the GModG took over from the GEG, cited under the name of either. */
function commonRules(law: Law): Binding[] {
  const act = new Clause(law.name);
  return [
    ...meanURules(law),
    ...zonedAlteration(law),
    ...airHandlingDuties({
      fans: act.at('§ 65'),
      allowances: true,
      humidity: act.at('§ 66'),
      flow: act.at('§ 67'),
      recovery: act.at('§ 68'),
      coldPipes: act.at('§ 70'),
    }),
  ];
}

export const requirements2020: Omit<Regime, 'id'> = {
  provides: [
    zoneOfElement,
    hallsAmongZones,
    coldOfChillers,
    sameShareForAll,
    ...commonRules(GEG),
    zonedExtensionCheck(GEG, false),
    publicRenovationCheck,
    noModelBuildingForOthers,
  ],
};

export const requirements2023: Omit<Regime, 'id'> = { provides: [zonedExtensionCheck(GEG, true)] };

export const requirements2024: Omit<Regime, 'id'> = {
  provides: [
    automationCheck({
      rule: new Clause('GEG 2024 § 71a'),
      above: 290,
      deadline: { firstDay: '2024-01-01', from: '2025-01-01' },
      reading: automationOfSmallPlant,
    }),
  ],
  repeals: [publicRenovationCheck.id],
};

export const requirements2026: Omit<Regime, 'id'> = {
  provides: [
    ...commonRules(GMODG),
    zonedExtensionCheck(GMODG, true),
    automationCheck({
      rule: new Clause('GModG § 56'),
      above: 70,
      deadline: { firstDay: '2026-07-29', from: '2030-01-01' },
      lightingControl: true,
    }),
  ],
};

const byCalendar = (firstDay: string): Binding[] => [...minimumStandardCheck(firstDay), zonedSolarCheck(firstDay)];

export const requirements2027: Omit<Regime, 'id'> = { provides: [...classesByRatio, ...byCalendar('2027-01-01')] };

export const requirements2028: Omit<Regime, 'id'> = {
  provides: [earlierForPublic, publicZeroEmissionCheck, ...byCalendar('2028-01-01')],
};

export const requirements2030: Omit<Regime, 'id'> = {
  provides: [sameShareForAll, ...byCalendar('2030-01-01')],
  repeals: [publicZeroEmissionCheck.id],
};
