import { because, caveat, formula, procedure, total, type Quantity, type Surface } from '@baubilanz/kernel';
import { elements, facesSky, isGlazed } from '@baubilanz/std-iso/internal';

const SHARE = { unit: 'm²', clause: 'EnEV 2002 to 2007, Anlage 1 Nr. 2.8', evidence: 'text' } as const;

const ofWindows = total({
  ...SHARE,
  symbol: 'A_W',
  en: 'Area of the windows',
  de: 'Fläche der Fenster',
  expression: 'ΣA',
});
const ofWalls = total({
  ...SHARE,
  symbol: 'A_AW',
  en: 'Area of the outer walls and roof slopes',
  de: 'Fläche der Außenwände und Dachschrägen',
  expression: 'ΣA',
});
const shareOf = formula(
  { ...SHARE, symbol: 'f', unit: '', en: 'Window share', de: 'Fensterflächenanteil', expression: 'A_W/(A_W + A_AW)' },
  // Rounded, so that a sum of decimal areas does not cross the law's 30 % by its last bit.
  (windows: number, walls: number) => (windows === 0 ? 0 : Math.round((1e12 * windows) / (windows + walls)) / 1e12),
);

// The law does not say where a flat roof ends and a slope begins.
const FLAT_UP_TO = 10;
const PLAINLY_SLOPED = 20;
const LOW_PITCH = caveat(
  `A roof counts as a slope above ${FLAT_UP_TO}°`,
  `Ein Dach gilt über ${FLAT_UP_TO}° als Dachschräge`,
  SHARE.clause,
);
const hasLowPitch = ({ data, tilt }: Surface): boolean => data.kind === 'roof' && tilt > 5 && tilt < PLAINLY_SLOPED;

/** Glazed doors count as windows. Opaque doors, and whatever does not face the outside air, count as neither. */
export const windowShare = procedure('din4108.windowShare', { elements }, (needs, { building }) => {
  const windows: Quantity[] = [];
  const walls: Quantity[] = [];
  for (const element of needs.elements.filter(facesSky)) {
    const { opening, surface, area } = element;
    if (opening) {
      if (isGlazed(element)) windows.push(area);
    } else if (surface.data.kind === 'wall' || surface.tilt > FLAT_UP_TO) walls.push(area);
  }
  const share = shareOf(ofWindows(windows), ofWalls(walls));
  return building.surfaces.some(hasLowPitch) ? because(share, LOW_PITCH) : share;
});
