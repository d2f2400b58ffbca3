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
import type { Element } from '@baubilanz/std-iso/internal';
import { mainUse, OTHER_CONDITIONED } from '../building/category.js';
import { guideline } from '../guideline.js';

/** What the project is in the guideline's terms. `small` and `other` are new or renovated buildings of Punkt 1.2. */
export type Occasion = 'new' | 'major-renovation' | 'single-measures' | 'small' | 'other' | 'frost-free' | 'none';

const SMALL_BELOW = 50;
const FROST_FREE_UP_TO = 5;
const LOW_HEATED_BELOW = 16;

const doesNotApply = message('info', 'not-applicable', (occasion: Occasion) => {
  const [en, de] = {
    new: ['a new building', 'einen Neubau'],
    'major-renovation': ['a major renovation', 'eine größere Renovierung'],
    'single-measures': ['single measures', 'Einzelmaßnahmen'],
    small: ['a detached building below 50 m²', 'ein frei stehendes Gebäude unter 50 m²'],
    other: ['a building of category 13', 'ein Gebäude der Kategorie 13'],
    'frost-free': ['a building kept at no more than 5 °C', 'ein Gebäude, das nur frostfrei gehalten wird'],
    none: ['a building that stays as it is', 'ein unverändertes Gebäude'],
  }[occasion];
  return { en: `This does not apply to ${en ?? ''}.`, de: `Das gilt nicht für ${de ?? ''}.` };
});

function netAreaOf({ zones }: Building): number {
  return zones.reduce((sum, { data }) => sum + (data.netFloorArea ?? 0.8 * (data.grossFloorArea ?? Infinity)), 0);
}

export function renewsPlant({ data }: Building): boolean {
  return data.systems?.generators?.some(({ renewed }) => renewed) ?? false;
}

/** The temperature of the element's zone, if it is stated to be below 16 °C. That eases the limits of category 13. */
export function lowTemperature({ surface }: Element): Quantity | undefined {
  const temperature = given(surface.zone, 'temperature');
  return (temperature.value ?? Infinity) < LOW_HEATED_BELOW ? temperature : undefined;
}

/** What each check starts from. */
export interface Setting {
  readonly occasion: Quantity<Occasion>;
  readonly renovates: boolean;
  /** Whether the project builds or renews this element. */
  touches(element: Element): boolean;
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
        clause: needs.guideline.clause('1.2'),
        evidence,
      },
      value,
    );
  const kind = given(building.project, 'kind');
  const occasion = branch(kind, (value) => {
    if (value === 'existing') return named('none');
    const { zones } = building;
    if (zones.every(({ data }) => (data.temperature ?? Infinity) <= FROST_FREE_UP_TO)) return named('frost-free');
    const { category } = needs.mainUse;
    if (category.value === OTHER_CONDITIONED) return named('other');
    // Category 13 has other requirements than the rest.
    if (category.value === undefined && zones.some(({ data }) => data.use === 'other')) return blockedBy(category);
    if (netAreaOf(building) < SMALL_BELOW) {
      const attachment = given(building.whole, 'attachment');
      if (attachment.value === undefined) return blockedBy(attachment);
      if (attachment.value === 'detached') return because(named('small'), attachment);
    }
    if (value !== 'renovation') return named('new');
    return named(building.project.data?.singleMeasures ? 'single-measures' : 'major-renovation');
  });
  const renovates = kind.value === 'renovation';
  return {
    occasion,
    renovates,
    touches: ({ opening, surface }) => !renovates || (opening ?? surface).data.renewed === true,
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
