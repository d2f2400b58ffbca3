import {
  atMost,
  because,
  branch,
  check,
  formula,
  given,
  message,
  notApplicable,
  provide,
  table,
  token,
  type Binding,
  type Building,
  type Finding,
  type Quantity,
  type Token,
} from '@baubilanz/kernel';
import { bioShare, burnsFuel, Clause, dayOf, duty, firmly, onceDue, whereDue } from '@baubilanz/std-de/internal';
import { energyUse, referenceArea, type Delivery, type EnergyUse } from '@baubilanz/std-iso/internal';
import { countedHeat } from '../../duties/heat/plants.js';
import { dutyInputs } from '../../duties/inputs.js';
import { primaryRatio } from './classes.js';

const RULE = new Clause('GModG 2027 § 40');
const DEEMED = RULE.at('(3)');
const REQUIREMENT = duty('minimumStandard', RULE, 'Minimum standard', 'Renovierungsanforderung');

export const minimumStandards = table(
  'geg.minimumStandards',
  RULE.at('(2)').define('Highest multiple of the reference', 'Höchstes Vielfaches des Referenzwerts'),
  { 'from 2030': 3.5, 'from 2033': 2.95 },
  'limit',
);

const WHOLE = DEEMED.fixes('All of its heat counts', 'Seine Wärme zählt ganz', 1);
const NONE = DEEMED.fixes('Its heat does not count', 'Seine Wärme zählt nicht', 0);
const isMost = formula(DEEMED.define('Mainly', 'Überwiegend', 'share > 50 %'), (share: number) => share > 50);

const deemedMet = message('info', 'not-applicable', () => ({
  en: 'Deemed met by the building’s age, its insulation or its heating (GModG § 40 (3)).',
  de: 'Gilt wegen des Baujahrs, des Wärmeschutzes oder der Heizung als erfüllt (GModG § 40 (3)).',
}));
const smallAndDetached = message('info', 'not-applicable', () => ({
  en: 'A detached building of less than 50 m² is exempt (GModG § 40 (4)).',
  de: 'Ein freistehendes Gebäude unter 50 m² ist ausgenommen (GModG § 40 (4)).',
}));

function counts({ generator, backUp }: Delivery): Quantity {
  if (generator.data.kind === 'heat-pump') return backUp ? NONE : WHOLE;
  return burnsFuel(generator) ? bioShare(generator, DEEMED) : NONE;
}

function isDeemedMet(building: Building, use: EnergyUse): Quantity<boolean> {
  const inputs = dutyInputs(building);
  const heaters = [...new Set(building.heating.flatMap(({ generators }) => generators))];
  const has = (kind: string): boolean => heaters.some(({ data }) => data.kind === kind);
  const surveyed = building.data.survey && given({ ...inputs, path: 'survey', data: building.data.survey }, 'year');
  return DEEMED.any(
    DEEMED.atLeast(given(inputs, 'yearBuilt', surveyed), 1996),
    given(inputs, 'meets1995Level', DEEMED.fixes('The owner has not shown it', 'Nicht nachgewiesen', false)),
    firmly(isMost(countedHeat(use, heaters, counts, DEEMED, 100))),
    DEEMED.fixes('It has district heat', 'Es wird mit Fernwärme versorgt', has('district-heat')),
  );
}

/** How an existing building stands to § 40, whether or not its first date has come. Empty for any other. */
export const minimumStandard: Token<readonly Finding[]> = token('geg.minimumStandardFindings');

export function minimumStandardCheck(firstDay: string): Binding[] {
  return [
    minimumStandards,
    provide(
      minimumStandard,
      { ratio: primaryRatio, use: energyUse, area: referenceArea, limits: minimumStandards },
      ({ ratio, use, area, limits: { rows } }, { building }) => {
        const kind = building.project.data?.kind;
        if (kind !== 'existing' && kind !== 'renovation') return [];
        return whereDue(building, REQUIREMENT, () => {
          if ((area.value ?? Infinity) < 50 && building.whole.data?.attachment === 'detached')
            return [notApplicable(REQUIREMENT, smallAndDetached('zones'))];
          const day = dayOf(building, RULE, firstDay);
          const limit = branch(day, (today) => rows[today < '2033-01-01' ? 'from 2030' : 'from 2033']);
          const found = atMost(REQUIREMENT, ratio, limit);
          if (found.verdict === 'pass') return [found];
          const deemed = isDeemedMet(building, use);
          if (deemed.value) return [notApplicable(REQUIREMENT, deemedMet('standards.geg'))];
          return [atMost(REQUIREMENT, ratio, because(limit, deemed))];
        });
      },
    ),
    check('geg.minimumStandard', { minimumStandard }, (needs, { building }) =>
      needs.minimumStandard.map((finding) => onceDue(finding, building, { firstDay, from: '2030-01-01' })),
    ),
  ];
}
