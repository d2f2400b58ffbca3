// The ids that this pack adds to documents, options and results, for an editor to complete.
import type { ResultClass, ResultTable, ResultValue } from '@baubilanz/kernel';
import type * as z from 'zod/mini';
import type { inputSchema } from './inputs.js';

export type {} from '@baubilanz/std-iso';

declare module '@baubilanz/kernel' {
  interface KnownInputs {
    /** Inputs for the Austrian editions. */
    oib?: z.infer<typeof inputSchema>;
  }

  interface KnownEditions {
    readonly 'oib-2015': true;
    readonly 'oib-2019': true;
    readonly 'oib-2023': true;
    readonly 'oib-2025': true;
  }

  interface KnownMethods {
    /** ÖNORM B 8110-6 and H 5050 ff. */
    readonly oenorm: true;
  }

  interface KnownValues {
    /** Heat losses, in kWh/a. */
    readonly heatLosses?: ResultValue;
    /** Heat gains, in kWh/a. */
    readonly heatGains?: ResultValue;
    /** Auxiliary energy, in kWh/a. */
    readonly auxiliaryEnergy?: ResultValue;
    /** Characteristic length, in m. */
    readonly characteristicLength?: ResultValue;
    /** Mean U-value, in W/(m²·K). */
    readonly meanU?: ResultValue;
    /** LEK value. */
    readonly lek?: ResultValue;
    /** Hot-water demand per area, in kWh/(m²·a). */
    readonly wwwb?: ResultValue;
    /** Household or operating electricity per area, in kWh/(m²·a). */
    readonly hhsb?: ResultValue;
    /** Reference heating demand, reference climate, in kWh/(m²·a). */
    readonly hwbRefRk?: ResultValue;
    /** Heating degree days, reference climate, in Kd. */
    readonly degreeDaysRk?: ResultValue;
    /** Heating demand, reference climate, in kWh/(m²·a). */
    readonly hwbRk?: ResultValue;
    /** Heating days, reference climate, in d/a. */
    readonly heatingDaysRk?: ResultValue;
    /** Heating energy, reference climate, in kWh/(m²·a). */
    readonly hebRk?: ResultValue;
    /** Final energy, reference climate, in kWh/(m²·a). */
    readonly eebRk?: ResultValue;
    /** Overall efficiency factor, reference climate. */
    readonly fGeeRk?: ResultValue;
    /** Primary energy, reference climate, in kWh/(m²·a). */
    readonly pebRk?: ResultValue;
    /** Non-renewable primary energy, reference climate, in kWh/(m²·a). */
    readonly pebNonRenewableRk?: ResultValue;
    /** Non-renewable primary energy of the services, reference climate, in kWh/(m²·a). */
    readonly pebServicesRk?: ResultValue;
    /** Emissions, reference climate, in kg/(m²·a). */
    readonly co2Rk?: ResultValue;
    /** Photovoltaic export, reference climate, in kWh/(m²·a). */
    readonly pvExportRk?: ResultValue;
    /** Lighting energy per area, in kWh/(m²·a). */
    readonly belEb?: ResultValue;
    /** Cooling demand, reference climate, in kWh/(m²·a). */
    readonly kbRk?: ResultValue;
    /** Externally induced cooling demand, reference climate, in kWh/(m³·a). */
    readonly kbStarRk?: ResultValue;
    /** Cooling energy, reference climate, in kWh/(m²·a). */
    readonly kebRk?: ResultValue;
    /** Humidification energy, reference climate, in kWh/(m²·a). */
    readonly befEbRk?: ResultValue;
    /** Reference heating demand, site climate, in kWh/(m²·a). */
    readonly hwbRefSk?: ResultValue;
    /** Heating degree days, site climate, in Kd. */
    readonly degreeDaysSk?: ResultValue;
    /** Heating demand, site climate, in kWh/(m²·a). */
    readonly hwbSk?: ResultValue;
    /** Heating days, site climate, in d/a. */
    readonly heatingDaysSk?: ResultValue;
    /** Heating energy, site climate, in kWh/(m²·a). */
    readonly hebSk?: ResultValue;
    /** Final energy, site climate, in kWh/(m²·a). */
    readonly eebSk?: ResultValue;
    /** Overall efficiency factor, site climate. */
    readonly fGeeSk?: ResultValue;
    /** Primary energy, site climate, in kWh/(m²·a). */
    readonly pebSk?: ResultValue;
    /** Non-renewable primary energy, site climate, in kWh/(m²·a). */
    readonly pebNonRenewableSk?: ResultValue;
    /** Non-renewable primary energy of the services, site climate, in kWh/(m²·a). */
    readonly pebServicesSk?: ResultValue;
    /** Emissions, site climate, in kg/(m²·a). */
    readonly co2Sk?: ResultValue;
    /** Photovoltaic export, site climate, in kWh/(m²·a). */
    readonly pvExportSk?: ResultValue;
    /** Cooling demand, site climate, in kWh/(m²·a). */
    readonly kbSk?: ResultValue;
    /** Externally induced cooling demand, site climate, in kWh/(m³·a). */
    readonly kbStarSk?: ResultValue;
    /** Cooling energy, site climate, in kWh/(m²·a). */
    readonly kebSk?: ResultValue;
    /** Humidification energy, site climate, in kWh/(m²·a). */
    readonly befEbSk?: ResultValue;
  }

  interface KnownClasses {
    /** Class of the reference heating demand. */
    readonly hwbRefSk?: ResultClass;
    /** Class of the primary energy. */
    readonly pebSk?: ResultClass;
    /** Class of the emissions. */
    readonly co2Sk?: ResultClass;
    /** Class of the overall efficiency factor. */
    readonly fGeeSk?: ResultClass;
  }

  interface KnownTables {
    /** The summer day of each room, by hour. */
    readonly summerDay?: ResultTable;
  }

  interface KnownChecks {
    /** Airtightness. */
    readonly airtightness: true;
    /** Solar plant. */
    readonly solarDuty: true;
    /** Reference heating demand, on the route by final energy. */
    readonly hwbEebRoute: true;
    /** Final energy. */
    readonly eeb: true;
    /** Reference heating demand, on the route by the overall efficiency factor. */
    readonly hwbFGeeRoute: true;
    /** Overall efficiency factor. */
    readonly fGee: true;
    /** Resistance behind a surface heating. */
    readonly surfaceHeating: true;
    /** Renewable share. */
    readonly renewableShare: true;
    /** Study of alternative systems. */
    readonly alternativeSystems: true;
    /** Central heat supply. */
    readonly centralHeating: true;
    /** Heat recovery. */
    readonly heatRecovery: true;
    /** Externally induced cooling demand. */
    readonly kbStar: true;
  }
}
