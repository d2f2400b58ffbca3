// The ids that this pack adds to documents, options and results, for an editor to complete.
import type { ResultTable, ResultValue } from '@baubilanz/kernel';

declare module '@baubilanz/kernel' {
  interface KnownValues {
    /** Total resistance, in m²·K/W. */
    readonly totalResistance?: ResultValue;
    /** Upper bound of the total resistance, in m²·K/W. */
    readonly upperResistance?: ResultValue;
    /** Lower bound of the total resistance, in m²·K/W. */
    readonly lowerResistance?: ResultValue;
    /** Thickness, in m. */
    readonly thickness?: ResultValue;
    /** Mass per area, in kg/m². */
    readonly massPerArea?: ResultValue;
    /** Mass, in kg. */
    readonly mass?: ResultValue;
    /** Heat loss over the periods, in kWh. */
    readonly periodHeatLoss?: ResultValue;
    /** Most water stored in the periods, in kg/m². */
    readonly periodPeakWater?: ResultValue;
    /** Water left after the periods, in kg/m². */
    readonly periodEndWater?: ResultValue;
    /** Heat capacity, in Wh/(m²·K). */
    readonly heatCapacity?: ResultValue;
    /** Effective heat capacity, in Wh/(m²·K). */
    readonly effectiveHeatCapacity?: ResultValue;
    /** Periodic transmittance, in W/(m²·K). */
    readonly periodicTransmittance?: ResultValue;
    /** Decrement factor. */
    readonly decrementFactor?: ResultValue;
    /** Time shift of the heat flow, in h. */
    readonly timeShift?: ResultValue;
    /** Admittance, inside, in W/(m²·K). */
    readonly innerAdmittance?: ResultValue;
    /** Admittance, outside, in W/(m²·K). */
    readonly outerAdmittance?: ResultValue;
    /** Time lead, inside, in h. */
    readonly innerTimeLead?: ResultValue;
    /** Time lead, outside, in h. */
    readonly outerTimeLead?: ResultValue;
    /** Areal heat capacity, inside, in kJ/(m²·K). */
    readonly innerHeatCapacity?: ResultValue;
    /** Areal heat capacity, outside, in kJ/(m²·K). */
    readonly outerHeatCapacity?: ResultValue;
    /** Temperature amplitude ratio. */
    readonly amplitudeRatio?: ResultValue;
    /** Phase shift between the faces, in h. */
    readonly phaseShift?: ResultValue;
    /** Inner surface temperature, in °C. */
    readonly surfaceTemperature?: ResultValue;
    /** Relative humidity at the inner surface, in %. */
    readonly surfaceHumidity?: ResultValue;
    /** Dew point of the inside air, in °C. */
    readonly dewPoint?: ResultValue;
    /** Equivalent air layer thickness, in m. */
    readonly sd?: ResultValue;
    /** Highest temperature inside, in °C. */
    readonly highestInnerSurface?: ResultValue;
    /** Highest temperature outside, in °C. */
    readonly highestOuterSurface?: ResultValue;
    /** Heat taken up inside, in kWh/m². */
    readonly heatFromInside?: ResultValue;
    /** Heat taken up outside, in kWh/m². */
    readonly heatFromOutside?: ResultValue;
    /** Stored heat; see `unit`. */
    readonly storedHeat?: ResultValue;
    /** Equivalent mean rise at the end, in K. */
    readonly equivalentRise?: ResultValue;
    /** Equivalent gradient at the end, in K/m. */
    readonly equivalentGradient?: ResultValue;
    /** Restraining force at the end, in kN/m. */
    readonly restrainingForce?: ResultValue;
    /** Restraining moment at the end, in kNm/m. */
    readonly restrainingMoment?: ResultValue;
    /** Most water stored in the year, in kg/m². */
    readonly yearPeakWater?: ResultValue;
    /** Water left after a year, in kg/m². */
    readonly yearEndWater?: ResultValue;
    /** Temperature factor of the inner surface. */
    readonly mouldFactor?: ResultValue;
    /** Temperature factor that the critical month needs. */
    readonly criticalMouldFactor?: ResultValue;
    /** Added resistance of the closed shutter, in m²·K/W. */
    readonly addedResistance?: ResultValue;
    /** U-value of the window with the shutter closed, in W/(m²·K). */
    readonly closedU?: ResultValue;
    /** Cover factor of the shutter. */
    readonly coverFactor?: ResultValue;
    /** Share of the heating demand saved, in %. */
    readonly savedShare?: ResultValue;
    /** Heating demand saved by the shutter, in kWh/a. */
    readonly savedHeat?: ResultValue;
    /** Total solar energy transmittance, shaded. */
    readonly gTotal?: ResultValue;
    /** Reduction factor of the shading. */
    readonly shadingFactor?: ResultValue;
    /** Thickness of insulation that reaches `targetU`, in m. */
    readonly targetThickness?: ResultValue;
    /** Price of the layers per area. */
    readonly costPerArea?: ResultValue;
    /** Price of the layers. */
    readonly cost?: ResultValue;
  }

  interface KnownTables {
    /** Layers, from inside. */
    readonly layers?: ResultTable;
    /** Periods. */
    readonly periods?: ResultTable;
    /** Heat storage of the layers. */
    readonly storage?: ResultTable;
    /** Temperatures and vapour pressures through the section. */
    readonly profile?: ResultTable;
    /** Curves through the section. */
    readonly curves?: ResultTable;
    /** Temperatures and heat flux over time. */
    readonly transientHistory?: ResultTable;
    /** Temperatures over depth. */
    readonly transientProfile?: ResultTable;
    /** Temperatures and heat flux, step by step. */
    readonly transientHistoryDetail?: ResultTable;
    /** Temperatures at every node. */
    readonly transientProfileDetail?: ResultTable;
    /** Full restraint over time. */
    readonly transientRestraint?: ResultTable;
    /** Stresses under full restraint. */
    readonly transientStresses?: ResultTable;
    /** Stresses at every node. */
    readonly transientStressesDetail?: ResultTable;
    /** Water within, by month. */
    readonly monthlyWater?: ResultTable;
    /** Inner surface by month. */
    readonly monthlySurface?: ResultTable;
    /** Where water forms. */
    readonly wetPlaces?: ResultTable;
    /** What the shutter of each opening saves. */
    readonly shutters?: ResultTable;
  }
}
