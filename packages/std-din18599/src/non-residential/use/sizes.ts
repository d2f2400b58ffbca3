import { formula, given, type Building, type Part, type Quantity, type ZoneData } from '@baubilanz/kernel';
import { definitionsOf } from '../../definitions.js';

const define = definitionsOf(1, 'zones');
const AREA = ['A_NGF m²', 'Net floor area', 'Nettogrundfläche'] as const;
const VOLUME = ['V m³', 'Air volume', 'Luftvolumen'] as const;
const HEIGHT = ['h m', 'Clear height', 'Lichte Raumhöhe'] as const;

const quotient = (dividend: number, divisor: number): number => dividend / divisor;
const areaOfVolume = formula(define(...AREA, 'V/h', 'secondary'), quotient);
const heightOfVolume = formula(define(...HEIGHT, 'V/A_NGF', 'secondary'), quotient);
const volumeOfArea = formula(
  define(...VOLUME, 'A_NGF·h', 'secondary'),
  (area: number, height: number) => area * height,
);
const areaOfGross = formula(define(...AREA, '0.87·A_BGF', 'unconfirmed'), (gross: number) => 0.87 * gross);
const volumeOfGross = formula(define(...VOLUME, '0.8·V_e', 'secondary'), (gross: number) => 0.8 * gross);
const heightOfStorey = formula(define(...HEIGHT, '0.9·h_G', 'unconfirmed'), (storey: number) => 0.9 * storey);

/** Net, in m², m³ and m. */
export interface ZoneSize {
  readonly area: Quantity;
  readonly volume: Quantity;
  readonly height: Quantity;
}

/** Net figures go before gross ones, and the zone's own before the building's storey height. */
export function zoneSize(zone: Part<ZoneData>, { whole }: Building): ZoneSize {
  const { netFloorArea, netVolume, height, grossFloorArea, grossVolume } = zone.data;
  const ownVolume = (): Quantity | undefined => {
    if (netVolume !== undefined) return given(zone, 'netVolume');
    return grossVolume === undefined ? undefined : given(zone, 'netVolume', volumeOfGross(given(zone, 'grossVolume')));
  };
  const ownHeight = (): Quantity =>
    whole.data?.storeyHeight === undefined
      ? given(zone, 'height')
      : given(zone, 'height', heightOfStorey(given(whole, 'storeyHeight')));
  const derivedArea = (): Quantity | undefined => {
    if (grossFloorArea !== undefined && (netVolume === undefined || height === undefined))
      return areaOfGross(given(zone, 'grossFloorArea'));
    const [volume, clear] = [ownVolume(), ownHeight()];
    return volume && clear.value !== undefined ? areaOfVolume(volume, clear) : undefined;
  };

  const area = given(zone, 'netFloorArea', netFloorArea === undefined ? derivedArea() : undefined);
  const volume = height === undefined || netVolume !== undefined ? ownVolume() : undefined;
  if (volume) return { area, volume, height: given(zone, 'height', heightOfVolume(volume, area)) };
  const clear = ownHeight();
  return { area, height: clear, volume: given(zone, 'netVolume', volumeOfArea(area, clear)) };
}
