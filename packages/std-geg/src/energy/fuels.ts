import {
  because,
  blockedBy,
  branch,
  given,
  message,
  pathOf,
  provide,
  type Binding,
  type GeneratorData,
  type Interpretation,
  type Part,
  type Quantity,
  type Token,
} from '@baubilanz/kernel';
import {
  BIOFUEL_OF,
  blendedFactor,
  emissionFactors,
  energyInputs,
  fuelFactors,
  PRIMARY_FACTOR,
  renewableInputs,
  type Factors as AnyFactors,
  type Fuel,
} from '@baubilanz/std-de/internal';
import { primaryEnergyFactors } from '@baubilanz/std-iso/internal';
import type { Law } from '../law.js';
import { biofuelFactors, EMISSION_FACTOR } from './tables.js';

export type Factors = Required<AnyFactors>;

/** Under this law every fuel has an emission factor. */
export const ratedFuels = fuelFactors as Token<(generator: Part<GeneratorData>, carrier: Quantity<Fuel>) => Factors>;

const noOrigin = message('warning', 'set-aside', () => ({
  en: 'Set aside for the primary energy and the emissions: a share of biofuel counts there only with standards.de.biofuelOrigin.',
  de: 'Für Primärenergie und Emissionen nicht verwendet: Ein biogener Anteil zählt dort nur mit standards.de.biofuelOrigin.',
}));

export const gridBiogasInExisting: Interpretation<'new-buildings-only' | 'existing-too'> = {
  id: 'grid-biogas-factor',
  clause: 'GEG § 22 (1) Nr. 2 und 3, § 50 (3)',
  options: ['new-buildings-only', 'existing-too'],
  en: 'The factors 0.7 and 0.5 are worded for new buildings, but § 22 applies accordingly to the rating of existing ones.',
  de: 'Die Faktoren 0,7 und 0,5 sind für zu errichtende Gebäude formuliert, doch § 22 gilt für die Bewertung bestehender entsprechend.',
};

export function fuelRules({ name }: Law): Binding {
  const primaryOfBlend = blendedFactor({ ...PRIMARY_FACTOR, clause: `${name} § 22 (1)` });
  const emissionOfBlend = blendedFactor({ ...EMISSION_FACTOR, clause: `${name} Anlage 9 Nr. 1 f` });

  return provide(
    ratedFuels,
    { primary: primaryEnergyFactors, special: biofuelFactors, emission: emissionFactors },
    ({ primary, special, emission }, scope) => {
      const origin = given(energyInputs(scope.building), 'biofuelOrigin');

      const whereGranted = (lower: Quantity, usual: Quantity): Quantity =>
        lower.value === usual.value
          ? lower
          : branch(given(scope.building.project, 'kind'), (kind) =>
              kind === 'new' || scope.interpret(gridBiogasInExisting) === 'existing-too' ? lower : usual,
            );

      const ofBiofuel = (
        { kind, technology }: GeneratorData,
        carrier: Fuel,
        biofuel: 'biogas' | 'bio-oil',
      ): Factors => {
        if (origin.value === 'on-site')
          return {
            primary: because(special.rows['biofuel made on site'], origin),
            emission: emission.rows[`${biofuel} made on site`],
          };
        let factor = primary.rows[biofuel];
        if (biofuel === 'biogas' && kind === 'boiler' && technology?.endsWith('condensing'))
          factor = whereGranted(special.rows['biogas in a condensing boiler'], factor);
        if (biofuel === 'biogas' && kind === 'chp' && renewableInputs(scope.building).data?.highEfficiency)
          factor = whereGranted(special.rows['biogas in cogeneration'], factor);
        return { primary: because(factor, origin), emission: emission.rows[carrier === 'lpg' ? 'bio-lpg' : biofuel] };
      };

      return (generator, carrier) => {
        if (carrier.value === undefined) return { primary: blockedBy(carrier), emission: blockedBy(carrier) };
        const plain = { primary: primary.at(carrier), emission: emission.at(carrier) };
        const biofuel = BIOFUEL_OF[carrier.value];
        const pure = biofuel === carrier.value;
        if (!biofuel || (!pure && !generator.data.renewableShare)) return plain;
        if (origin.value === undefined) {
          if (!pure) scope.report(noOrigin(pathOf(generator, 'renewableShare')));
          return plain;
        }
        const biogenic = ofBiofuel(generator.data, carrier.value, biofuel);
        if (pure) return biogenic;
        const share = given(generator, 'renewableShare');
        return {
          primary: primaryOfBlend(plain.primary, biogenic.primary, share),
          emission: emissionOfBlend(plain.emission, biogenic.emission, share),
        };
      };
    },
  );
}
