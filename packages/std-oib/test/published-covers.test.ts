import { referenceOutcome } from '../src/index.js';
import { engine } from './house.js';
import { runCertificates, yearOf } from './published.js';

const GENERATORS = {
  'district-heat': { kind: 'district-heat', supplier: 'renewable-plant' },
  'heat-pump': { kind: 'heat-pump', source: 'air' },
};

/** Four equal walls with the printed mean U-value, which holds the thermal bridges. The plant is assumed. */
function documentOf({ use, sizes: [floor, volume, area], lek, mass, heat, ...more }, glass) {
  const u = (lek * (2 + volume / area)) / 300;
  const pumped = heat === 'heat-pump';
  const water = more.electricWater
    ? { generators: ['taps'], supply: 'single-tap', store: { location: 'inside' } }
    : { generators: ['heat'], circulation: true, distribution: 'inside', store: { location: 'inside' } };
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
          ...(pumped ? { emitter: 'floor', flow: 35, return: 28 } : { emitter: 'radiators', flow: 55, return: 45 }),
          control: 'zone-thermostat',
          distribution: 'inside',
          risers: 'inside',
        },
      ],
      hotWater: [{ id: 'water', ...water }],
      ...(more.cooled && {
        chillers: [{ id: 'chiller', kind: 'compression' }],
        cooling: [{ id: 'cold', kind: 'chilled-surfaces', chillers: ['chiller'], flow: 16 }],
      }),
      ...(more.peakPower && { photovoltaics: [{ id: 'pv', peakPower: more.peakPower, azimuth: 'S', tilt: 30 }] }),
    },
    ...(more.lighting && { standards: { oib: { lighting: more.lighting } } }),
  };
}

runCertificates('covers', (given) => {
  const options = { edition: `oib-${given.edition}` };
  const valuesWith = (glass) => engine.check(documentOf(given, glass), options).values;
  let [low, high] = [0.001, 0.6];
  for (let step = 0; step < 14; step++) {
    const middle = (low + high) / 2;
    if (valuesWith(middle).hwbRefRk.value > given.hwbRef) low = middle;
    else high = middle;
  }
  const values = valuesWith(low);
  const { efficiency, final } = engine.evaluate(documentOf(given, low), referenceOutcome, options);
  const [floor] = given.sizes;
  return {
    ...values,
    hwb: values.hwbRk,
    bsb: values.hhsb,
    eeb: values.eebRk,
    fGee: values.fGeeRk,
    eeb26: efficiency.benchmark.finalEnergy.value / floor,
    coldFactor: values.kebRk.value / values.kbRk.value,
    credit: yearOf(final.credit) / floor,
  };
});
