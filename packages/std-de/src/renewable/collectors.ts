import { formula, given, total, type Building, type Quantity } from '@baubilanz/kernel';
import type { Clause } from '../works/logic.js';
import { isDwelling, type Generator } from '../works/occasion.js';

const NAMES = ['Aperture over the required one', 'Aperturfläche im Verhältnis zur geforderten'] as const;

export function collectorsAmong(generators: readonly Generator[]): Generator[] {
  return generators.filter(({ data }) => data.kind === 'solar-thermal');
}

/** The aperture over what a flat rule asks, in m² for each m² of usable area: up to two dwellings, and otherwise. */
export function apertureRatio(
  rule: Clause,
  [small, large]: readonly [number, number],
): (building: Building, collectors: readonly Generator[], usableArea: Quantity) => Quantity {
  const aperture = total(rule.define('Aperture area', 'Aperturfläche', 'ΣA', 'm²'));
  const ratio = formula(
    rule.define(...NAMES, `A/(${small}·A_N) up to two dwellings, else A/(${large}·A_N)`),
    (area: number, usable: number, dwellings: number) => area / ((dwellings <= 2 ? small : large) * usable),
  );
  const ofOthers = formula(
    rule.define(...NAMES, `A/(${large}·A_NGF)`),
    (area: number, usable: number) => area / (large * usable),
  );
  return (building, collectors, usableArea) => {
    const area = aperture(collectors.map((collector) => given(collector, 'area')));
    return isDwelling(building)
      ? ratio(area, usableArea, given(building.whole, 'dwellings'))
      : ofOthers(area, usableArea);
  };
}
