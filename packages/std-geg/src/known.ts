// The ids that this pack adds to documents, options and results, for an editor to complete.
import type { ResultValue } from '@baubilanz/kernel';
import type * as z from 'zod/mini';
import type { inputSchema } from './inputs.js';

export type {} from '@baubilanz/std-de';

declare module '@baubilanz/kernel' {
  interface KnownInputs {
    /** Inputs for the GEG and the GModG. */
    geg?: z.infer<typeof inputSchema>;
  }

  interface KnownEditions {
    readonly 'geg-2020': true;
    readonly 'geg-2023': true;
    readonly 'geg-2024': true;
    readonly 'gmodg-2026': true;
    readonly 'gmodg-2027': true;
    readonly 'gmodg-2028': true;
    readonly 'gmodg-2030': true;
  }

  interface KnownValues {
    /** Emissions per area, in kg/(m²·a). */
    readonly specificEmissions?: ResultValue;
    /** Primary energy over the reference. */
    readonly primaryRatio?: ResultValue;
  }

  interface KnownChecks {
    /** Design for solar energy. */
    readonly solarDesign: true;
    /** Life-cycle emissions. */
    readonly lifeCycleReport: true;
    /** Solar plant. */
    readonly solarDuty: true;
    /** Building automation. */
    readonly buildingAutomation: true;
    /** Minimum standard. */
    readonly minimumStandard: true;
    /** No fossil fuel on site. */
    readonly zeroEmission: true;
    /** Works must not make the building worse. */
    readonly noDeterioration: true;
    /** Direct electric heating. */
    readonly directElectric: true;
    /** Renewable heat in a public building. */
    readonly publicRenewableHeat: true;
  }
}
