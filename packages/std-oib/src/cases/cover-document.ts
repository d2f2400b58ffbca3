const GENERATORS: Readonly<Record<string, object>> = {
  'district-heat': { kind: 'district-heat', supplier: 'renewable-plant' },
  'heat-pump': { kind: 'heat-pump', source: 'air' },
};

interface Cover {
  readonly use: string;
  readonly sizes: readonly [grossFloorArea: number, grossVolume: number, envelopeArea: number];
  readonly lek: number;
  readonly mass: string;
  /** A kind of generator, or the carrier of a boiler. */
  readonly heat: string;
  /** The share of windows in the envelope, fitted to the printed HWB_Ref. */
  readonly glass: number;
  readonly electricWater?: true;
  readonly cooled?: true;
  readonly peakPower?: number;
  readonly lighting?: number;
}

/** Four equal walls with the printed mean U-value, which holds the thermal bridges. The plant is assumed. */
export function behindCover({ use, sizes: [floor, volume, area], lek, mass, heat, glass, ...more }: Cover): object {
  const u = (lek * (2 + volume / area)) / 300;
  const emission =
    heat === 'heat-pump' ? { emitter: 'floor', flow: 35, return: 28 } : { emitter: 'radiators', flow: 55, return: 45 };
  const water = more.electricWater
    ? { generators: ['taps'], supply: 'single-tap' }
    : { generators: ['heat'], circulation: true, distribution: 'inside' };
  return {
    format: 1,
    project: { kind: 'existing', date: '2025-06-01' },
    site: { country: 'AT' },
    building: { mass, thermalBridges: { surcharge: 0 } },
    zones: [{ id: 'all', use, grossFloorArea: floor, grossVolume: volume }],
    surfaces: ['N', 'E', 'S', 'W'].map((azimuth) => ({
      id: azimuth,
      kind: 'wall',
      boundary: 'outside',
      azimuth,
      area: area / 4,
      u,
      openings: [{ id: `window-${azimuth}`, kind: 'window', area: (glass * area) / 4, u, g: 0.6 }],
    })),
    systems: {
      generators: [
        { id: 'heat', ...(GENERATORS[heat] ?? { kind: 'boiler', carrier: heat, technology: 'condensing' }) },
        ...(more.electricWater ? [{ id: 'taps', kind: 'electric' }] : []),
      ],
      heating: [
        {
          id: 'heating',
          generators: ['heat'],
          ...emission,
          control: 'zone-thermostat',
          distribution: 'inside',
          risers: 'inside',
        },
      ],
      hotWater: [{ id: 'water', ...water, store: { location: 'inside' } }],
      ...(more.cooled && {
        chillers: [{ id: 'chiller', kind: 'compression' }],
        cooling: [{ id: 'cold', kind: 'chilled-surfaces', chillers: ['chiller'], flow: 16 }],
      }),
      ...(more.peakPower && { photovoltaics: [{ id: 'pv', peakPower: more.peakPower, azimuth: 'S', tilt: 30 }] }),
    },
    ...(more.lighting && { standards: { oib: { lighting: more.lighting } } }),
  };
}
