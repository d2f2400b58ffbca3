import { cite, defineEdition, fixed, type EditionPlugin } from '@baubilanz/kernel';
import { amended, din4108Method, limitByAirChange, germanValues } from '@baubilanz/std-de/internal';
import { standardPrimaryEnergyFactors } from '@baubilanz/std-din4701/internal';
import { version } from '../../../package.json';
import { coolingLeftOut } from '../../energy/cooling.js';
import { displacesGridMix, networkFactors, ownBiofuelFactor } from '../../energy/purchases.js';
import { noElectricityCredit } from '../../energy/rules.js';
import { ENEV_2002 } from '../../law.js';
import { areaOfAnyUse } from '../../limits/use.js';
import { enev } from '../../plugin.js';
import { exemptions } from './exemptions.js';
import { hotWaterInDwellingsOnly } from './hot-water.js';
import { firstRules } from './rules.js';
import { omitted2002 } from '../../supplements/omitted.js';

export const enev2002: EditionPlugin = defineEdition({
  id: 'enev-2002',
  version,
  requires: { 'std-enev': version },
  title: { en: 'Energy Saving Ordinance 2002', de: 'Energieeinsparverordnung 2002' },
  validity: [{ country: 'DE', from: '2002-02-01', until: '2004-12-07' }],
  brings: [enev],
  country: 'DE',
  methods: [amended(din4108Method, [limitByAirChange])],
  refusedMethods: [
    {
      id: 'din18599',
      reason: {
        en: 'The EnEV allows DIN V 18599 for dwellings from its edition of 2009 on (Anlage 1 Nr. 2.1.1). Use din4108.',
        de: 'Die EnEV lässt DIN V 18599 für Wohngebäude erst ab der Fassung von 2009 zu (Anlage 1 Nr. 2.1.1). Verwenden Sie din4108.',
      },
    },
  ],
  provides: [
    germanValues,
    areaOfAnyUse,
    ...hotWaterInDwellingsOnly,
    standardPrimaryEnergyFactors.amend({
      electricity: cite(3, 'text', 'DIN V 4701-10, as quoted in the official reasons for the EnEV 2007'),
    }),
    networkFactors,
    displacesGridMix,
    fixed(ownBiofuelFactor, null),
    noElectricityCredit,
    coolingLeftOut,
    ...firstRules(ENEV_2002),
    ...exemptions(ENEV_2002, 'column 5'),
  ],
  omits: omitted2002,
});

export type {} from '../../known.js';
