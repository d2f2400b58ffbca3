// Expected values are hand calculations from the profiles, or numbers that the laws cite.
import { ACTIVITIES } from '@baubilanz/kernel';
import { profileNumber, usedZones, useProfiles } from '@baubilanz/std-din18599/internal';
import { describe, expect, it } from 'vitest';
import { refusalOf } from '../../../test/buildings.js';
import { noticesOf, oneZone, zoneOf } from './one-zone.js';
import { engine, house, inputs, prove } from './setup.js';

const profileOf = (options, edition) => zoneOf(options, edition).profile.value;
const doing = (activity, more) => ({ zone: { activity, ...more } });

describe('the profiles', () => {
  it.each(ACTIVITIES)('%s is consistent in itself', (activity) => {
    const use = useProfiles.table.rows[activity].value;
    expect(use.dayHours + use.nightHours).toBe(use.useHours * use.useDays);
    expect(use.plantHours).toBeGreaterThanOrEqual(use.useHours);
    expect(use.outdoorAir).toBeGreaterThanOrEqual(use.buildingAir);
    expect(use.cooling).toBeGreaterThanOrEqual(use.heating);
  });

  it.each([
    ['data-centre', '21', '21', '21'],
    ['heavy-work', '22', '22.1', '22'],
    ['light-work', '22', '22.3', '24'],
    ['auditorium', '23', '23', '25'],
    ['sports-hall', '31', '31', '33'],
    ['public-car-park', '33', '33', '35'],
    ['sauna', undefined, '34', '36'],
    ['warehouse', '20', '41', '43'],
  ])('%s has the numbers that the laws cite', (activity, first, later, newest) => {
    const numbers = ['2007-02', '2011-12', '2018-09', '2025-10'].map((edition) => profileNumber(activity, edition));
    expect(numbers).toEqual([first, later, later, newest]);
  });

  it('gives a use without a profile number 17, as a named default', () => {
    const { activity } = zoneOf({ zone: { use: 'other' } });
    expect([profileNumber(activity.value, '2018-09'), activity.origin]).toEqual(['17', 'default']);
  });

  it('follows the edition of the standard', () => {
    expect(['geg-2024', 'gmodg-2027'].map((edition) => profileOf({}, edition).illuminance)).toEqual([500, 750]);
    expect(['enev-2009', 'enev-2014'].map((edition) => profileOf(doing('warehouse'), edition).heating)).toEqual([
      17, 12,
    ]);
  });

  it('lets corridors keep the times of the main use from the edition of 2025', () => {
    const school = oneZone(doing('classroom'));
    school.zones.push({ id: 'corridor', use: 'school', activity: 'circulation', netFloorArea: 500, height: 3 });
    for (const surface of school.surfaces) surface.zone = 'z';
    const days = (edition) => engine.evaluate(structuredClone(school), usedZones, { edition })[1].profile.value.useDays;
    expect([days('geg-2024'), days('gmodg-2027')]).toEqual([250, 200]);
  });

  it('shifts the set point by use and class of automation', () => {
    const effect = (automation, activity, edition) =>
      zoneOf({ automation, ...doing(activity) }, edition).automation.value;
    expect(effect(undefined, 'classroom')).toEqual([0, 1]);
    expect(effect('B', 'classroom')).toEqual([-1.2, 1.35]);
    expect(effect('A', 'warehouse')).toEqual([-1, 1.35]);
    expect(effect('D', 'shop', 'gmodg-2027')).toEqual([2, 0.5]);
    expect(effect('A', 'classroom', 'enev-2009')).toEqual([0, 1]);
  });
});

describe('sizes', () => {
  const NONE = { netFloorArea: undefined, height: undefined };
  it.each([
    [{ netFloorArea: 100, height: 3, grossVolume: 900 }, [100, 300, 3]],
    [{ netFloorArea: 100, netVolume: 450 }, [100, 450, 4.5]],
    [{ netVolume: 450, height: 3, grossFloorArea: 500 }, [150, 450, 3]],
    [{ grossFloorArea: 100, grossVolume: 435 }, [87, 348, 4]],
    [{ netFloorArea: 100 }, [100, 360, 3.6]],
    [{ grossVolume: 900 }, [200, 720, 3.6]],
  ])('come from %j', (zone, expected) => {
    const { area, volume, height } = zoneOf({ zone: { ...NONE, ...zone }, building: { storeyHeight: 4 } });
    [area, volume, height].forEach(({ value }, index) => expect(value).toBeCloseTo(expected[index], 9));
  });

  it('stay missing where nothing gives them', () => {
    const { area, volume } = zoneOf({ zone: NONE });
    expect([area.value, volume.value]).toEqual([undefined, undefined]);
  });
});

describe('temperatures', () => {
  it.each([
    ['storeroom', 19, 'normal', 21],
    ['storeroom', 18.9, 'low', 17],
    ['storeroom', 12, 'low', 17],
    ['storeroom', 11.9, 'no', 21],
    ['heavy-work', undefined, 'low', 15],
    ['warehouse', 16, 'low', 12],
    ['warehouse', 20, 'normal', 20],
    ['sports-hall', undefined, 'normal', 19],
  ])('%s at %s °C is heated: %s', (activity, temperature, heated, setPoint) => {
    const zone = zoneOf(doing(activity, { temperature }));
    expect([zone.heated, zone.profile.value.heating]).toEqual([heated, setPoint]);
  });

  it('says when a stated one is set aside or wants a reason', () => {
    expect(noticesOf(doing('storeroom', { temperature: 15 }))).toContain('set-aside zones[0].temperature');
    expect(noticesOf(doing('storeroom', { temperature: 17 })).join()).not.toContain('temperature');
    expect(noticesOf(doing('meeting', { temperature: 17 }))).toContain('own-profile zones[0].temperature');
  });

  it('treats car parks as each law does', () => {
    const states = ['enev-2009', 'enev-2014', 'geg-2024'].map((edition) => zoneOf(doing('public-car-park'), edition));
    expect(states.map(({ heated, lighting }) => [heated, lighting.length])).toEqual([
      ['normal', 1],
      ['no', 1],
      ['no', 0],
    ]);
  });
});

describe('own and mixed profiles', () => {
  it('carries own times into what depends on them', () => {
    const use = profileOf({ use: { own: { useHours: 24, useDays: 365, heating: 22 }, reason: 'Control room' } });
    expect(use).toMatchObject({ plantHours: 24, heatingHours: 24, plantDays: 365, heatingDesign: 21, outdoorAir: 4 });
    expect(use.dayHours).toBeCloseTo(4407, 6);
    expect(use.nightHours).toBeCloseTo(4353, 6);
  });

  it('changes nothing else, and asks for the reason', () => {
    expect(profileOf({ use: { own: { equipment: 100 } } })).toEqual({ ...profileOf({}), equipment: 100 });
    const notice = 'own-profile standards.din18599.uses.z.own';
    expect(noticesOf({ use: { own: { equipment: 100 } } })).toContain(notice);
    expect(noticesOf({ use: { own: { equipment: 100 }, reason: 'Plotters' } })).not.toContain(notice);
  });

  it('mixes by area, with the longest times and the strictest conditions', () => {
    const zone = zoneOf({ use: { mix: { 'single-office': 0.25, warehouse: 0.75 } } });
    expect([zone.activity.value, zone.heated]).toEqual(['warehouse', 'normal']);
    expect(zone.profile.value).toMatchObject({
      useHours: 24,
      useDays: 365,
      heating: 21,
      cooling: 24,
      outdoorAir: 1.75,
    });
    expect(zone.profile.value.humidity).toBe('with-tolerance');
    expect(zone.profile.value.hotWater * 365).toBeCloseTo(0.25 * 30 * 250, 9);
  });

  it.each([
    ['shop', 1500, 1500],
    ['shop', 1501, 1500],
    ['shop-with-chilled-goods', 1001, 1000],
    ['meeting', 800, 500],
  ])('takes the actual illuminance of a %s at %s lx as %s', (activity, illuminance, used) => {
    const options = { ...doing(activity), use: { illuminance } };
    expect(profileOf(options).illuminance).toBe(used);
    expect(noticesOf(options).includes('set-aside standards.din18599.uses.z.illuminance')).toBe(used !== illuminance);
  });
});

describe('hot water', () => {
  it.each([
    [undefined, 30],
    [{ use: 'none' }, 0],
    [{ units: 10 }, 40],
    [{ use: 'restaurant', units: 50 }, 550],
    [{ perUnit: 0.2, units: 10 }, 20],
    [{ perUnit: 0.199, units: 10 }, 0],
  ])('by %j is %s Wh/(m²·d)', (hotWater, expected) => {
    expect(profileOf({ use: { hotWater } }).hotWater).toBeCloseTo(expected, 9);
  });
});

describe('bad input', () => {
  const refused = (document) =>
    refusalOf(() => engine.check(document, { edition: 'geg-2024' })).map(({ code }) => code);

  it.each([
    [{ mix: { shop: 0.5, storeroom: 0.4 } }, 'out-of-range'],
    [{ mix: {} }, 'out-of-range'],
    [{ mix: { shop: 1 }, own: { persons: 1 } }, 'conflicting-keys'],
    [{ own: { heating: 25, cooling: 24 } }, 'out-of-range'],
    [{ hotWater: { perUnit: 1 } }, 'missing-key'],
    [{ hotWater: { use: 'kitchen' } }, 'missing-key'],
  ])('%j is refused', (use, code) => {
    expect(refused(oneZone({ use }))).toEqual([code]);
  });

  it('refuses the use of a zone that does not exist', () => {
    expect(refused({ ...oneZone(), standards: { din18599: { uses: { y: {} } } } })).toEqual(['unknown-id']);
  });
});

describe('input that would mislead', () => {
  const refused = (options) => {
    try {
      return void zoneOf(options);
    } catch (error) {
      return error.diagnostics.map(({ code }) => code).join();
    }
  };

  it.each([
    [{ cooling: 21 }, undefined],
    [{ cooling: 20.9 }, 'out-of-range'],
    [{ plantHours: 11 }, undefined],
    [{ plantHours: 10 }, 'out-of-range'],
    [{ dayHours: 2000, nightHours: 750 }, undefined],
    [{ dayHours: 0, nightHours: 0 }, 'out-of-range'],
    [{ dayHours: 8000 }, 'out-of-range'],
  ])('holds %o against the rest of the profile', (own, code) => {
    expect(refused({ use: { own } })).toBe(code);
  });
  it('refuses two set points, and a car park that would take a shop out of the balance', () => {
    expect(refused({ zone: { temperature: 15 }, use: { own: { heating: 22 } } })).toBe('conflicting-keys');
    expect(refused({ zone: { temperature: 22 }, use: { own: { heating: 22 } } })).toBeUndefined();
    expect(refused({ use: { mix: { 'public-car-park': 0.6, shop: 0.4 } } })).toBe('conflicting-keys');
  });
  it.each([
    ['sizes-disagree zones[0].height', { zone: { netVolume: 376 } }, { zone: { netVolume: 375 } }],
    [
      'set-aside standards.din18599.uses.z.hotWater',
      ...[0.19, 0.2].map((perUnit) => ({ use: { hotWater: { perUnit, units: 5 } } })),
    ],
    ['set-aside standards.din18599.automation', { automation: 'D' }, { automation: 'A' }],
  ])('is named: %s', (notice, bad, good) => {
    expect(noticesOf(bad)).toContain(notice);
    expect(noticesOf(good)).not.toContain(notice);
  });
  it('is set aside in a dwelling', () => {
    const { id } = house().zones[0];
    const { diagnostics } = prove(inputs({ uses: { [id]: { illuminance: 300 } }, operation: { [id]: {} } }));
    expect(diagnostics.filter(({ code }) => code === 'set-aside').map(({ path }) => path)).toEqual(
      expect.arrayContaining(['standards.din18599.uses', 'standards.din18599.operation']),
    );
  });
});
