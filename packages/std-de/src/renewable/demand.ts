import {
  aggregate,
  type Building,
  type Definition,
  type Monthly,
  type Part,
  type Quantity,
  type VentilationData,
} from '@baubilanz/kernel';
import { annual, type Delivery, type EnergyUse } from '@baubilanz/std-iso/internal';
import type { Clause } from '../works/logic.js';
import type { Generator } from '../works/occasion.js';

/** The heat of one generator for all services, in kWh/a. */
export interface Supply {
  readonly generator: Generator;
  readonly heat: Quantity;
}

export function yearlyHeat(definition: Definition): (heats: readonly Quantity<Monthly>[]) => Quantity {
  return aggregate(definition, (heats: readonly Monthly[]) => heats.reduce((sum, heat) => sum + annual(heat), 0));
}

export function recoveryUnits({ ventilation }: Building): Part<VentilationData>[] {
  return ventilation.filter(({ data }) => data.kind === 'balanced' && data.heatRecovery !== 0);
}

/** The heat that a building needs, and where it comes from. */
export interface HeatDemand {
  total(building: Building, use: EnergyUse): Quantity;
  recovered(use: EnergyUse): Quantity;
  /** Without the heaters that are built into heat pumps. */
  supplies(deliveries: readonly Delivery[]): Supply[];
}

/** `recovery` is the source for adding recovered heat to the demand. */
export function heatDemandUnder(rule: Clause, recovery: Clause): HeatDemand {
  const names = ['Demand for heat', 'Wärmeenergiebedarf'] as const;
  const generated = yearlyHeat(rule.define(...names, 'Σ heat of the generators', 'kWh/a'));
  const beforeRecovery = yearlyHeat(recovery.define(...names, 'generated + recovered heat', 'kWh/a'));
  const recovered = yearlyHeat(rule.define('Recovered heat', 'Zurückgewonnene Wärme', 'Σ months', 'kWh/a'));
  const supplied = yearlyHeat(rule.define('Heat of the generator', 'Wärme des Erzeugers', 'Σ services', 'kWh/a'));
  return {
    total: (building, use) =>
      recoveryUnits(building).length > 0 ? beforeRecovery([use.heat, use.recovered]) : generated([use.heat]),
    recovered: (use) => recovered([use.recovered]),
    supplies: (deliveries) => {
      const own = deliveries.filter(({ backUp }) => !backUp);
      const generators = new Map(own.map(({ generator }) => [generator.path, generator]));
      return [...generators].map(([path, generator]) => ({
        generator,
        heat: supplied(own.filter((one) => one.generator.path === path).map(({ heat }) => heat)),
      }));
    },
  };
}
