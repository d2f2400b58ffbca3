import { ACTIVITIES, type Binding, type Regime } from '@baubilanz/kernel';
import {
  amended,
  lightingFor,
  limitByAirChange,
  limitByPermeability,
  netArea,
  onlyByZones,
  scaledLimit,
  tabulatedEnvelope,
  zonedMethod,
  zonedReference,
  zonedRules,
  type ZonedDesign,
} from '@baubilanz/std-de/internal';
import {
  actualIlluminances,
  assumedLighting,
  carParks,
  changes2007,
  changes2011,
  constantLightFactors,
  maintenanceFactors,
  reducedHeating,
} from '@baubilanz/std-din18599/internal';
import { automationOfClassC } from '../../editions/2009/automation.js';
import { ENEV_2007, ENEV_2009, ENEV_2014, type Law } from '../../law.js';
import { electricHotWaterOption } from '../../reference/plant.js';
import { primaryEnergyCheck } from './check.js';
import { table2007, table2009, table2014 } from './designs.js';
import { existingCoolingInFull, withExistingPlant, withOwnTightness } from './extensions.js';
import { tighterLimit } from './halls.js';
import { meanEnvelope } from './mean-envelope.js';

function rulesOf({ name }: Law, design: ZonedDesign): Binding[] {
  return [...netArea(`${name} Anlage 2 Nr. 1.2`), ...zonedReference(design), ...scaledLimit(`${name} § 4 (1)`, 1)];
}

const FIRST_ANNEX = { clause: 'EnEV 2007 Anlage 2 Nr. 2.1.3', evidence: 'text' } as const;
const FIRST_LIGHTING = 'DIN V 18599-4:2007-02';

const everywhere = (factor: number): Record<string, number> => ({ usual: factor, 'kitchens and workshops': factor });

export const reference2007: Omit<Regime, 'id'> = {
  methods: [amended(zonedMethod, [...changes2007, automationOfClassC, limitByAirChange], 'DIN V 18599:2007-02')],
  refusedMethods: onlyByZones('EnEV 2007 Anlage 2 Nr. 2.1.1'),
  provides: [
    ...zonedRules,
    ...rulesOf(ENEV_2007, table2007),
    ...meanEnvelope,
    primaryEnergyCheck(ENEV_2007, 'EnEV 2007 § 4 (4)'),
    reducedHeating.amend(
      { room: 'set-back', hall: 'set-back' },
      { clause: 'EnEV 2007 Anlage 2 Tabelle 3', evidence: 'text' },
    ),
    actualIlluminances.amend({ shop: 0, 'shop-with-chilled-goods': 0 }, FIRST_ANNEX),
    carParks.amend({ rule: 'as-stated' }, FIRST_ANNEX),
    // The EnEV 2009 is the first to set a maintenance factor of its own, and to credit constant light.
    maintenanceFactors.amend(everywhere(0.67), { clause: FIRST_LIGHTING, evidence: 'secondary' }),
    constantLightFactors.amend(everywhere(1), { clause: FIRST_LIGHTING, evidence: 'unconfirmed' }),
  ],
};

export const reference2009: Omit<Regime, 'id'> = {
  refusedMethods: onlyByZones('EnEV 2009 Anlage 2 Nr. 2.1.1'),
  provides: [
    ...rulesOf(ENEV_2009, table2009).map(existingCoolingInFull),
    tabulatedEnvelope,
    withExistingPlant,
    primaryEnergyCheck(ENEV_2009),
    actualIlluminances,
    maintenanceFactors,
    constantLightFactors.amend(
      { usual: 0.9, 'kitchens and workshops': 0.8 },
      { clause: 'EnEV 2009 Anlage 2 Tabelle 3 Zeile 6', evidence: 'text' },
    ),
    electricHotWaterOption(ENEV_2009, () => false),
    reducedHeating,
  ],
};

export const reference2014: Omit<Regime, 'id'> = {
  methods: [
    amended(zonedMethod, [...changes2011, ...limitByPermeability('EnEV 2014 Anlage 4 Satz 2')], 'DIN V 18599:2011-12'),
  ],
  refusedMethods: onlyByZones('EnEV 2014 Anlage 2 Nr. 2.1.1'),
  provides: [
    ...rulesOf(ENEV_2014, table2014),
    withOwnTightness,
    constantLightFactors,
    primaryEnergyCheck(ENEV_2014),
    assumedLighting.amend(
      Object.fromEntries(ACTIVITIES.map((activity) => [activity, lightingFor(activity, table2014)])),
      { clause: 'EnEV 2014 Anlage 2 Nr. 2.1.7', evidence: 'text' },
    ),
    carParks.amend({ rule: 'unheated' }, { clause: 'EnEV 2014 Anlage 2 Nr. 2.1.8', evidence: 'text' }),
  ],
  repeals: ['de.class', 'enev.attachedSide'],
};

export const reference2016: Omit<Regime, 'id'> = { provides: tighterLimit };
