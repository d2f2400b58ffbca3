import { constant, formula, given, type Building, type Quantity } from '@baubilanz/kernel';
import { citing, type FlatRateWindows, type Sizes } from '@baubilanz/std-iso/internal';
import { usableAreaOf } from '../sizes.js';
import type { OfficialNotice } from './notice.js';

const USABLE = ['A_N m²', 'Usable area', 'Gebäudenutzfläche'] as const;

const byVolume = formula(citing('EnEV 2007 Anlage 1 Nr. 1.4.4', 'text')(...USABLE, '0.32·V_e'), (volume: number) =>
  usableAreaOf(volume),
);
const byHeight = formula(
  citing('EnEV 2009 Anlage 1 Nr. 1.3.3', 'text')(...USABLE, '0.32·V_e; (1/h_G − 0.04)·V_e outside 2.5 to 3 m'),
  (volume: number, height: number) => usableAreaOf(volume, height),
);

// The edition's own A_N needs the completed document, so it cannot serve to complete it.
export const USABLE_AREAS = {
  byVolume: ({ volume }: Sizes): Quantity => byVolume(volume),
  byHeight: ({ volume, storeyHeight }: Sizes): Quantity => byHeight(volume, storeyHeight),
};

// The notice of 2009 no longer prints this conversion.
const livingAreaOf = formula(
  citing('Regeln zur Datenaufnahme im Wohngebäudebestand 2007, Tabelle 1 Zeile 1a', 'text')(
    'A_Wohn m²',
    'Living area',
    'Wohnfläche',
    'A_N/1.35 for one or two dwellings with a heated basement, else A_N/1.2',
  ),
  (usable: number, dwellings: number, basement: string) =>
    usable / (dwellings <= 2 && basement === 'heated' ? 1.35 : 1.2),
);

/** A fifth of the living area, facing east and west. */
export function windowsByLivingArea(
  notice: OfficialNotice,
  usableArea: (sizes: Sizes) => Quantity,
): (sizes: Sizes, building: Building) => FlatRateWindows {
  const define = notice.at('Tabelle 1 Zeile 1a');
  const areaOf = formula(
    define('A_w m²', 'Area of windows and doors', 'Fläche der Fenster und Türen', '0.2·living area'),
    (living: number) => 0.2 * living,
  );
  const direction = define('azimuth °', 'Direction of the windows', 'Ausrichtung der Fenster');
  const facing = { east: constant(direction, 90), west: constant(direction, 270) };
  return (sizes, building) => {
    const zone = building.zones[0] ?? { data: undefined, path: 'zones[0]', prescribedBy: undefined };
    const derived = livingAreaOf(usableArea(sizes), sizes.dwellings, sizes.basement);
    return {
      area: areaOf(given<{ livingArea?: number } | undefined, 'livingArea'>(zone, 'livingArea', derived)),
      facing,
    };
  };
}
