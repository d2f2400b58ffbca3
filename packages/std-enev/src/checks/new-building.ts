import { atMost, because, check, formula, given, notApplicable, provide, type Binding } from '@baubilanz/kernel';
import {
  onlyOfNewBuildings,
  primaryEnergyRequirement,
  specificTransmissionLoss,
  transmissionRequirement,
} from '@baubilanz/std-de/internal';
import { newBuildingLimits, newBuildingRulesApply, ratedPrimaryEnergy } from '../limits.js';
import { outOfScope, useOf } from '../limits/use.js';

/** The limits of a new building, as one of a small building's two ways of proof. */
export const BY_CALCULATION = { group: 'newBuilding', route: 'calculation' } as const;

const isNew = formula(
  {
    symbol: '',
    unit: '',
    en: 'A new building',
    de: 'Ein zu errichtendes Gebäude',
    clause: 'EnEV § 3',
    evidence: 'text',
  },
  (kind: string) => kind === 'new',
);

export const appliesToNewBuildings = provide(newBuildingRulesApply, {}, (_, { building }) =>
  isNew(given(building.project, 'kind')),
);

interface Clauses {
  readonly energy: string;
  readonly envelope: string;
  /** Set where the law has a rule of its own for buildings that are heated to less than 19 °C. */
  readonly lowTemperature?: string;
}

/** The two main requirements. */
export function newBuildingCheck(clauses: Clauses): Binding {
  const energy = primaryEnergyRequirement(clauses.energy);
  const energyPerVolume = { ...energy, unit: 'kWh/(m³·a)' };
  const envelope = transmissionRequirement(clauses.envelope);
  const coolEnvelope = clauses.lowTemperature && transmissionRequirement(clauses.lowTemperature);

  return check(
    'enev.newBuilding',
    {
      applies: newBuildingRulesApply,
      limits: newBuildingLimits,
      primary: ratedPrimaryEnergy,
      loss: specificTransmissionLoss,
    },
    ({ applies, limits, primary, loss }, { building }) => {
      if (building.project.data?.kind === 'existing')
        return [energy, envelope].map((requirement) => notApplicable(requirement, onlyOfNewBuildings('project.kind')));
      if (applies.value === false) return [];
      const use = coolEnvelope ? useOf(building) : undefined;
      if (use === 'unheated')
        return [energy, envelope].map((requirement) => notApplicable(requirement, outOfScope('zones')));
      return [
        limits.lifted
          ? notApplicable(energy, limits.lifted)
          : atMost(limits.perVolume ? energyPerVolume : energy, primary, because(limits.primaryEnergy, applies)),
        atMost(
          (use === 'low-temperature' && coolEnvelope) || envelope,
          loss,
          because(limits.transmissionLoss, applies),
        ),
      ];
    },
  );
}
