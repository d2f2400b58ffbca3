const PLANT = {
  generators: [{ id: 'boiler', kind: 'boiler', technology: 'improved-condensing', carrier: 'gas', location: 'inside' }],
  heating: [{ id: 'radiators', generators: ['boiler'], emitter: 'radiators', flow: 55, return: 45 }],
  hotWater: [{ id: 'taps', generators: ['boiler'], circulation: false }],
};

const ELECTRIC_HOT_WATER = {
  ...PLANT,
  generators: [...PLANT.generators, { id: 'heaters', kind: 'electric', carrier: 'electricity' }],
  hotWater: [{ id: 'taps', generators: ['heaters'], supply: 'flat' }],
};

const SOUTH_WALL = { kind: 'wall', boundary: 'outside', azimuth: 'S', u: 0.2 };
const AREA_PER_VOLUME = 0.32;

interface Shape {
  /** A/V_e */
  readonly ratio: number;
  /** A_N */
  readonly area?: number;
  readonly glass?: number;
  readonly electric?: boolean;
  readonly use?: string;
  readonly temperature?: number;
}

/** A made-up building whose one wall has the area that gives the ratio. */
export function shaped({ ratio, area = 160, glass = 0.1, electric = false, ...zone }: Shape): object {
  const grossVolume = area / AREA_PER_VOLUME;
  const size = ratio * grossVolume;
  const window = { id: 'window', kind: 'window', area: glass * size, u: 1, g: 0.5 };
  return {
    format: 1,
    project: { kind: 'new' },
    site: { country: 'DE' },
    building: { dwellings: 1, storeys: 2, storeyHeight: 3, attachment: 'detached', mass: 'heavy' },
    zones: [{ id: 'house', use: 'residential', grossVolume, ...zone }],
    surfaces: [{ ...SOUTH_WALL, id: 'wall', area: size, openings: [window] }],
    systems: electric ? ELECTRIC_HOT_WATER : PLANT,
  };
}

/** A made-up building around one window, which has no document of its own. */
export function aroundWindow(window: object): object {
  const openings = [{ id: 'window', kind: 'window', g: 0.5, ...window }];
  return { ...shaped({ ratio: 0.8 }), surfaces: [{ ...SOUTH_WALL, id: 'wall', area: 400, openings }] };
}

interface Room {
  readonly region: string;
  readonly dwellings?: number;
  readonly windows: readonly { readonly azimuth?: string; readonly [field: string]: unknown }[];
  readonly [field: string]: unknown;
}

/** A made-up building around one room. Each window has a wall of its own, `wall-0` and so on; the roof is `top`. */
export function aroundRoom({ region, dwellings = 3, windows, ...room }: Room): object {
  const walls = windows.map(({ azimuth = 'S', ...window }, index) => ({
    ...SOUTH_WALL,
    id: `wall-${index}`,
    azimuth,
    area: 100,
    openings: [{ id: `window-${index}`, kind: 'window', u: 1, ...window }],
  }));
  return {
    ...shaped({ ratio: 0.8 }),
    site: { country: 'DE', summerRegion: region },
    building: { mass: 'light', dwellings },
    surfaces: [...walls, { id: 'top', kind: 'roof', boundary: 'outside', area: 100, u: 0.2 }],
    rooms: [{ id: 'room', height: 2.5, windows: windows.map((_, index) => ({ opening: `window-${index}` })), ...room }],
  };
}
