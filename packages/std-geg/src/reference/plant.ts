import { constant, fixed, formula, provide, token, type Binding, type Label, type Token } from '@baubilanz/kernel';
import {
  boilerSystems,
  REFERENCE_EXHAUST,
  REFERENCE_PLANT,
  REFERENCE_RADIATORS,
  referencePlant,
  standardNetworks,
  type Networks,
  type Systems,
} from '@baubilanz/std-de/internal';
import { referenceArea } from '@baubilanz/std-iso/internal';
import type { Law } from '../law.js';

/** What heats the reference building, in words that follow "with". */
export const referenceGenerator: Token<Label> = token('geg.referenceGenerator', 'reference-building');

const placeFor = (area: number): 'inside' | 'unheated' => (area <= 500 ? 'inside' : 'unheated');

/** A condensing gas boiler, solar hot water and an exhaust fan. */
export function boilerPlant({ name }: Law): Binding[] {
  const plantFor = formula(
    { ...REFERENCE_PLANT, clause: `${name} Anlage 1 Nr. 6 bis 9`, expression: 'boiler and store inside up to 500 m²' },
    (area: number, pipes: Networks): Systems => boilerSystems('gas', placeFor(area), pipes),
  );
  return [
    provide(referencePlant, { referenceArea, standardNetworks }, (needs) =>
      plantFor(needs.referenceArea, needs.standardNetworks),
    ),
    fixed(referenceGenerator, {
      en: 'a condensing gas boiler and solar hot water',
      de: 'Gas-Brennwertkessel und solarer Warmwasserbereitung',
    }),
  ];
}

/** A generator of no technology, calculated like a substation, with the method's own networks. */
export function neutralPlant({ name }: Law, primaryEnergyFactor: number): Binding[] {
  const factor = constant(
    {
      symbol: 'f_P,tot',
      unit: '',
      en: 'Factor of the neutral generator',
      de: 'Faktor des technologieneutralen Erzeugers',
      clause: `${name} Anlage 1 Nr. 6`,
      evidence: 'text',
    },
    primaryEnergyFactor,
  );
  const plantFor = formula(
    {
      ...REFERENCE_PLANT,
      clause: `${name} Anlage 1 Nr. 6 bis 9`,
      expression: 'generator, store and mains inside up to 500 m²',
    },
    (area: number, neutral: number): Systems => {
      const location = placeFor(area);
      return {
        generators: [
          {
            id: 'neutral',
            kind: 'district-heat',
            carrier: 'district-heat',
            insulationClass: 1,
            primaryEnergyFactor: neutral,
            location,
          },
        ],
        heating: [{ ...REFERENCE_RADIATORS, generators: ['neutral'], certifiedControl: true, distribution: location }],
        hotWater: [
          {
            id: 'hot-water',
            generators: ['neutral'],
            circulation: true,
            pump: 'controlled',
            distribution: location,
            store: { kind: 'indirect', location },
          },
        ],
        ventilation: [REFERENCE_EXHAUST],
      };
    },
  );
  const printed = primaryEnergyFactor.toFixed(2);
  return [
    provide(referencePlant, { referenceArea }, (needs) => plantFor(needs.referenceArea, factor)),
    fixed(referenceGenerator, {
      en: `a neutral generator of the factor ${printed}`,
      de: `technologieneutralem Erzeuger mit dem Faktor ${printed.replace('.', ',')}`,
    }),
  ];
}
