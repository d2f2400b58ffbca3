import {
  token,
  type Carrier,
  type GeneratorData,
  type Monthly,
  type Part,
  type Quantity,
  type Token,
} from '@baubilanz/kernel';

/** What one generator does for one service, in kWh. */
export interface Delivery {
  readonly service: 'heating' | 'hotWater';
  readonly generator: Part<GeneratorData>;
  /** A heater built into a heat pump is a delivery of its own, under the heat pump's part. */
  readonly backUp?: true;
  /** The heat that it gives to the network. */
  readonly heat: Quantity<Monthly>;
  /** Absent for solar heat, which takes none. */
  readonly carrier: Quantity<Carrier> | undefined;
  /** Final energy on the net calorific value, without auxiliary energy. */
  readonly energy: Quantity<Monthly>;
  /** What a cogeneration unit makes. */
  readonly electricity?: Quantity<Monthly>;
}

export interface OtherUse {
  readonly service: 'lighting' | 'cooling' | 'humidification';
  readonly subject: string;
  readonly carrier: Quantity<Carrier>;
  /** On the net calorific value. */
  readonly energy: Quantity<Monthly>;
}

/** A method's result before any law's factors and credits, in kWh. */
export interface EnergyUse {
  /** Empty where the plant cannot be rated. `heat` and `auxiliary` are then undetermined, and say why. */
  readonly deliveries: readonly Delivery[];
  /** The heat of all generators, for heating and hot water. */
  readonly heat: Quantity<Monthly>;
  /** Electricity of pumps, fans and controls. */
  readonly auxiliary: Quantity<Monthly>;
  /** The heating demand that heat recovery saves. */
  readonly recovered: Quantity<Monthly>;
  /** Final energy besides that of the heat generators and `auxiliary`. */
  readonly others?: readonly OtherUse[];
}

export const energyUse: Token<EnergyUse> = token('energyUse');
