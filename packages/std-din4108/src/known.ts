// The ids that this pack adds to documents, options and results, for an editor to complete.
import type { ResultTable, ResultValue } from '@baubilanz/kernel';
import type * as z from 'zod/mini';
import type { inputSchema } from './part6/inputs.js';
import type { moistureFields } from './part3/inputs.js';
import type { simulationFields } from './part2/simulation/inputs.js';
import type { summerFields } from './part2/summer/inputs.js';

export type {} from '@baubilanz/std-iso';

/** With those that the pack's further plugins add. */
type Fields = typeof inputSchema.shape & typeof moistureFields & typeof simulationFields & typeof summerFields;

declare module '@baubilanz/kernel' {
  interface KnownInputs {
    /** Inputs for DIN 4108. */
    din4108?: z.infer<z.ZodMiniObject<Fields>>;
  }

  interface KnownValues {
    /** Heat losses, in kWh/a. */
    readonly heatLosses?: ResultValue;
    /** Heat gains, in kWh/a. */
    readonly heatGains?: ResultValue;
    /** Window share. */
    readonly windowShare?: ResultValue;
    /** Thermal resistance, in m²·K/W. */
    readonly resistance?: ResultValue;
    /** Condensate in the winter period, in kg/m². */
    readonly condensate?: ResultValue;
    /** Possible evaporation in the summer period, in kg/m². */
    readonly evaporation?: ResultValue;
  }

  interface KnownTables {
    /** Solar input by room. */
    readonly summerProtection?: ResultTable;
    /** Limits on the condensate. */
    readonly condensateLimits?: ResultTable;
    /** Simulated hours of overheating, by room. */
    readonly summerSimulation?: ResultTable;
    /** Simulated hours of overheating, by month. */
    readonly summerMonths?: ResultTable;
    /** Air change in the simulation, by hour. */
    readonly summerAirChange?: ResultTable;
  }

  interface KnownChecks {
    /** Minimum thermal resistance. */
    readonly minimumResistance: true;
    /** Window frames. */
    readonly frameU: true;
    /** Mould at surfaces and junctions. */
    readonly mould: true;
    /** At least two panes. */
    readonly doubleGlazing: true;
    /** Resistance between the frames. */
    readonly bayResistance: true;
    /** Summer protection by simulation. */
    readonly summerSimulation: true;
  }
}
