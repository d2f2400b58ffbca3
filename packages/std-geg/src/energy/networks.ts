import {
  because,
  branch,
  constant,
  formula,
  given,
  provide,
  type Binding,
  type Interpretation,
} from '@baubilanz/kernel';
import {
  emissionFactors,
  energyInputs,
  networkEmissionFactor,
  networkPrimaryFactor,
  PRIMARY_FACTOR,
} from '@baubilanz/std-de/internal';
import { primaryEnergyFactors } from '@baubilanz/std-iso/internal';
import type { Law } from '../law.js';

export const publishedFactor: Interpretation<'as-published' | 'not-below-default'> = {
  id: 'published-network-factor',
  clause: 'GModG § 22 (5) und (6)',
  options: ['as-published', 'not-below-default'],
  en: 'The value of Anlage 4, less 0.002 a percentage point, stands in for a published factor. It may also be read as a floor under it.',
  de: 'Der Wert der Anlage 4, abzüglich 0,002 je Prozentpunkt, ersetzt einen veröffentlichten Faktor. Er lässt sich auch als dessen Untergrenze lesen.',
};

const WORST_CASE = {
  symbol: '',
  unit: '',
  clause: 'Worst case, assumed for want of data',
  evidence: 'unconfirmed',
} as const;
const NO_SHARE = constant(
  {
    ...WORST_CASE,
    clause: '§ 22: a share counts only where it is published',
    evidence: 'text',
    en: 'No renewable or waste heat',
    de: 'Keine erneuerbare Wärme oder Abwärme',
  },
  0,
);
const FOSSIL_PLANT = constant(
  { ...WORST_CASE, en: 'Heat from a fossil heating plant', de: 'Wärme aus einem fossilen Heizwerk' },
  'fossil-plant' as const,
);
const COAL = constant(
  { ...WORST_CASE, en: 'The network burns coal', de: 'Das Netz wird mit Kohle befeuert' },
  'coal' as const,
);

/** A published factor has a floor. Without one, the method's value for the kind of supplier holds. */
export function flooredNetworkFactor({ name }: Law): Binding {
  const floored = formula(
    {
      ...PRIMARY_FACTOR,
      clause: `${name} § 22 (2) und (3)`,
      expression: 'max(f_published, 0.3 − 0.001 a percentage point of renewable or waste heat)',
    },
    (published: number, share: number) => Math.max(published, 0.3 - 0.1 * share),
  );
  const tabulated = {
    ...PRIMARY_FACTOR,
    clause: `${name} § 22 (4); DIN V 18599-1, table A.1`,
    evidence: 'unconfirmed',
  } as const;
  const renewablePlant = constant(tabulated, 0.1).about('renewable heating plant');
  const fossilCogeneration = constant(tabulated, 0.7).about('fossil cogeneration');
  const renewableCogeneration = constant(tabulated, 0).about('renewable cogeneration');

  return provide(
    networkPrimaryFactor,
    { factors: primaryEnergyFactors },
    ({ factors }, { building }) =>
      (substation) => {
        if (substation.data.primaryEnergyFactor !== undefined)
          return floored(given(substation, 'primaryEnergyFactor'), given(substation, 'renewableShare', NO_SHARE));
        return branch(given(substation, 'supplier', FOSSIL_PLANT), (supplier) => {
          if (supplier === 'renewable-plant') return renewablePlant;
          if (supplier !== 'cogeneration') return factors.rows['district-heat'];
          return energyInputs(building).data?.networkFuel === 'renewable' ? renewableCogeneration : fossilCogeneration;
        });
      },
  );
}

/** The law has a value of its own for district heat, which falls with the renewable share. */
export function flatNetworkFactor({ name }: Law): Binding {
  const lowered = formula(
    {
      ...PRIMARY_FACTOR,
      clause: `${name} § 22 (6)`,
      expression: 'f_P − 0.002 a percentage point of renewable or waste heat',
    },
    (flat: number, share: number) => flat - 0.2 * share,
  );
  const floored = formula(
    { ...PRIMARY_FACTOR, clause: publishedFactor.clause, expression: 'max(f_published, f_P)' },
    (published: number, flat: number) => Math.max(published, flat),
  );

  return provide(networkPrimaryFactor, { factors: primaryEnergyFactors }, ({ factors }, scope) => (substation) => {
    const flat = lowered(factors.rows['district-heat'], given(substation, 'renewableShare', NO_SHARE));
    if (substation.data.primaryEnergyFactor === undefined) return flat;
    const published = given(substation, 'primaryEnergyFactor');
    const prescribed = substation.prescribedBy !== undefined;
    return prescribed || scope.interpret(publishedFactor) === 'as-published' ? published : floored(published, flat);
  });
}

/** Anlage 9 Nr. 1 c and d: the published factor, or else that of the network's fuel. */
export const networkEmissions = provide(
  networkEmissionFactor,
  { emissionFactors },
  ({ emissionFactors: { rows } }, { building }) =>
    (substation) => {
      // The neutral generator of a reference building has no fuel, so the law gives it no emissions.
      if (substation.data.emissionFactor !== undefined || substation.prescribedBy !== undefined)
        return given(substation, 'emissionFactor');
      const supplier = given(substation, 'supplier', FOSSIL_PLANT);
      if (supplier.value === 'waste-heat') return because(rows['waste-heat'], supplier);
      if (supplier.value === 'renewable-plant') return because(rows['heating plant, renewable'], supplier);
      const plant = supplier.value === 'cogeneration' ? 'cogeneration' : 'heating plant';
      return because(
        branch(given(energyInputs(building), 'networkFuel', COAL), (fuel) => rows[`${plant}, ${fuel}`]),
        supplier,
      );
    },
);
