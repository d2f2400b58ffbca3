import {
  constant,
  formula,
  given,
  provide,
  token,
  type Binding,
  type Carrier,
  type Monthly,
  type Quantity,
  type Token,
} from '@baubilanz/kernel';
import { renewableInputs, displacementFactor, PRIMARY_FACTOR } from '@baubilanz/std-de/internal';
import { annual } from '@baubilanz/std-iso/internal';
import { inputsOf } from '../inputs.js';
import type { Law } from '../law.js';
import type { Factors } from './fuels.js';
import { EMISSION_FACTOR } from './tables.js';

/** What a unit in or at the building takes and gives. */
export interface Cogeneration {
  readonly carrier: Carrier | undefined;
  readonly fuel: Quantity<Monthly>;
  readonly heat: Quantity<Monthly>;
  readonly electricity: Quantity<Monthly>;
}

/** The law treats cogenerated heat as a carrier. These are its factors, from those of the fuel. */
export const cogenerationFactors: Token<(unit: Cogeneration, ofFuel: Factors) => Factors> =
  token('geg.cogenerationFactors');

/** The heat bears all the fuel, less what the electricity displaces in the grid. */
export function byDisplacement({ name }: Law): Binding {
  const primaryOf = displacementFactor({
    ...PRIMARY_FACTOR,
    clause: `${name} Anlage 4 Nr. 15; DIN V 18599-9, method B`,
  });
  const emissionOf = displacementFactor({ ...EMISSION_FACTOR, clause: `${name} Anlage 9 Nr. 1 b; DIN V 18599-9` });
  const displacedPrimary = constant({ ...PRIMARY_FACTOR, clause: `${name} Anlage 4 Nr. 11` }, 2.8).about(
    'displaced electricity',
  );
  const displacedEmission = constant({ ...EMISSION_FACTOR, clause: `${name} Anlage 9 Nr. 3` }, 860).about(
    'displaced electricity',
  );
  const forNeighbours = formula(
    {
      ...PRIMARY_FACTOR,
      clause: `${name} § 22 (1) Nr. 4`,
      expression: 'at most 0.6 where the unit replaces the boilers of neighbours',
    },
    (own: number, replaces: boolean) => (replaces ? Math.min(own, 0.6) : own),
  );

  return provide(cogenerationFactors, {}, (_, { building }) => ({ carrier, fuel, heat, electricity }, ofFuel) => {
    const inputs = inputsOf(building);
    const own = primaryOf(fuel, ofFuel.primary, electricity, displacedPrimary, heat);
    const eligible =
      renewableInputs(building).data?.highEfficiency &&
      inputs.data?.chpReplacesBoilers &&
      building.project.data?.kind === 'new' &&
      (carrier === 'gas' || carrier === 'lpg');
    return {
      primary: eligible ? forNeighbours(own, given(inputs, 'chpReplacesBoilers')) : own,
      emission: emissionOf(fuel, ofFuel.emission, electricity, displacedEmission, heat),
    };
  });
}

/** Heat and electricity share the fuel by their exergy. */
export function byExergy({ name }: Law): Binding {
  const standard = 'DIN EN 15316-4-5, 6.2.2.1.6.3';
  const method = { evidence: 'unconfirmed', expression: 'f·Q_f·η_C/(E + η_C·Q_outg)' } as const;
  const share = (fuel: Monthly, factor: number, power: Monthly, carnot: number, heat: Monthly): number => {
    const exergy = annual(power) + carnot * annual(heat);
    return exergy > 0 ? (factor * annual(fuel) * carnot) / exergy : 0;
  };
  const primaryOf = formula({ ...PRIMARY_FACTOR, ...method, clause: `${name} Anlage 4 Nr. 19; ${standard}` }, share);
  const emissionOf = formula({ ...EMISSION_FACTOR, ...method, clause: `${name} Anlage 9 Nr. 1 b; ${standard}` }, share);
  const carnot = constant(
    {
      symbol: 'η_C',
      unit: '',
      en: 'Carnot factor of heat assumed at 70 °C, with 9.5 °C outdoors',
      de: 'Carnot-Faktor für angenommene 70 °C bei 9,5 °C Außentemperatur',
      expression: '1 − T_e/T_m',
      clause: standard,
      evidence: 'unconfirmed',
    },
    1 - 282.65 / 343.15,
  );
  return provide(cogenerationFactors, {}, () => ({ fuel, heat, electricity }, ofFuel) => ({
    primary: primaryOf(fuel, ofFuel.primary, electricity, carnot, heat),
    emission: emissionOf(fuel, ofFuel.emission, electricity, carnot, heat),
  }));
}
