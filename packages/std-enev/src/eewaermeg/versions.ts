import type { Requirement } from '@baubilanz/kernel';
import {
  Clause,
  duty,
  heatDemandUnder,
  solarDegrees,
  type HeatDemand,
  type NetworkRules,
  type SolarDegrees,
} from '@baubilanz/std-de/internal';
import { ANSWERS, combination } from './quotas.js';

/** One wording of the act. A rule that it lacks is left out. */
export interface Version {
  readonly law: Clause;
  readonly requirement: Requirement;
  readonly from: string;
  readonly demand: HeatDemand;
  readonly solar: SolarDegrees;
  readonly keymark: Clause;
  readonly biogas: Clause;
  readonly liquidBiomass: Clause;
  readonly solidBiomass: Clause;
  readonly electricHeatPumps: Clause;
  readonly fuelledHeatPumps: Clause;
  readonly recovery: Clause;
  readonly cogeneration: Clause;
  readonly networks: NetworkRules;
  /** How many kinds of building § 4 exempts. */
  readonly exemptKinds: number;
  readonly heatPumpLabels?: true;
  /** Only the renewable, waste and cogenerated heat of a network counts, at the quota of its source. */
  readonly networksBySource?: true;
  readonly renewableCold?: Clause;
  /** Saving counts only if the plant that helps to achieve it meets its own conditions. */
  readonly savingWithPlant?: Clause;
  /** The day from which public buildings have rules of their own. */
  readonly publicBuildingsFrom?: string;
}

/** The numbers that the amendment of 2011 moved. */
type Numbering = Readonly<Record<'demand' | 'keymark' | 'wasteHeat' | 'cogeneration' | 'networks', string>>;

export function requirementOf(law: Clause): Requirement {
  return duty('renewableHeat', law.at('§ 3 (1)'), 'Renewable heat', 'Erneuerbare Wärme', '%');
}

function clausesOf(law: Clause, numbers: Numbering): Omit<Version, 'from' | 'exemptKinds'> {
  const annex = (number: string): Clause => law.at(`Anlage ${number}`);
  return {
    law,
    requirement: requirementOf(law),
    demand: heatDemandUnder(law.at(`§ 2 (2) Nr. ${numbers.demand}`), ANSWERS),
    solar: solarDegrees({ combination, share: law.at('§ 5 (1)'), flatRule: annex('I.1 a'), aperture: [0.04, 0.03] }),
    keymark: annex(numbers.keymark),
    biogas: annex('II.1'),
    liquidBiomass: annex('II.2'),
    solidBiomass: annex('II.3'),
    electricHeatPumps: annex('III.1'),
    fuelledHeatPumps: annex('III.2'),
    recovery: annex(`${numbers.wasteHeat}.2`),
    cogeneration: annex(`${numbers.cogeneration}.1`),
    networks: {
      combination,
      admission: annex(`${numbers.networks}.1`),
      substantial: annex(`${numbers.networks}.1 a`),
      bySource: law.at('§ 7 Nr. 3'),
    },
  };
}

const AMENDED = new Clause('EEWärmeG 2011');

/** The newest first. */
export const VERSIONS: readonly Version[] = [
  {
    ...clausesOf(AMENDED, {
      demand: '9',
      keymark: 'I.1 c',
      wasteHeat: 'V',
      cogeneration: 'VI',
      networks: 'VIII',
    }),
    from: '2011-05-01',
    exemptKinds: 11,
    heatPumpLabels: true,
    networksBySource: true,
    renewableCold: AMENDED.at('Anlage IV.1'),
    savingWithPlant: AMENDED.at('Anlage VII.3'),
    publicBuildingsFrom: '2011-07-01',
  },
  {
    ...clausesOf(new Clause('EEWärmeG 2009'), {
      demand: '4',
      keymark: 'I.1 b',
      wasteHeat: 'IV',
      cogeneration: 'V',
      networks: 'VII',
    }),
    from: '2009-01-01',
    exemptKinds: 10,
  },
];
