import {
  provide,
  replaced,
  token,
  type Binding,
  type Interpretation,
  type Quantity,
  type Token,
} from '@baubilanz/kernel';
import { efficiencyClass } from '@baubilanz/std-de/internal';
import { referenceArea } from '@baubilanz/std-iso/internal';
import type { Law } from './law.js';

/** The floor area to which Anlage 10 refers the final energy. */
const classArea: Token<Quantity> = token('geg.classArea');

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

export function classRule({ name }: Law): Binding {
  return efficiencyClass(`${name} § 86, Anlage 10`, 'up to', classArea);
}
