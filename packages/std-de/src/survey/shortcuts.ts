import { formula, message, type Interpretation, type Quantity, type Scope } from '@baubilanz/kernel';
import { estimated, fivePerCentEach, type SurveyRules } from '@baubilanz/std-iso/internal';
import type { OfficialNotice } from './notice.js';

export const insulatedNiche: Interpretation<'insulation-added' | 'twice-the-wall'> = {
  id: 'insulated-niche',
  clause: 'Regeln zur Datenaufnahme im Wohngebäudebestand, Nr. 3',
  options: ['insulation-added', 'twice-the-wall'],
  en: 'A radiator niche has twice the U-value of its wall. Later insulation is added to that, or the insulated wall is doubled.',
  de: 'Eine Heizkörpernische hat den doppelten U-Wert ihrer Wand. Spätere Dämmung kommt hinzu, oder die gedämmte Wand wird verdoppelt.',
};

const toBeMeasured = message('warning', 'to-be-measured', (name: string) => ({
  en: `The "${name}" want these measured. Each is estimated at 5 % more area; state the known "area" instead.`,
  de: `Die „${name}“ verlangen hier ein Aufmaß. Geschätzt sind je 5 % mehr Fläche; geben Sie besser die bekannte Fläche („area“) an.`,
}));

const enlarged = fivePerCentEach(estimated);

type Shortcuts = Pick<SurveyRules, 'projections' | 'dormers' | 'shutterBoxArea' | 'niches'>;

/** What the notices share, apart from the size of a niche: one part in `windowsPerNiche` of the window area. */
export function shortcutsOf(
  notice: OfficialNotice,
  { windowsPerNiche, nicheRow, nicheSection }: { windowsPerNiche: number; nicheRow: number; nicheSection: string },
): (scope: Scope) => Shortcuts {
  const shutterBoxArea = formula(
    notice.at('Tabelle 1 Zeile 1c')(
      'A m²',
      'Area of the roller-shutter boxes',
      'Fläche der Rollladenkästen',
      '0.1·A_w',
    ),
    (windows: number) => 0.1 * windows,
  );
  const nicheArea = formula(
    notice.at(`Tabelle 1 Zeile ${nicheRow}`)(
      'A m²',
      'Area of the radiator niches',
      'Fläche der Heizkörpernischen',
      `A_w/${windowsPerNiche}`,
    ),
    (windows: number) => windows / windowsPerNiche,
  );
  const doubled = formula(
    notice.at(nicheSection)('U W/(m²·K)', 'U-value of a radiator niche', 'U-Wert einer Heizkörpernische', '2·U_wall'),
    (wall: number) => 2 * wall,
  );
  return (scope) => {
    const estimate =
      (key: string) =>
      (area: Quantity, count: Quantity): Quantity => {
        scope.report(toBeMeasured(`survey.${key}`, notice.name));
        return enlarged(area, count);
      };
    return {
      projections: estimate('projections'),
      dormers: estimate('dormers'),
      shutterBoxArea,
      niches: {
        area: nicheArea,
        u: (wall, insulate) => {
          if (!insulate) return doubled(wall);
          return scope.interpret(insulatedNiche) === 'insulation-added'
            ? insulate(doubled(wall))
            : doubled(insulate(wall));
        },
      },
    };
  };
}
