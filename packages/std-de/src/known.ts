// The ids that this pack adds to documents, options and results, for an editor to complete.
import type { ResultClass, ResultValue } from '@baubilanz/kernel';
import type * as z from 'zod/mini';
import type { inputSchema } from './inputs.js';
import type { consumptionFields } from './consumption/inputs.js';
import type { oldPlantFields } from './old-plant/inputs.js';
import type { referenceFields } from './non-residential/reference/inputs.js';
import type { renewableFields } from './renewable/inputs.js';
import type { requirementsFields } from './non-residential/requirements/inputs.js';
import type { simplifiedFields } from './non-residential/simplified/inputs.js';
import type { surveyFields } from './survey/inputs.js';
import type { worksFields } from './works/inputs.js';

export type {} from '@baubilanz/std-din4701';
export type {} from '@baubilanz/std-din18599';

/** With those that the pack's further plugins add. */
type Fields = typeof inputSchema.shape &
  typeof consumptionFields &
  typeof oldPlantFields &
  typeof referenceFields &
  typeof renewableFields &
  typeof requirementsFields &
  typeof simplifiedFields &
  typeof surveyFields &
  typeof worksFields;

declare module '@baubilanz/kernel' {
  interface KnownInputs {
    /** Inputs for all German editions. */
    de?: z.infer<z.ZodMiniObject<Fields>>;
  }

  interface KnownMethods {
    /** The monthly balance of DIN V 4108-6, with DIN V 4701-10. */
    readonly din4108: true;
    /** The simplified balance over the heating period. */
    readonly 'heating-period': true;
    /** DIN V 18599. */
    readonly din18599: true;
    /** The simplified method for non-residential buildings. */
    readonly 'single-zone': true;
    /** From metered energy. */
    readonly consumption: true;
  }

  interface KnownValues {
    /** Plant expenditure factor. */
    readonly plantExpenditureFactor?: ResultValue;
    /** H′T as German law defines it, in W/(m²·K). */
    readonly specificTransmissionLoss?: ResultValue;
    /** Final energy, grid electricity, in kWh/a. */
    readonly finalEnergyElectricity?: ResultValue;
    /** Own electricity credited, in kWh/a. */
    readonly electricityCredit?: ResultValue;
    /** Primary energy credited, in kWh/a. */
    readonly primaryEnergyCredit?: ResultValue;
    /** Final energy, heating oil, in kWh/a. */
    readonly finalEnergyOil?: ResultValue;
    /** Final energy, natural gas, in kWh/a. */
    readonly finalEnergyGas?: ResultValue;
    /** Final energy, district heat, in kWh/a. */
    readonly finalEnergyDistrictHeat?: ResultValue;
    /** Cooling that does not count for the limit, in kWh/a. */
    readonly uncountedCooling?: ResultValue;
    /** Mean U-value as of 1977, in W/(m²·K). */
    readonly meanU1977?: ResultValue;
    /** Limit of that mean U-value, in W/(m²·K). */
    readonly meanU1977Limit?: ResultValue;
    /** Final energy, biogas, in kWh/a. */
    readonly finalEnergyBiogas?: ResultValue;
    /** Final energy, liquid gas, in kWh/a. */
    readonly finalEnergyLpg?: ResultValue;
    /** Heating in all bills, in kWh. */
    readonly meteredHeating?: ResultValue;
    /** Hot water in all bills, in kWh. */
    readonly meteredHotWater?: ResultValue;
    /** Hot water, in kWh/a. */
    readonly hotWaterConsumption?: ResultValue;
    /** Vacancy factor. */
    readonly vacancyFactor?: ResultValue;
    /** Heating, corrected for the weather, in kWh/a. */
    readonly heatingConsumption?: ResultValue;
    /** Electricity for lighting and plant, in kWh/a. */
    readonly electricityConsumption?: ResultValue;
    /** Metered heat per area, in kWh/(m²·a). */
    readonly specificHeat?: ResultValue;
    /** Benchmark for heat, in kWh/(m²·a). */
    readonly heatBenchmark?: ResultValue;
    /** Electricity per area, in kWh/(m²·a). */
    readonly specificElectricity?: ResultValue;
    /** Benchmark for electricity, in kWh/(m²·a). */
    readonly electricityBenchmark?: ResultValue;
    /** Final energy, hard coal, in kWh/a. */
    readonly finalEnergyCoal?: ResultValue;
    /** Final energy, lignite, in kWh/a. */
    readonly finalEnergyLignite?: ResultValue;
    /** Final energy, bio-oil, in kWh/a. */
    readonly finalEnergyBioOil?: ResultValue;
    /** Final energy, logs, in kWh/a. */
    readonly finalEnergyLogs?: ResultValue;
    /** Final energy, wood chips, in kWh/a. */
    readonly finalEnergyWoodChips?: ResultValue;
    /** Final energy, pellets, in kWh/a. */
    readonly finalEnergyPellets?: ResultValue;
    /** Final energy, cogenerated heat, in kWh/a. */
    readonly finalEnergyCogeneratedHeat?: ResultValue;
    /** Primary energy for cooling, in kWh/a. */
    readonly coolingPrimaryEnergy?: ResultValue;
  }

  interface KnownClasses {
    /** Efficiency class. */
    readonly efficiency?: ResultClass;
    /** Insulation level of 1977. */
    readonly insulationLevel1977?: ResultClass;
  }

  interface KnownChecks {
    /** Primary energy per area. */
    readonly primaryEnergy: true;
    /** Transmission loss per envelope area. */
    readonly transmissionLoss: true;
    /** Airtightness. */
    readonly airtightness: true;
    /** Joints and air change. */
    readonly jointsAndAirChange: true;
    /** Thermal bridges. */
    readonly thermalBridges: true;
    /** Controls, pumps and fans. */
    readonly plantRules: true;
    /** Pipe insulation. */
    readonly pipeInsulation: true;
    /** Renewable heat. */
    readonly renewableHeat: true;
    /** Heat recovery. */
    readonly heatRecovery: true;
    /** Fan power. */
    readonly fanPower: true;
    /** Mean U-value of a group of components. */
    readonly meanU: true;
    /** Insulation of cold pipes. */
    readonly coldPipeInsulation: true;
    /** Old boiler. */
    readonly boilerBan: true;
    /** Flow control. */
    readonly flowControl: true;
    /** The bills suffice for a certificate. */
    readonly consumptionData: true;
    /** Consumption certificate allowed on sale or letting. */
    readonly consumptionCertificate: true;
    /** Humidity control. */
    readonly humidityControl: true;
    /** Shading that pays for itself. */
    readonly summerMeasures: true;
    /** Insulation of the top ceiling. */
    readonly topCeiling: true;
  }
}
