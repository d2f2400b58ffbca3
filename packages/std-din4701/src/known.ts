// The ids that this pack adds to documents, options and results, for an editor to complete.
import type { ResultValue } from '@baubilanz/kernel';
import type * as z from 'zod/mini';
import type { inputSchema } from './declared.js';

export type {} from '@baubilanz/std-iso';

declare module '@baubilanz/kernel' {
  interface KnownInputs {
    /** Inputs for DIN V 4701-10. */
    din4701?: z.infer<typeof inputSchema>;
  }

  interface KnownValues {
    /** Auxiliary energy, in kWh/a. */
    readonly auxiliaryEnergy?: ResultValue;
  }
}
