import {
  because,
  blockedBy,
  branch,
  constant,
  given,
  message,
  notApplicable,
  procedure,
  holds,
  type Finding,
  type Quantity,
  type Requirement,
  type Building,
} from '@baubilanz/kernel';
import { mainUse, OTHER_CONDITIONED } from '../building/category.js';
import { guideline } from '../guideline.js';

/** What the project is in the guideline's terms. `small` and `other` are new or renovated buildings of Punkt 1.2. */
export type Occasion = 'new' | 'major-renovation' | 'single-measures' | 'small' | 'other' | 'none';

const SMALL_BELOW = 50;

const doesNotApply = message('info', 'not-applicable', (occasion: Occasion) => {
  const [en, de] = {
    new: ['a new building', 'einen Neubau'],
    'major-renovation': ['a major renovation', 'eine größere Renovierung'],
    'single-measures': ['single measures', 'Einzelmaßnahmen'],
    small: ['a detached building below 50 m²', 'ein frei stehendes Gebäude unter 50 m²'],
    other: ['a building of category 13', 'ein Gebäude der Kategorie 13'],
    none: ['a building that stays as it is', 'ein unverändertes Gebäude'],
  }[occasion];
  return { en: `This does not apply to ${en ?? ''}.`, de: `Das gilt nicht für ${de ?? ''}.` };
});

function netAreaOf({ zones }: Building): number {
  return zones.reduce((sum, { data }) => sum + (data.netFloorArea ?? 0.8 * (data.grossFloorArea ?? Infinity)), 0);
}

/** What each check starts from. */
export interface Setting {
  readonly occasion: Quantity<Occasion>;
  /** Whether only renewed parts are judged. */
  readonly renovates: boolean;
  /** Completes a requirement with this edition's clause. */
  requirement(id: string, section: string, en: string, de: string, more?: Partial<Requirement>): Requirement;
  /** A figure that the guideline fixes. */
  stated(section: string, value: number, en: string, de: string, unit?: string): Quantity;
  /** The findings, if the requirements apply on this occasion. */
  on(
    occasions: readonly Occasion[],
    requirements: readonly Requirement[],
    judge: () => readonly Finding[],
  ): readonly Finding[];
}

export const setting = procedure('oib.setting', { guideline, mainUse }, (needs, { building }): Setting => {
  const { evidence } = needs.guideline;
  const named = (value: Occasion): Quantity<Occasion> =>
    constant(
      {
        symbol: '',
        unit: '',
        en: 'Occasion of the proof',
        de: 'Anlass des Nachweises',
        clause: 'OIB-RL 6:2023 Punkte 1.2 und 4',
        evidence: 'text',
      },
      value,
    );
  const kind = given(building.project, 'kind');
  const occasion = branch(kind, (value) => {
    if (value === 'existing') return named('none');
    if (needs.mainUse.category.value === OTHER_CONDITIONED) return named('other');
    if (netAreaOf(building) < SMALL_BELOW) {
      const attachment = given(building.whole, 'attachment');
      if (attachment.value === undefined) return blockedBy(attachment);
      if (attachment.value === 'detached') return because(named('small'), attachment);
    }
    if (value !== 'renovation') return named('new');
    return named(building.project.data?.singleMeasures ? 'single-measures' : 'major-renovation');
  });
  return {
    occasion,
    renovates: kind.value === 'renovation',
    requirement: (id, section, en, de, more) => ({
      id,
      en,
      de,
      clause: needs.guideline.clause(section),
      unit: '',
      decisive: false,
      ...more,
    }),
    stated: (section, value, en, de, unit = '') =>
      constant({ symbol: '', unit, en, de, clause: needs.guideline.clause(section), evidence }, value),
    on(occasions, requirements, judge) {
      const { value } = occasion;
      if (value === undefined) return requirements.map((requirement) => holds(requirement, blockedBy(occasion)));
      return occasions.includes(value)
        ? judge()
        : requirements.map((requirement) => notApplicable(requirement, doesNotApply('project.kind', value)));
    },
  };
});
