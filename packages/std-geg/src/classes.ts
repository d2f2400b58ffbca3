import {
  figures,
  formula,
  provide,
  replaced,
  token,
  type Binding,
  type Interpretation,
  type Monthly,
  type Quantity,
  type Token,
} from '@baubilanz/kernel';
import { annual, finalEnergy, referenceArea } from '@baubilanz/std-iso';
import type { Law } from './law.js';

/** The floor area to which Anlage 10 refers the final energy. */
const classArea: Token<Quantity> = token('geg.classArea');

const CLASSES = [
  ['A+', 30],
  ['A', 50],
  ['B', 75],
  ['C', 100],
  ['D', 130],
  ['E', 160],
  ['F', 200],
  ['G', 250],
] as const;

export function classOf(specificEnergy: number): string {
  return CLASSES.find(([, limit]) => specificEnergy <= limit)?.[0] ?? 'H';
}

export const areaOfClasses: Interpretation<'usable-area' | 'net-floor-area'> = {
  id: 'class-area',
  clause: 'GModG Anlage 10',
  options: ['usable-area', 'net-floor-area'],
  en: 'The limits refer to the net floor area, but the classes still name the Gebäudenutzfläche, which is A_N.',
  de: 'Die Höchstwerte beziehen sich auf die Nettoraumfläche, die Klassen nennen aber weiter die Gebäudenutzfläche A_N.',
};

export const classesByReferenceArea = provide(classArea, { referenceArea }, (needs) => needs.referenceArea);

/** For the edition that replaces A_N as the reference area. */
export const classesByFormerArea = provide(
  classArea,
  { former: replaced(referenceArea), referenceArea },
  (needs, scope) => (scope.interpret(areaOfClasses) === 'usable-area' ? needs.former : needs.referenceArea),
);

export function efficiencyClass({ name }: Law): Binding {
  const rated = formula(
    {
      symbol: '',
      unit: '',
      en: 'Efficiency class',
      de: 'Energieeffizienzklasse',
      expression: 'by Q_E per area',
      clause: `${name} § 86, Anlage 10`,
      evidence: 'text',
    },
    (energy: Monthly, area: number) => classOf(annual(energy) / area),
  );
  return figures('geg.class', { finalEnergy, classArea }, (needs) => ({
    classes: { efficiency: rated(needs.finalEnergy, needs.classArea) },
  }));
}
