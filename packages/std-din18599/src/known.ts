// The ids that this pack adds to documents, options and results, for an editor to complete.
import type { ResultTable, ResultValue } from '@baubilanz/kernel';
import type * as z from 'zod/mini';
import type { inputSchema } from './inputs.js';

export type {} from '@baubilanz/std-din4108';

declare module '@baubilanz/kernel' {
  interface KnownInputs {
    /** Inputs for DIN V 18599. */
    din18599?: z.infer<typeof inputSchema>;
  }

  interface KnownValues {
    /** Auxiliary energy, in kWh/a. */
    readonly auxiliaryEnergy?: ResultValue;
    /** Net floor area, in m². */
    readonly netFloorArea?: ResultValue;
    /** Greatest heating power, in kW. */
    readonly heatLoad?: ResultValue;
    /** Cooling demand, in kWh/a. */
    readonly coolingDemand?: ResultValue;
    /** Losses of the heat emission, in kWh/a. */
    readonly heatingEmissionLoss?: ResultValue;
    /** Heat of the generators for heating, in kWh/a. */
    readonly heatingOutput?: ResultValue;
    /** Losses of the heating pipes, in kWh/a. */
    readonly heatingPipeLoss?: ResultValue;
    /** Losses of the hot-water pipes, in kWh/a. */
    readonly hotWaterPipeLoss?: ResultValue;
    /** Heat of the generators for hot water, in kWh/a. */
    readonly hotWaterOutput?: ResultValue;
    /** Final energy for heating, in kWh/a. */
    readonly heatingFinalEnergy?: ResultValue;
    /** Final energy for hot water, in kWh/a. */
    readonly hotWaterFinalEnergy?: ResultValue;
    /** Auxiliary energy for heating, in kWh/a. */
    readonly heatingAuxiliaryEnergy?: ResultValue;
    /** Auxiliary energy for hot water, in kWh/a. */
    readonly hotWaterAuxiliaryEnergy?: ResultValue;
    /** Auxiliary energy for ventilation, in kWh/a. */
    readonly ventilationAuxiliaryEnergy?: ResultValue;
    /** Photovoltaic yield, in kWh/a. */
    readonly photovoltaicYield?: ResultValue;
    /** Photovoltaic yield used in the building, in kWh/a. */
    readonly photovoltaicSelfUse?: ResultValue;
    /** Heat for air handling, in kWh/a. */
    readonly airHeatingDemand?: ResultValue;
    /** Final energy for lighting, in kWh/a. */
    readonly lightingEnergy?: ResultValue;
    /** Cold of the chillers, in kWh/a. */
    readonly coolingOutput?: ResultValue;
    /** Final energy for cooling, in kWh/a. */
    readonly coolingFinalEnergy?: ResultValue;
    /** Auxiliary energy for cooling, in kWh/a. */
    readonly coolingAuxiliaryEnergy?: ResultValue;
    /** Heating demand in the site's climate, in kWh/a. */
    readonly siteHeatingDemand?: ResultValue;
    /** Final energy in the site's climate, in kWh/a. */
    readonly siteFinalEnergy?: ResultValue;
  }

  interface KnownTables {
    /** Zones. */
    readonly zones?: ResultTable;
    /** Final energy before credits. */
    readonly carriers?: ResultTable;
  }
}
