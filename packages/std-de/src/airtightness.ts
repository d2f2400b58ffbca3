import {
  atMost,
  check,
  child,
  constant,
  formula,
  given,
  message,
  notApplicable,
  provide,
  because,
  type Binding,
  type Building,
  type Quantity,
  type Requirement,
  type Table,
  type Token,
} from '@baubilanz/kernel';
import { tightnessCredited } from '@baubilanz/std-iso';

type Limits = Table<'windows' | 'ventilation plant'>;

const untested = message('info', 'not-applicable', () => ({
  en: 'No pressure test is claimed, and none is required.',
  de: 'Eine Dichtheitsprüfung wird nicht angesetzt und ist nicht vorgeschrieben.',
}));
const notNew = message('info', 'not-applicable', () => ({
  en: 'The limit binds new buildings. Here it only decides whether the test counts.',
  de: 'Der Grenzwert bindet Neubauten. Hier entscheidet er nur, ob die Prüfung angerechnet wird.',
}));
const testFailed = message('warning', 'set-aside', () => ({
  en: 'Set aside: the test misses its limit, so the building is calculated as untested.',
  de: 'Nicht verwendet: Die Prüfung verfehlt ihren Grenzwert; das Gebäude wird als ungeprüft gerechnet.',
}));

function limitFor(building: Building, { rows }: Limits): Quantity {
  return rows[building.ventilation.length > 0 ? 'ventilation plant' : 'windows'];
}

/** The pressure test: its check, and whether the balance may count it. */
export function airtightnessRule(
  limits: Token<Limits>,
  clauses: { readonly limit: string; readonly credit: string },
): Binding[] {
  const requirement: Requirement = {
    id: 'airtightness',
    en: 'Airtightness',
    de: 'Luftdichtheit',
    clause: clauses.limit,
    unit: '1/h',
    decisive: false,
  };
  const rule = {
    symbol: '',
    unit: '',
    en: 'The pressure test counts',
    de: 'Die Dichtheitsprüfung wird angerechnet',
    clause: clauses.credit,
    evidence: 'text',
  } as const;
  const withoutTest = constant(rule, false);
  const passed = formula({ ...rule, expression: 'n50 ≤ limit' }, (n50: number, limit: number) => n50 <= limit);

  return [
    provide(tightnessCredited, { limits }, (needs, scope) => {
      const airtightness = child(scope.building.whole, 'airtightness');
      const tested = given(airtightness, 'tested', withoutTest);
      if (!tested.value) return tested;
      const credited = passed(given(airtightness, 'n50'), limitFor(scope.building, needs.limits));
      if (credited.value === false) scope.report(testFailed(`${airtightness.path}.tested`));
      return because(credited, tested);
    }),
    check('de.airtightness', { limits }, (needs, { building }) => {
      const airtightness = child(building.whole, 'airtightness');
      const kind = given(building.project, 'kind');
      if (kind.value === 'existing' || kind.value === 'renovation')
        return [notApplicable(requirement, notNew('project.kind'))];
      if (!airtightness.data?.tested) return [notApplicable(requirement, untested(airtightness.path))];
      return [atMost(requirement, given(airtightness, 'n50'), because(limitFor(building, needs.limits), kind))];
    }),
  ];
}
