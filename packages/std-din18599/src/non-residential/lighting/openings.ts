import { child, constant, formula, given, type OpeningData, type Part, type Quantity } from '@baubilanz/kernel';
import type { Aperture } from '@baubilanz/std-iso/internal';
import { definitionsOf } from '../../definitions.js';

// What daylight needs to know of an opening, with stand-ins for what the document leaves out.

const define = definitionsOf(4, 'daylight');
const assumed = (quantity: string, en: string, de: string, expression = ''): ReturnType<typeof define> =>
  define(quantity, en, de, expression, 'unconfirmed');

const LINTEL = ['h_St m', 'Height of the lintel', 'Sturzhöhe'] as const;
const SILL = ['h_Br m', 'Height of the sill', 'Brüstungshöhe'] as const;
const TRANSMITTANCE = ['τ_D65', 'Light transmittance', 'Lichttransmissionsgrad'] as const;

const USUAL_SILL = constant(assumed(...SILL), 0.8);
const AT_THE_FLOOR = constant(assumed(...SILL), 0);
const USUAL_WIDTH = constant(assumed('b m', 'Usual width of one window', 'Übliche Breite eines Fensters'), 2);
const GLARE_PROTECTION = constant<'manual'>(
  assumed('', 'Glare protection worked by hand', 'Handbetätigter Blendschutz'),
  'manual',
);

const underCeiling = formula(assumed(...LINTEL, 'min(0.93·h, h_Br + 2 m)'), (clear: number, sill: number) =>
  Math.min(0.93 * clear, sill + 2),
);
const aboveSill = formula(assumed(...LINTEL, 'min(h, h_Br + height)'), (clear: number, sill: number, height: number) =>
  Math.min(clear, sill + height),
);
const withinRoom = formula(assumed(...LINTEL, 'min(h, h_St)'), (lintel: number, clear: number) =>
  Math.min(clear, lintel),
);
const belowLintel = formula(assumed(...SILL, 'h_St − height'), (lintel: number, height: number) =>
  Math.max(0, lintel - height),
);
const ofGlass = formula(assumed(...TRANSMITTANCE, 'min(0.9, 1.35·g)'), (g: number) => Math.min(0.9, 1.35 * g));
const ofPlastic = formula(assumed(...TRANSMITTANCE, '0.9·g'), (g: number) => 0.9 * g);

const RADIANS = Math.PI / 180;
const obstructionIndex = formula(
  define(
    'I_V',
    'Obstruction index',
    'Verbauungsindex',
    'cos(1.5·horizon)·cos(1.33·overhang)·(1 − fin/300°)',
    'secondary',
  ),
  ({ horizon = 0, overhang = 0, fin = 0 }: NonNullable<OpeningData['obstruction']>) =>
    Math.max(0, Math.cos(1.5 * horizon * RADIANS)) * Math.max(0, Math.cos(1.33 * overhang * RADIANS)) * (1 - fin / 300),
);

export function heightsOf(opening: Part<OpeningData>, clear: Quantity): { lintel: Quantity; sill: Quantity } {
  const { lintel, height, kind } = opening.data;
  const usual = kind === 'window' ? USUAL_SILL : AT_THE_FLOOR;
  if (lintel !== undefined) {
    const top = given(opening, 'lintel');
    return {
      lintel: withinRoom(top, clear),
      sill: given(opening, 'sill', height === undefined ? usual : belowLintel(top, given(opening, 'height'))),
    };
  }
  const sill = given(opening, 'sill', usual);
  const top = height === undefined ? underCeiling(clear, sill) : aboveSill(clear, sill, given(opening, 'height'));
  return { lintel: given(opening, 'lintel', top), sill };
}

export function widthOf(opening: Part<OpeningData>): Quantity {
  return given(opening, 'width', USUAL_WIDTH);
}

export function transmittanceOf({ opening, g }: Aperture): Quantity {
  if (opening.data.lightTransmittance !== undefined) return given(opening, 'lightTransmittance');
  return given(opening, 'lightTransmittance', (opening.data.kind === 'dome' ? ofPlastic : ofGlass)(g));
}

export function obstructionOf(opening: Part<OpeningData>, usual: Quantity): Quantity {
  return opening.data.obstruction ? obstructionIndex(given(opening, 'obstruction')) : usual;
}

export function blindControlOf(opening: Part<OpeningData>): Quantity<'manual' | 'automatic' | 'permanent'> {
  return opening.data.blind ? given(child(opening, 'blind'), 'control', GLARE_PROTECTION) : GLARE_PROTECTION;
}
