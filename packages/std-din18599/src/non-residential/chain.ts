import {
  token,
  type Activity,
  type Carrier,
  type CoolingData,
  type HeatingData,
  type HotWaterData,
  type LightingData,
  type Monthly,
  type Network,
  type Part,
  type Quantity,
  type Token,
  type VentilationData,
  type ZoneData,
} from '@baubilanz/kernel';
import type { Aperture, Element } from '@baubilanz/std-iso/internal';
import type { Generation } from '../generators/generation.js';

// The stages of the method for buildings that are not lived in, in the order in which they feed each other.
// Energies are kWh by month. A list "by zone" is in the order of `usedZones`.

/** Part 10. Hours are a day's unless they say otherwise. */
export interface UseProfile {
  readonly useHours: number;
  readonly useDays: number;
  /** Hours of use in a year, by day and by night. */
  readonly dayHours: number;
  readonly nightHours: number;
  /** Of air handling and cooling. */
  readonly plantHours: number;
  readonly plantDays: number;
  readonly heatingHours: number;
  /** °C: the set points of the balance, and those for design. */
  readonly heating: number;
  readonly cooling: number;
  readonly heatingDesign: number;
  readonly coolingDesign: number;
  /** K */
  readonly setback: number;
  readonly humidity: 'none' | 'with-tolerance' | 'exact';
  /** m³/(h·m²): with people present, and the least that the building itself needs. */
  readonly outdoorAir: number;
  readonly buildingAir: number;
  /** For demand-controlled air: the relative absence c_RLT and the part-time factor F_RLT. */
  readonly airAbsence: number;
  readonly airPartTime: number;
  /** lx, and m above the floor. */
  readonly illuminance: number;
  readonly workPlane: number;
  /** k_A, C_A, k, F_t and k_VB of part 4. */
  readonly taskFactor: number;
  readonly absence: number;
  readonly roomIndex: number;
  readonly lightPartTime: number;
  readonly verticalFactor: number;
  /** Wh/(m²·d) on a day of use. */
  readonly persons: number;
  readonly equipment: number;
  readonly hotWater: number;
}

export interface UsedZone {
  readonly id: string;
  readonly part: Part<ZoneData>;
  /** Of an own or mixed profile, the one that it is mainly based on. */
  readonly activity: Quantity<Activity>;
  /** With the set point that holds for the zone, where it is low-heated. */
  readonly profile: Quantity<UseProfile>;
  /** The parts of a mixed use, each with its share of the area; empty for any other. */
  readonly mix: readonly {
    readonly activity: Activity;
    readonly profile: Quantity<UseProfile>;
    readonly share: Quantity;
  }[];
  /** What the building's automation does for this use: the shift of the set point in K, and f_adapt. */
  readonly automation: Quantity<readonly [shift: number, adaptation: number]>;
  /** The law leaves it out altogether, as it does car parks: it is unheated, and no plant serves it. */
  readonly excluded: boolean;
  /** Net, in m², m³ and m. */
  readonly area: Quantity;
  readonly volume: Quantity;
  readonly height: Quantity;
  /** `low` is from 12 °C to under 19 °C. */
  readonly heated: 'normal' | 'low' | 'no';
  readonly elements: readonly Element[];
  readonly apertures: readonly Aperture[];
  readonly heating: readonly Network<HeatingData>[];
  readonly hotWater: readonly Network<HotWaterData>[];
  readonly ventilation: readonly Part<VentilationData>[];
  /** Circuits that cool its rooms. One of the kind `supply-air` cools only through an air handling unit. */
  readonly cooling: readonly Part<CoolingData>[];
  readonly lighting: readonly Part<LightingData>[];
}

/** Every zone in the order of the document, unheated ones too. */
export const usedZones: Token<readonly UsedZone[]> = token('din18599.usedZones');

export interface ZoneLighting {
  /** W/m² */
  readonly specificPower: Quantity;
  /** It all falls on days of use, and ends as heat in the zone. */
  readonly electricity: Quantity<Monthly>;
}

/** Part 4, by zone. */
export const zoneLighting: Token<readonly ZoneLighting[]> = token('din18599.zoneLighting');

export interface ZoneAir {
  /** m³/h, the mean over the plant's hours on a day of use, before any rise for cooling. */
  readonly supply: Quantity;
  readonly exhaust: Quantity;
  /** °C at which the supply air enters, when the zone needs heat and when it needs cold. */
  readonly forHeating: Quantity<Monthly>;
  readonly forCooling: Quantity<Monthly>;
}

/** Part 3, by zone; null where windows air it. */
export const zoneAir: Token<readonly (ZoneAir | null)[]> = token('din18599.zoneAir');

/** What a zone needs once the plant's losses in it are known. */
export interface ZoneNeeds {
  readonly sinks: Quantity<Monthly>;
  readonly sources: Quantity<Monthly>;
  readonly usedSources: Quantity<Monthly>;
  readonly heating: Quantity<Monthly>;
  /** Also of a zone that nothing cools. It is worked out when first asked for. */
  cooling(): Quantity<Monthly>;
}

export interface ZoneHeatBalance {
  readonly zone: UsedZone;
  /** kW, beside what the least supply air brings or takes. */
  readonly heatLoad: Quantity;
  readonly coolingLoad: () => Quantity;
  /** °C, the mean over days of use and non-use. */
  readonly indoors: Quantity<Monthly>;
  readonly night: Quantity<'none' | 'set-back' | 'shut-down'>;
  readonly weekend: Quantity<'none' | 'set-back' | 'shut-down'>;
  /** On days of use and on the others: τ in h, °C, and W/K of outdoor and of supply air as means over the day. */
  readonly days: Readonly<
    Record<'tau' | 'outdoorAir' | 'supplyAir', Readonly<Record<'use' | 'idle', Quantity>>> &
      Record<'indoors', Readonly<Record<'use' | 'idle', Quantity<Monthly>>>>
  >;
  /** What it loses by each element or air flow that joins it to another zone; negative where it gains. */
  readonly between: readonly Quantity<Monthly>[];
  readonly withoutPlant: ZoneNeeds;
  with(plantGains: Quantity<Monthly>): ZoneNeeds;
}

/** Part 2, by zone; null for an unheated one. */
export const zoneBalances: Token<readonly (ZoneHeatBalance | null)[]> = token('din18599.zoneBalances');

/** Final energy that no heat generator takes, on the net calorific value. */
export interface Drawn {
  readonly subject: string;
  readonly carrier: Quantity<Carrier>;
  readonly energy: Quantity<Monthly>;
}

export interface TreatedAir {
  readonly unit: Part<VentilationData>;
  /** Each zone's part of the unit's flow; they add up to 1. */
  readonly zones: readonly { readonly zone: UsedZone; readonly share: Quantity }[];
  /** At the coils, with the losses of ducts; and their design power in kW. */
  readonly heat: Quantity<Monthly>;
  readonly cold: Quantity<Monthly>;
  readonly heatLoad: Quantity;
  readonly coolingLoad: Quantity;
  readonly recovered: Quantity<Monthly>;
  readonly humidifier: Drawn | undefined;
  /** Fans, and the drives of recovery and humidifier. */
  readonly electricity: Quantity<Monthly>;
}

/** Part 3, for each entry of `systems.ventilation`. */
export const airTreatment: Token<readonly TreatedAir[]> = token('din18599.airTreatment');

/** Parts 5 and 8 up to the generators, by zone: the needs at which balance and plant losses agree. */
export const settledNeeds: Token<readonly (ZoneNeeds | null)[]> = token('din18599.settledNeeds');

export interface ColdSupply {
  /** The need that is met, of rooms and coils, and what the chillers give for it. */
  readonly demand: Quantity<Monthly>;
  readonly output: Quantity<Monthly>;
  /** Of chillers and room units. */
  readonly drawn: readonly Drawn[];
  /** Pumps, fan coils and heat rejection. */
  readonly auxiliary: Quantity<Monthly>;
  /** What absorption chillers take from heating circuits. */
  readonly drivingHeat: readonly { readonly circuit: string; readonly heat: Quantity<Monthly> }[];
  /** For each zone that is cooled, its part of the electricity of `drawn` and `auxiliary`. */
  readonly byZone: readonly { readonly zone: UsedZone; readonly electricity: Quantity<Monthly> }[];
}

/** Part 7. */
export const coldSupply: Token<ColdSupply> = token('din18599.coldSupply');

export interface HeatSupply {
  readonly hotWaterDemand: Quantity<Monthly>;
  /** What the generators give: the needs of rooms, coils and absorption chillers, with `losses`. */
  readonly output: Readonly<Record<'heating' | 'hotWater', Quantity<Monthly>>>;
  readonly losses: Readonly<Record<'heating' | 'hotWater', Quantity<Monthly>>>;
  /** Empty where the plant cannot be rated; `output` then says why. */
  readonly generation: readonly Generation[];
  readonly auxiliary: Readonly<Record<'heating' | 'hotWater', Quantity<Monthly>>>;
}

/** Parts 5 and 8. */
export const heatSupply: Token<HeatSupply> = token('din18599.heatSupply');
