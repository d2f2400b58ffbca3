import {
  branch,
  child,
  formula,
  gap,
  given,
  message,
  procedure,
  type Interpretation,
  type Quantity,
} from '@baubilanz/kernel';
import { elements, groundU, nationalValues, type Element } from '@baubilanz/std-iso/internal';
import { tabulatedGroundFactor } from './ground-factors.js';
import { inputsOf } from './inputs.js';
import { fixedFactors } from './temperature-factor-table.js';
import { unheatedSpaces } from './unheated-spaces.js';
import { isLowHeated } from './use.js';

export interface WeightedElement {
  readonly element: Element;
  readonly temperatureFactor: Quantity;
}

export const undergroundGarage: Interpretation<'outside-air' | 'unheated-basement'> = {
  id: 'underground-garage',
  clause: 'DIN V 4108-6, table 3',
  options: ['outside-air', 'unheated-basement'],
  en: 'The table has no row for an underground garage. DIN 4108-2 takes it at the outdoor temperature.',
  de: 'Die Tabelle hat keine Zeile für Tiefgaragen. DIN 4108-2 setzt dort die Außentemperatur an.',
};

const fromGroundU = formula(
  {
    symbol: 'F_x',
    unit: '',
    en: 'Temperature factor from the steady ground loss',
    de: 'Temperatur-Korrekturfaktor aus dem stationären Erdreichverlust',
    expression: 'U_g/U',
    clause: 'DIN V 4108-6, annex E, without the periodic part',
    evidence: 'unconfirmed',
  },
  (withGround: number, own: number) => withGround / own,
);

const partyWall = message('info', 'set-aside', () => ({
  en: 'Set aside: the law fixes 0.5 for a party wall to an unheated building.',
  de: 'Nicht verwendet: Für eine Trennwand zu einem unbeheizten Gebäude legt das Gesetz 0,5 fest.',
}));
const equallyCool = message('warning', 'no-temperature-factor', () => ({
  en: 'There is no factor between two low-heated parts. Such a wall counts as impermeable: give it "boundary: heated".',
  de: 'Zwischen zwei niedrig beheizten Teilen gibt es keinen Faktor. Eine solche Wand gilt als wärmeundurchlässig: Geben Sie ihr „boundary: heated“.',
}));

/** Every element with its F_x. An opening takes that of its surface. */
export const weightedElements = procedure(
  'din4108.weightedElements',
  { elements, nationalValues, table: fixedFactors, tabulatedGroundFactor, groundU, unheatedSpaces },
  (needs, scope): readonly WeightedElement[] => {
    const { rows } = needs.table;
    const detailed = inputsOf(scope.building).data?.ground?.startsWith('iso13370');

    const standardFactor = (element: Element): Quantity => {
      const { surface } = element;
      const { boundary, adjacent } = surface.data;
      if (boundary === 'unheated' && adjacent?.neighbour === 'other-building') {
        if (adjacent.space !== undefined) scope.report(partyWall(`${surface.path}.adjacent.space`));
        return rows['unheated neighbour'];
      }
      if (boundary === 'low-heated' && isLowHeated(surface.zone)) return gap(equallyCool(`${surface.path}.boundary`));
      const space = adjacent?.space === undefined ? undefined : needs.unheatedSpaces.get(adjacent.space);
      if (space) return space.temperatureFactor;
      const withGround = detailed ? needs.groundU(element) : undefined;
      if (withGround) return fromGroundU(withGround, element.u);
      switch (boundary) {
        case 'ground':
        case 'basement':
          return needs.tabulatedGroundFactor(element);
        case 'underground-garage':
          return scope.interpret(undergroundGarage) === 'outside-air'
            ? rows.outside
            : needs.tabulatedGroundFactor(element);
        case 'sunspace':
          return branch(given(child(surface, 'adjacent'), 'glazing'), (glazing) => rows[`sunspace, ${glazing}`]);
        case 'garage':
          return rows.unheated;
        case 'attic':
          // The roof space counts either as a layer of the construction or by its factor, never twice.
          return adjacent?.roof && !element.opening ? rows.outside : rows.attic;
        default:
          return rows[boundary];
      }
    };

    let ofSurface = rows.outside;
    return needs.elements.map((element) => {
      const { surface, opening } = element;
      if (opening && !surface.data.adjacent?.roof) return { element, temperatureFactor: ofSurface };
      ofSurface =
        surface.data.boundary === 'heated'
          ? rows.heated
          : (needs.nationalValues.temperatureFactor(surface) ?? standardFactor(element));
      return { element, temperatureFactor: ofSurface };
    });
  },
);
