import { child, formula, gap, given, message, type Definition, type Quantity, type Scope } from '@baubilanz/kernel';
import { estimated, type SurveyRules } from '@baubilanz/std-iso/internal';
import type { OfficialNotice } from './notice.js';

const LARGEST = { stairHead: 25, shaft: 12 };
const LARGEST_SMALL_SHAFT = 5;

const tooLarge = message('error', 'no-default', (name: string, largest: number) => ({
  en: `The "${name}" have a substitute U-value up to ${largest} m² only. Measure it, and list the "surfaces".`,
  de: `Die „${name}“ kennen einen Ersatz-U-Wert nur bis ${largest} m². Messen Sie auf, und führen Sie die „surfaces“ auf.`,
}));

const usualWidths = formula(
  estimated(
    'Σb m',
    'Widths of the rooms, taken to line the front and the back',
    'Raumbreiten, bei Räumen längs der Vorder- und Rückseite',
    '2·floor area/width',
  ),
  (floorArea: number, width: number) => (2 * floorArea) / width,
);
const usualHeight = formula(
  estimated('h_R m', 'Clear height of the rooms', 'Lichte Raumhöhe', 'h_G − 0.25 m'),
  (storeyHeight: number) => storeyHeight - 0.25,
);

/** Rows 1a and 3c of table 1 in the notice of 2020. */
export function roomShortcuts(notice: OfficialNotice): (scope: Scope) => Pick<SurveyRules, 'windows' | 'substituteU'> {
  const windowArea = formula(
    notice.at('Tabelle 1 Zeile 1a')(
      'A_w m²',
      'Area of windows and doors',
      'Fläche der Fenster und Türen',
      '0.55·Σb·(h_R − 1.5 m)',
    ),
    (widths: number, height: number) => 0.55 * widths * (height - 1.5),
  );
  const substitute = (expression: string): Definition =>
    notice.at('Tabelle 1 Zeile 3c')('U W/(m²·K)', 'Substitute U-value', 'Ersatz-U-Wert', expression);
  const ofStairHead = formula(
    substitute('6.8 up to 1918, 5.7 up to 1957, 3.6 up to 1978, then 1.3'),
    (year: number) => {
      if (year <= 1957) return year <= 1918 ? 6.8 : 5.7;
      return year <= 1978 ? 3.6 : 1.3;
    },
  );
  const ofShaft = formula(
    substitute('up to 5 m²: 13 up to 1978, then 8; larger: 10 and 6'),
    (area: number, year: number) => {
      if (area <= LARGEST_SMALL_SHAFT) return year <= 1978 ? 13 : 8;
      return year <= 1978 ? 10 : 6;
    },
  );
  return (scope) => {
    const survey = child(scope.building, 'survey');
    return {
      windows: ({ upperFloors, width, storeyHeight }) => ({
        area: windowArea(
          given(survey, 'roomWidths', usualWidths(upperFloors, width)),
          given(survey, 'roomHeight', usualHeight(storeyHeight)),
        ),
      }),
      substituteU: (kind, area, year): Quantity => {
        if ((area.value ?? 0) <= LARGEST[kind]) return kind === 'shaft' ? ofShaft(area, year) : ofStairHead(year);
        const fault = tooLarge(`survey.${kind}`, notice.name, LARGEST[kind]);
        scope.report(fault);
        return gap(fault);
      },
    };
  };
}
