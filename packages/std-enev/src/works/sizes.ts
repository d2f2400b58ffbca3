import {
  because,
  branch,
  formula,
  given,
  provide,
  token,
  type Binding,
  type Building,
  type Interpretation,
  type Quantity,
  type Scope,
  type Token,
} from '@baubilanz/kernel';
import { Clause, unlessAddedRoomsAlone } from '@baubilanz/std-de/internal';
import { elements, grossVolume, referenceArea } from '@baubilanz/std-iso/internal';
import { BY_CALCULATION } from '../checks/new-building.js';
import { newBuildingRulesApply } from '../limits.js';
import { enevWorksInputs } from './inputs.js';
import { getsNewGenerator } from './new-generator.js';

/**
 * What a new building or an extension has to meet: the limits of a new building, the component limits, `either` of
 * them, a lowered limit of the `envelope` alone, or `nothing`. Other projects have `other-rules`.
 */
export type Demand = 'new-building' | 'either' | 'components' | 'envelope' | 'nothing' | 'other-rules';

export const demandBySize: Token<Quantity<Demand>> = token('enev.demandBySize');

export const smallExtensionWithGenerator: Interpretation<'components' | 'nothing'> = {
  id: 'small-extension-with-generator',
  clause: 'EnEV 2014 § 9 (4) und (5)',
  options: ['components', 'nothing'],
  en: 'Neither paragraph names an extension of up to 50 m² with a new heat generator. It is held to the component limits, or to nothing.',
  de: 'Keiner der Absätze nennt eine Erweiterung bis 50 m² mit neuem Wärmeerzeuger. Für sie gelten die Bauteilanforderungen, oder keine.',
};

const SMALL_VOLUME = 100;
const SMALL_AREA = 50;

export const countsAsNew = (rule: Clause): ((demand: Quantity<Demand>) => Quantity<boolean>) =>
  formula(
    rule.define('The rules for new buildings apply', 'Die Vorschriften für zu errichtende Gebäude gelten'),
    (demand: Demand) => demand === 'new-building' || demand === 'either',
  );

/** A small building that meets the component limits is spared the rest of the ordinance. */
export function unlessSmall(
  binds: Quantity<boolean>,
  demand: Quantity<Demand>,
): { readonly binds: Quantity<boolean>; readonly partOf?: typeof BY_CALCULATION } {
  return demand.value === 'either' ? { binds, partOf: BY_CALCULATION } : { binds };
}

const decides = (rule: Clause, expression: string): ReturnType<Clause['define']> =>
  rule.define('What the project has to meet', 'Anforderung an das Vorhaben', expression);

type Decide = (size: Quantity, scope: Scope) => Quantity<Demand>;

/** A new building that is not known to be small keeps the usual limits, whatever is unknown about its size. */
function byKind(
  rule: Clause,
  size: Token<Quantity>,
  isSmall: (size: Quantity, building: Building) => Quantity<boolean>,
  ofExtension: Decide,
): Binding {
  const fixedAs = (demand: Demand): Quantity<Demand> =>
    rule.fixes('What the project has to meet', 'Anforderung an das Vorhaben', demand);
  const [usual, either, other] = [fixedAs('new-building'), fixedAs('either'), fixedAs('other-rules')];
  return provide(demandBySize, { size, elements }, (needs, scope) =>
    branch(given(scope.building.project, 'kind'), (kind) => {
      if (kind === 'extension') return unlessAddedRoomsAlone(needs.elements, scope) ?? ofExtension(needs.size, scope);
      if (kind !== 'new') return other;
      const small = isSmall(needs.size, scope.building);
      return small.value ? because(either, small) : usual;
    }),
  );
}

/** Until 2007 the heated volume decides. By Auslegung 5 a small extension may use the rule for small buildings. */
export function byVolume(law: Clause): Binding {
  const small = law.at('§ 7');
  const limit = small.fixes('Largest small building', 'Größtes kleines Gebäude', SMALL_VOLUME, 'm³');
  const ofExtension = formula(
    decides(law.at('§ 8 (3); Auslegung 5'), 'nothing below 30 m³, either up to 100 m³'),
    (volume: number): Demand => (volume < 30 ? 'nothing' : volume <= SMALL_VOLUME ? 'either' : 'new-building'),
  );
  return byKind(
    small,
    grossVolume,
    (volume) => small.atMost(volume, limit),
    (volume) => ofExtension(volume),
  );
}

/** The law does not mean A_N by the usable area, so that only stands in. */
export function usableAreaUnder(law: Clause): (area: Quantity, building: Building) => Quantity {
  const standIn = formula(
    law
      .at('§ 2 Nr. 13')
      .ourReading.define('A_N taken as the usable area', 'A_N als Nutzfläche angenommen', 'A_N', 'm²'),
    (area: number) => area,
  );
  return (area, building) => given(enevWorksInputs(building), 'usableArea', standIn(area));
}

/** From 2007 the usable area decides. */
function byArea(law: Clause, modules: boolean, ofExtension: Decide): Binding {
  const small = law.at('§ 8');
  const limit = law.at('§ 2 Nr. 3').fixes('Largest small building', 'Größtes kleines Gebäude', SMALL_AREA, 'm²');
  const usable = usableAreaUnder(law);
  const isSmall = (area: Quantity, building: Building): Quantity<boolean> => {
    const inputs = enevWorksInputs(building);
    return modules && inputs.data?.temporaryModules
      ? given(inputs, 'temporaryModules')
      : small.atMost(usable(area, building), limit);
  };
  return byKind(small, referenceArea, isSmall, (area, scope) => ofExtension(usable(area, scope.building), scope));
}

/** Nothing below 15 m², the component limits up to 50 m², and those of a new building above. */
export function from15To50(
  law: Clause,
  place: string,
  options: { readonly modules: boolean; readonly easesConversions: boolean },
): Binding {
  const rule = law.at(place);
  const ofExtension = formula(decides(rule, 'nothing below 15 m², components up to 50 m²'), (area: number): Demand =>
    area < 15 ? 'nothing' : area <= SMALL_AREA ? 'components' : 'new-building',
  );
  const eased = formula(
    decides(rule, 'a conversion has a limit for its envelope only'),
    (demand: Demand, converts: boolean): Demand => (demand === 'new-building' && converts ? 'envelope' : demand),
  );
  const added = rule.fixes('The rooms are added, not converted', 'Die Räume werden angebaut, nicht ausgebaut', false);
  return byArea(law, options.modules, (area, { building }) =>
    options.easesConversions
      ? eased(ofExtension(area), given(enevWorksInputs(building), 'conversion', added))
      : ofExtension(area),
  );
}

/** The limits of a new building hold only above 50 m² and with a new heat generator. */
export function byGenerator(law: Clause): Binding {
  const without = law
    .at('§ 9 (4)')
    .fixes<Demand>('No generator is marked as renewed', 'Kein Erzeuger ist als erneuert gekennzeichnet', 'components');
  const rule = law.at('§ 9 (5)');
  const large = rule.fixes<Demand>(
    'Above 50 m², with a new generator',
    'Über 50 m², mit neuem Erzeuger',
    'new-building',
  );
  return byArea(law, true, (area, scope) =>
    getsNewGenerator(scope.building)
      ? branch(area, (size) =>
          size > SMALL_AREA
            ? large
            : rule.fixes<Demand>(
                'Up to 50 m², with a new generator',
                'Bis 50 m², mit neuem Erzeuger',
                scope.interpret(smallExtensionWithGenerator),
              ),
        )
      : without,
  );
}

const isUsual = formula(
  new Clause('EnEV § 3').define('The limits of a new building apply', 'Die Anforderungen an Neubauten gelten'),
  (demand: Demand) => demand === 'new-building',
);

export const appliesBySize = provide(newBuildingRulesApply, { demandBySize }, (needs) => isUsual(needs.demandBySize));
