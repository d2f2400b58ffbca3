import {
  constant,
  fixed,
  formula,
  provide,
  token,
  type Binding,
  type BuildingDocument,
  type Label,
  type Token,
} from '@baubilanz/kernel';
import { referencePlant, standardNetworks, type Networks } from '@baubilanz/std-de';
import { referenceArea } from '@baubilanz/std-iso';
import type { Law } from '../law.js';

type Systems = NonNullable<BuildingDocument['systems']>;

/** What heats the reference building, in words that follow "with". */
export const referenceGenerator: Token<Label> = token('geg.referenceGenerator', 'reference-building');

const PLANT = {
  symbol: '',
  unit: '',
  en: 'Plant of the reference building',
  de: 'Anlagentechnik des Referenzgebäudes',
  evidence: 'text',
} as const;
const RADIATORS = {
  id: 'heating',
  emitter: 'radiators',
  control: 'thermostat-1k',
  balancing: 'static',
  flow: 55,
  return: 45,
  risers: 'inside',
  risersAtOuterWalls: false,
  pump: 'controlled',
} as const;
const EXHAUST = { id: 'exhaust', kind: 'exhaust', motor: 'dc', demandControlled: false } as const;

const placeFor = (area: number): 'inside' | 'unheated' => (area <= 500 ? 'inside' : 'unheated');

/** A condensing gas boiler, solar hot water and an exhaust fan. */
export function boilerPlant({ name }: Law): Binding[] {
  const plantFor = formula(
    { ...PLANT, clause: `${name} Anlage 1 Nr. 6 bis 9`, expression: 'boiler and store inside up to 500 m²' },
    (area: number, pipes: Networks): Systems => {
      const location = placeFor(area);
      return {
        generators: [
          { id: 'boiler', kind: 'boiler', technology: 'improved-condensing', carrier: 'gas', location },
          { id: 'collectors', kind: 'solar-thermal' },
        ],
        heating: [
          {
            ...RADIATORS,
            generators: ['boiler'],
            certifiedControl: false,
            distribution: 'inside',
            pipes: pipes.heating,
          },
        ],
        hotWater: [
          {
            id: 'hot-water',
            generators: ['boiler', 'collectors'],
            circulation: true,
            distribution: 'inside',
            sharedServiceWall: true,
            pipes: pipes.hotWater,
            store: { kind: 'solar', location },
          },
        ],
        ventilation: [EXHAUST],
      };
    },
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
    { ...PLANT, clause: `${name} Anlage 1 Nr. 6 bis 9`, expression: 'generator, store and mains inside up to 500 m²' },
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
        heating: [{ ...RADIATORS, generators: ['neutral'], certifiedControl: true, distribution: location }],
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
        ventilation: [EXHAUST],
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
