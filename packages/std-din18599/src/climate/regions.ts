import type { Monthly } from '@baubilanz/kernel';
import { byMonth, defineClimate, DIRECTIONS, inMonth, type Climate } from '@baubilanz/std-iso/internal';
import { POTSDAM } from './potsdam.js';
import { REGIONS, type Region } from './region-data.js';

type Direction = (typeof DIRECTIONS)[number];
type Main = 'N' | 'E' | 'S' | 'W';

/** Potsdam's plane, scaled as the region's horizontal and nearest upright planes stand to Potsdam's. */
function estimated(region: Region, tilt: 30 | 45 | 60 | 90, direction: Direction): Monthly {
  const nearest = direction.split('') as Main[];
  return byMonth((month) => {
    const upright =
      nearest.reduce((sum, main) => sum + inMonth(region[main], month) / inMonth(POTSDAM.tilted[90][main], month), 0) /
      nearest.length;
    const flat = inMonth(region.horizontal, month) / inMonth(POTSDAM.horizontal, month);
    const steepness = Math.sin((tilt * Math.PI) / 180);
    return inMonth(POTSDAM.tilted[tilt][direction], month) * (flat + (upright - flat) * steepness);
  });
}

const made = new Map<number, Climate>();

/** The climate of region 1 to 15. All but the horizontal and the four main upright planes are our own estimate. */
export function climateOfRegion(number: number): Climate {
  const region = REGIONS[number - 1];
  if (!region) throw new RangeError(`there is no climate region ${number}`);
  const ring = (
    tilt: 30 | 45 | 60 | 90,
  ): Record<Direction, { months: Monthly; evidence: 'secondary' | 'unconfirmed' }> =>
    Object.fromEntries(
      DIRECTIONS.map((direction) => [
        direction,
        {
          months: estimated(region, tilt, direction),
          evidence: tilt === 90 && direction.length === 1 ? 'secondary' : 'unconfirmed',
        },
      ]),
    ) as ReturnType<typeof ring>;
  const climate =
    made.get(number) ??
    defineClimate({
      clause: `DIN V 18599-10, annex E, ${region.site}`,
      evidence: 'secondary',
      temperature: region.temperature,
      horizontal: region.horizontal,
      tilted: { 30: ring(30), 45: ring(45), 60: ring(60), 90: ring(90) },
    });
  made.set(number, climate);
  return climate;
}
