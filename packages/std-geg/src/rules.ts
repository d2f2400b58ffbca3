import type { Binding } from '@baubilanz/kernel';
import {
  buildingSizes,
  dwellingArea,
  energyTotals,
  specificFigures,
  supplyRules,
  unratedCooling,
} from '@baubilanz/std-de/internal';
import { airtightness } from './checks/airtightness.js';
import { alterationCheck } from './checks/alteration.js';
import { componentLimitTable } from './checks/components.js';
import { extensionCheck } from './checks/extension.js';
import { newBuildingCheck } from './checks/new-building.js';
import { openRequirements } from './checks/not-assessed.js';
import { classRule } from './classes.js';
import { byDisplacement } from './energy/cogeneration.js';
import { fuelRules } from './energy/fuels.js';
import { flooredNetworkFactor } from './energy/networks.js';
import { purchaseRules } from './energy/purchases.js';
import { biofuelFactorTable, emissionFactorTable, primaryFactorTable } from './energy/tables.js';
import { emissionRules } from './energy/emissions.js';
import type { Law } from './law.js';
import { design } from './reference/design.js';
import { boilerPlant } from './reference/plant.js';

/** The rules for dwellings that the GModG took over from the first GEG, cited under the name of either. */
export function dwellingRules(law: Law): Binding[] {
  const { name } = law;
  return [
    ...buildingSizes({
      grossVolume: `${name} § 25 (10)`,
      usableArea: `${name} § 25 (10); DIN V 18599-1, equations 30 and 31`,
      airVolume: 'DIN V 18599-1, section 8',
      evidence: 'secondary',
    }),
    dwellingArea,
    ...specificFigures({ energy: `${name} § 15 (1)`, transmission: `${name} § 16` }),
    primaryFactorTable(law),
    biofuelFactorTable(law),
    emissionFactorTable(law),
    fuelRules(law),
    flooredNetworkFactor(law),
    byDisplacement(law),
    ...purchaseRules,
    supplyRules({ final: `${name} § 20 (4) und (5)`, primary: `${name} § 22 (1)` }),
    unratedCooling(`${name} § 20`),
    ...energyTotals({ final: `${name} § 20 (4), § 23`, primary: `${name} § 20, § 23` }),
    ...emissionRules(law),
    classRule(law),
    design(law),
    ...boilerPlant(law),
    componentLimitTable(law),
    newBuildingCheck(law),
    ...alterationCheck(law),
    extensionCheck(law),
    ...airtightness(law),
    openRequirements(law),
  ];
}
