// The ids that this pack adds to documents, options and results, for an editor to complete.
import type * as z from 'zod/mini';
import type { inputSchema } from './inputs.js';
import type { eewaermegFields } from './eewaermeg/inputs.js';
import type { worksFields } from './works/inputs.js';

export type {} from '@baubilanz/std-de';

/** With those that the pack's further plugins add. */
type Fields = typeof inputSchema.shape & typeof eewaermegFields & typeof worksFields;

declare module '@baubilanz/kernel' {
  interface KnownInputs {
    /** Inputs for the EnEV. */
    enev?: z.infer<z.ZodMiniObject<Fields>>;
  }

  interface KnownEditions {
    readonly 'enev-2002': true;
    readonly 'enev-2004': true;
    readonly 'enev-2007': true;
    readonly 'enev-2009': true;
    readonly 'enev-2014': true;
    readonly 'enev-2016': true;
  }

  interface KnownChecks {
    /** Putting boilers into service. */
    readonly boilerRules: true;
    /** Study of alternative supply. */
    readonly alternativeSupply: true;
    /** Efficiency of a new boiler. */
    readonly newBoiler: true;
    /** Works must not make the building worse. */
    readonly noDeterioration: true;
    /** Old storage heaters. */
    readonly storageHeaterBan: true;
  }
}
