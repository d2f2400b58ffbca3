import { ofReference, provide, type Binding } from '@baubilanz/kernel';
import {
  Clause,
  ended,
  envelopeAsNew,
  insulationLevel1977,
  specificTransmissionLoss,
} from '@baubilanz/std-de/internal';
import { atNormalTemperature } from '../checks/components.js';
import { directElectricCheck, directElectricRules } from './heat/direct-electric.js';
import { fuelStepCheck } from './heat/fuel-steps.js';
import { heatQuotaCheck, heatQuotas } from './heat/quotas.js';
import { renewablePlantCheck } from './heat/renewable-plant.js';
import { smallBuilding } from './heat/small-building.js';
import { zeroEmissionCheck } from './heat/zero-emission.js';
import { GEG_2020, GEG_2023, GEG_2024, GMODG } from './laws.js';
import { lifeCycleCheck } from './life-cycle.js';
import { listedModelBuilding } from './model-building/list.js';
import { modelBuildingCheck, noModelBuilding } from './model-building/route.js';
import { tabledModelBuilding } from './model-building/variants.js';
import { oldBoilers, pipes, topCeiling } from './retrofit.js';
import { solarDutyCheck } from './solar.js';

const MINIMUM_INSULATION = new Clause('DIN 4108-2:2013-02, 5.1.2');

const boilerBan = oldBoilers({ law: GEG_2020, firstDay: '2020-11-01', sparesHybrids: false });

/** § 16 holds a dwelling to the H′_T of its reference building. */
const envelopeOfDwellings = provide(
  envelopeAsNew,
  { actual: specificTransmissionLoss, limit: ofReference(specificTransmissionLoss) },
  ({ actual, limit }) => [{ actual, limit }],
);

export const duties2020: readonly Binding[] = [
  envelopeOfDwellings,
  heatQuotas,
  heatQuotaCheck,
  atNormalTemperature,
  smallBuilding,
  pipes({ annex: GEG_2020.at('Anlage 8'), retrofit: GEG_2020.at('§ 71'), owners: GEG_2020.at('§ 73') }),
  boilerBan,
  topCeiling(GEG_2020.at('§ 47'), MINIMUM_INSULATION),
  ...insulationLevel1977('Regeln zur Datenaufnahme im Wohngebäudebestand 2020, Nr. 6'),
  tabledModelBuilding,
  modelBuildingCheck,
];

export const duties2023: readonly Binding[] = [
  oldBoilers({ law: GEG_2023, firstDay: '2023-01-01', sparesHybrids: false }),
  ...listedModelBuilding(GEG_2023.at('Anlage 5')),
];

export const duties2024: readonly Binding[] = [
  renewablePlantCheck,
  directElectricRules({
    newBuilding: GEG_2024.at('§ 71d (1)'),
    existing: GEG_2024.at('§ 71d (2)'),
    afterWaterHeating: 0.45,
    sparesOthers: 'with halls',
  }),
  directElectricCheck,
  pipes({
    annex: GEG_2024.at('Anlage 8'),
    retrofit: GEG_2024.at('§ 69 (2)'),
    owners: GEG_2024.at('§ 73'),
  }),
  oldBoilers({ law: GEG_2024, firstDay: '2024-01-01', sparesHybrids: true }),
];

export const duties2026: readonly Binding[] = [
  fuelStepCheck('2026-07-29'),
  directElectricRules({
    newBuilding: GMODG.at('§ 10 (4)'),
    existing: GMODG.at('§ 46'),
    afterWaterHeating: 0.3,
    sparesOthers: 'without dwellings',
  }),
  pipes({ annex: GMODG.at('Anlage 8'), retrofit: GMODG.at('§ 69 (2)'), owners: GMODG.at('§ 69 (3)') }),
  ended(boilerBan),
  topCeiling(GMODG.at('§ 35'), MINIMUM_INSULATION),
  ...listedModelBuilding(GMODG.at('Anlage 5')),
];

export const duties2027: readonly Binding[] = [
  // The figures of 2013 stand in for those of the new edition of the standard.
  topCeiling(GMODG.at('2027 § 35'), new Clause('DIN 4108-2:2026-05', 'unconfirmed')),
  noModelBuilding,
];

export const duties2028: readonly Binding[] = [lifeCycleCheck(GMODG.at('2027 § 88b (1) Nr. 1'), 1000)];

export const duties2030: readonly Binding[] = [
  zeroEmissionCheck('2030-01-01'),
  solarDutyCheck,
  lifeCycleCheck(GMODG.at('2027 § 88b (1) Nr. 2'), 0),
];
