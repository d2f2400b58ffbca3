import { describe, expect, test } from 'vitest';
import { efficiencyClassOf } from '@baubilanz/std-de/internal';
import { airVolume } from '@baubilanz/std-iso/internal';
import { changing, checkOf, engine, house, ofKind, prove, valueOf, type Edit } from './house.js';

const classOf = (energy) => efficiencyClassOf(energy, 'up to');

describe('editions', () => {
  test.each([
    ['2020-11-01', '2022-12-31', 'geg-2020', 0.75, 1.4, 200],
    ['2023-01-01', '2023-12-31', 'geg-2023', 0.55, 1.4, 200],
    ['2024-01-01', '2026-07-28', 'geg-2024', 0.55, 1.4, 200],
    ['2026-07-29', '2026-12-31', 'gmodg-2026', 0.55, 1.4, 200],
    ['2027-01-01', '2027-12-31', 'gmodg-2027', 1, 1.5, 170],
    ['2028-01-01', '2029-12-31', 'gmodg-2028', 1, 1.5, 170],
    ['2030-01-01', '2040-01-01', 'gmodg-2030', 1, 1.6, 170],
  ])('from %s to %s it is %s', (first, last, edition, ifNew, ifRenovated, area) => {
    const [built, renovated] = [prove(first), prove(last, ofKind('renovation'))];
    expect([built.edition, renovated.edition]).toEqual([edition, edition]);
    expect(valueOf(built, 'referenceArea')).toBeCloseTo(area, 9);
    const reference = valueOf(built.reference, 'specificPrimaryEnergy');
    expect(checkOf(built, 'primaryEnergy')?.limit).toBeCloseTo(ifNew * reference, 9);
    expect(checkOf(built, 'transmissionLoss')?.limit).toBeCloseTo(
      valueOf(built.reference, 'specificTransmissionLoss'),
      9,
    );
    expect(checkOf(renovated, 'primaryEnergy')?.limit).toBeCloseTo(ifRenovated * reference, 9);
    expect(checkOf(renovated, 'transmissionLoss')?.limit).toBeCloseTo(0.56, 9);
  });

  test('warn for a date beyond the confirmed text', () => {
    const warns = (date: string): boolean => prove(date).diagnostics.some(({ code }) => code === 'beyond-confirmed');
    expect(['2024-06-01', '2026-08-12', '2026-08-13', '2027-01-01'].map(warns)).toEqual([false, false, true, true]);
  });

  test('allow DIN V 4108-6 until 2023, and then name the clause', () => {
    const result = engine.check(house('2023-12-31'), { method: 'din4108' });
    expect(valueOf(result, 'hotWaterDemand')).toBeCloseTo(12.5 * 200, 6);
    expect(valueOf(result, 'primaryEnergy')).toBeCloseTo(
      1.1 * valueOf(result, 'finalEnergyGas') + 1.8 * valueOf(result, 'auxiliaryEnergy'),
      6,
    );
    expect(checkOf(result, 'primaryEnergy')?.verdict).toBe('fail');
    expect(() => engine.check(house('2024-01-01'), { method: 'din4108' })).toThrow('§ 20 (2)');
    expect(() => engine.check(house('2030-01-01'), { method: 'din4108' })).toThrow('§ 20 (1)');
  });

  test.each<[string, Edit]>([
    ['no kind of project', ofKind(undefined)],
    ['no plant', (document) => delete document.systems],
  ])('%s never passes', (_, edit) => {
    for (const date of ['2021-01-01', '2027-01-01'])
      expect(checkOf(prove(date, edit), 'primaryEnergy')?.verdict).toBe('undetermined');
  });

  test('the classes include their upper bounds', () => {
    expect([30, 30.01, 50, 75, 100, 130, 160, 200, 250, 250.01].map(classOf).join(' ')).toBe('A+ A A B C D E F G H');
    const result = prove('2027-01-01');
    expect(result.classes.efficiency?.value).toBe(classOf(valueOf(result, 'finalEnergy') / 200));
  });

  test('a comparison explains the turn of 2027', () => {
    const { differences, diagnostics } = engine.compare(house('2026-09-01'), {
      editions: ['gmodg-2026', 'gmodg-2027'],
    });
    const causes = differences.find(({ quantity }) => quantity === 'primaryEnergy')?.causes;
    expect(causes?.find(({ id }) => id === 'conversionFactors')?.amount).toBeLessThan(0);
    expect(diagnostics.map(({ message }) => message).join()).toMatch(/floor areas.*55 %.*100 %.*0\.75/);
  });
});

describe('the reference building', () => {
  test('has the pipes of DIN V 4701-10, and a gas boiler', () => {
    const { systems } = engine.referenceBuilding(house('2024-06-01'))!;
    const lengths = [systems?.heating, systems?.hotWater].map((networks) =>
      networks?.[0]?.pipes?.map(({ length }) => +length.toFixed(6)),
    );
    expect(lengths).toEqual([
      [32.5, 15, 110],
      [30, 15, 10],
    ]);
    expect(systems?.generators?.[0]).toMatchObject({ carrier: 'gas', location: 'inside' });
  });

  test.each([
    ['2021-01-01', 1562.5, 500, 'inside'],
    ['2026-12-31', 1563, 400, 'unheated'],
    ['2027-01-01', 2000, 500, 'inside'],
    ['2027-01-01', 1562.5, 500.1, 'unheated'],
  ])('of %s, with %d m³ and %d m² net, has its generator %s', (date, grossVolume, netFloorArea, location) => {
    const document = house(date, ({ zones }) => Object.assign(zones[0]!, { grossVolume, netFloorArea }));
    expect(engine.referenceBuilding(document)?.systems?.generators?.[0]?.location).toBe(location);
  });

  test('loses its boiler and collectors in 2027', () => {
    const kinds = (date: string): unknown =>
      engine.referenceBuilding(house(date))?.systems?.generators?.map(({ kind }) => kind);
    expect([kinds('2026-12-31'), kinds('2027-01-01')]).toEqual([['boiler', 'solar-thermal'], ['district-heat']]);
  });

  test('is aired with 0.55/h in 2020 and with 0.5/h from 2023, which leaves the real building alone', () => {
    const airChange = (date: string): unknown =>
      engine
        .explain(house(date), 'checks.primaryEnergy.limit')
        .steps.some(({ symbol, value }) => symbol === 'n_nutz' && value === 0.55);
    expect([airChange('2022-12-31'), airChange('2023-01-01')]).toEqual([true, false]);
    const [before, after] = [prove('2022-12-31'), prove('2023-01-01')];
    expect(valueOf(before, 'heatingDemand')).toBe(valueOf(after, 'heatingDemand'));
    expect(valueOf(before.reference, 'heatingDemand')).toBeGreaterThan(valueOf(after.reference, 'heatingDemand'));
  });

  test('has a row for glass roofs, no blinds and automation class C', () => {
    const glass = {
      id: 'glass',
      kind: 'glass-roof',
      area: 8,
      u: 2,
      g: 0.3,
      blind: { position: 'outside', gTotal: 0.1 },
    };
    const reference = engine.referenceBuilding(
      house(
        '2024-06-01',
        changing('roof', { openings: [glass] }),
        (document) => (document.standards = { din18599: { automation: 'A' } }),
      ),
    );
    const opening = reference?.surfaces[4]?.openings?.[0];
    expect([opening?.u, opening?.g, opening?.blind]).toEqual([1.4, 0.6, undefined]);
    expect(reference?.standards?.din18599).not.toHaveProperty('automation');
  });

  test.each([
    ['2027-01-01', 0.75],
    ['2029-12-31', 0.75],
    ['2030-01-01', 0.7],
  ])('of %s has the factor %d', (date, factor) => {
    const { reference } = prove(date);
    expect(valueOf(reference, 'primaryEnergy')).toBeCloseTo(
      factor * valueOf(reference, 'finalEnergyDistrictHeat') + 1.5 * valueOf(reference, 'finalEnergyElectricity'),
      6,
    );
  });

  test.each(['2024-06-01', '2027-01-01'])('of %s is its own reference', (date) => {
    const result = engine.check(engine.referenceBuilding(house(date)));
    expect(checkOf(result, 'transmissionLoss')?.verdict).toBe('pass');
    expect(valueOf(result, 'primaryEnergy')).toBeCloseTo(valueOf(result.reference, 'primaryEnergy'), 6);
  });
});

describe('sizes', () => {
  const built =
    (more: object): Edit =>
    ({ building }) =>
      Object.assign(building!, more);

  test.each([
    [2.49, (1 / 2.49 - 0.04) * 625],
    [2.5, 200],
    [3, 200],
    [3.01, (1 / 3.01 - 0.04) * 625],
  ])('at a storey height of %d m A_N is %d m², and from 2027 the net floor area counts', (storeyHeight, area) => {
    const areas = ['2020-11-01', '2026-12-31', '2027-01-01'].map((date) =>
      valueOf(prove(date, built({ storeyHeight })), 'referenceArea'),
    );
    expect(areas).toEqual([expect.closeTo(area, 9), expect.closeTo(area, 9), 170]);
  });

  test.each([
    [3, 475],
    [4, 500],
  ])('with %d storeys the air volume is %d m³', (storeys, volume) => {
    for (const date of ['2021-01-01', '2027-01-01'])
      expect(engine.evaluate(house(date, built({ storeys })), airVolume).value).toBeCloseTo(volume, 9);
  });

  test.each(['2021-01-01', '2027-01-01'])('on %s a party wall counts in neither H_T nor A', (date) => {
    const party: Edit = ({ surfaces }) =>
      surfaces.push({ id: 'party', kind: 'wall', boundary: 'heated', area: 50, u: 1 });
    expect(checkOf(prove(date, party), 'transmissionLoss')).toEqual(checkOf(prove(date), 'transmissionLoss'));
  });

  test('§ 16 keeps the reference value where it exceeds the table of the EnEV', () => {
    const result = prove('2021-01-01', changing('window-S', { area: 45 }));
    expect(checkOf(result, 'transmissionLoss')?.limit).toBeGreaterThan(0.45);
  });
});

describe('airtightness', () => {
  const tested =
    (n50: number): Edit =>
    ({ building }) =>
      (building!.airtightness = { tested: true, n50 });
  const fan: Edit = ({ systems }) => (systems!.ventilation = [{ id: 'fan', kind: 'exhaust' }]);

  test.each(['2021-01-01', '2027-01-01'])('on %s may reach 3.0, and 1.5 with a fan', (date) => {
    const verdicts = [[tested(3)], [tested(3.01)], [tested(1.5), fan], [tested(1.51), fan]].map(
      (edits) => checkOf(prove(date, ...edits), 'airtightness')?.verdict,
    );
    expect(verdicts).toEqual(['pass', 'fail', 'pass', 'fail']);
  });

  test.each(['din18599', 'din4108'])(
    'by %s a large building with a fan may leak 2.5 m/h of its inner envelope',
    (method) => {
      const inner: Edit = (document) => (document.standards = { de: { testEnvelopeArea: 360 } });
      const result = engine.check(house('2021-01-01', sized(1800), fan, inner), { method });
      expect(checkOf(result, 'airtightness')?.limit).toBeCloseTo(0.5, 9);
    },
  );

  const sized =
    (netVolume: number): Edit =>
    ({ zones }) =>
      Object.assign(zones[0]!, { netVolume, grossVolume: 2500 });
  test.each([
    [1500, 3],
    [1501, (4.5 * 400) / 1501],
  ])('with %d m³ of air the limit is %d', (volume, limit) => {
    expect(checkOf(prove('2024-06-01', sized(volume)), 'airtightness')?.limit).toBeCloseTo(limit, 9);
  });
});
