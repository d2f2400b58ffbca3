import { defineEdition, type EditionPlugin } from '@baubilanz/kernel';
import {
  consumption2020,
  consumptionMethod,
  din18599CoolingMethod,
  din4108PotsdamMethod,
  dividedByUse,
  germanReferenceBuilding,
  germanValues,
  oldPlant2020,
  referenceAirChange,
  survey2020,
} from '@baubilanz/std-de/internal';
import { condensationCheck } from '@baubilanz/std-din4108/internal';
import { shutterFigures } from '@baubilanz/std-iso/internal';
import { version } from '../../../package.json';
import { shares } from '../../checks/limits.js';
import { smallUpTo50 } from '../../checks/new-building.js';
import { classesByReferenceArea } from '../../classes.js';
import { gegComparable } from '../../comparable.js';
import { duties2020 } from '../../duties/index.js';
import { lumpSumCredit } from '../../energy/credit.js';
import { networkEmissions } from '../../energy/networks.js';
import { GEG } from '../../law.js';
import { nonResidential2020 } from '../../non-residential/index.js';
import { geg } from '../../plugin.js';
import { dwellingRules } from '../../rules.js';
import { minimum2020 } from '../../physics/minimum.js';
import { summer2020 } from '../../physics/summer.js';

export const geg2020: EditionPlugin = defineEdition({
  id: 'geg-2020',
  version,
  requires: { 'std-geg': version },
  brings: [geg],
  title: { en: 'Buildings Energy Act 2020', de: 'Gebäudeenergiegesetz 2020' },
  country: 'DE',
  validity: [{ country: 'DE', from: '2020-11-01', until: '2022-12-31' }],
  confirmedUntil: '2022-12-31',
  methods: [din18599CoolingMethod, din4108PotsdamMethod, consumptionMethod],
  provides: [
    dividedByUse('GEG § 106'),
    germanValues,
    germanReferenceBuilding,
    shares(GEG, { new: 0.75, renovation: 1.4 }),
    ...dwellingRules(GEG),
    referenceAirChange({ clause: 'GEG Anlage 1 Nr. 9', evidence: 'text' }),
    ...lumpSumCredit(GEG),
    networkEmissions,
    smallUpTo50,
    classesByReferenceArea,
    gegComparable,
    ...duties2020,
    ...minimum2020,
    ...summer2020,
    condensationCheck({ clause: `${GEG.name} § 11 (1)` }),
    shutterFigures,
    ...survey2020,
    ...oldPlant2020,
    ...consumption2020,
  ],
  regimes: [nonResidential2020],
});

export type {} from '../../known.js';
