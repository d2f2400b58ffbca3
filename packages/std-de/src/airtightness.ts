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
  token,
  type Binding,
  type Quantity,
  type Requirement,
  type Token,
} from '@baubilanz/kernel';
import { tightnessCredited } from '@baubilanz/std-iso/internal';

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

interface Clauses {
  readonly limit: string;
  readonly credit: string;
  /** Set where the law asks no airtightness of added rooms. */
  readonly sparesExtensions?: true;
}

/** 1/h, the highest air change at 50 Pa that this building may have. */
export const airtightnessLimit: Token<Quantity> = token('de.airtightnessLimit', 'limit');

/** The pressure test: its check, and whether the balance may count it. */
export function pressureTest(clauses: Clauses): Binding[] {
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
    provide(tightnessCredited, { limit: airtightnessLimit }, (needs, scope) => {
      const airtightness = child(scope.building.whole, 'airtightness');
      const tested = given(airtightness, 'tested', withoutTest);
      // A reference building passes its test by definition.
      if (!tested.value || scope.building.prescribedBy !== undefined) return tested;
      const credited = passed(given(airtightness, 'n50'), needs.limit);
      if (credited.value === false) scope.report(testFailed(`${airtightness.path}.tested`));
      return because(credited, tested);
    }),
    check('de.airtightness', { limit: airtightnessLimit }, (needs, { building }) => {
      const airtightness = child(building.whole, 'airtightness');
      const kind = given(building.project, 'kind');
      const spared = kind.value === 'extension' && clauses.sparesExtensions;
      if (spared || kind.value === 'existing' || kind.value === 'renovation')
        return [notApplicable(requirement, notNew('project.kind'))];
      if (!airtightness.data?.tested) return [notApplicable(requirement, untested(airtightness.path))];
      return [atMost(requirement, given(airtightness, 'n50'), because(needs.limit, kind))];
    }),
  ];
}
