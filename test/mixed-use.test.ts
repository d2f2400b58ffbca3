import { describe, expect, it } from 'vitest';
import { allPlugins, createEngine } from 'baubilanz';
import { example } from './buildings.js';

const engine = createEngine({ plugins: allPlugins });

/** The block of flats, 1,260 m² net, over a shop that shares its plant. */
function withShop(area, edit = () => undefined) {
  const document = example('flats');
  for (const surface of document.surfaces) surface.zone = 'flats';
  document.zones.unshift({ id: 'shop', use: 'retail', height: 3, grossVolume: 3.6 * area, netFloorArea: area });
  document.surfaces.unshift(
    { id: 'shop-front', zone: 'shop', kind: 'wall', boundary: 'outside', azimuth: 'S', area: 80, u: 0.2 },
    { id: 'shop-roof', zone: 'shop', kind: 'roof', boundary: 'outside', area: 100, u: 0.15 },
    { id: 'between', zone: 'shop', kind: 'ceiling', boundary: 'heated', adjacent: { zone: 'flats' }, area: 40, u: 0.5 },
  );
  document.systems.lighting = [{ id: 'lights', zones: ['shop'], lamp: 'led', distribution: 'direct' }];
  edit(document);
  return document;
}
const partsOf = (document, edition) => engine.check(document, { edition }).parts?.map(({ id }) => id);

describe('Germany', () => {
  it.each(['enev-2007', 'enev-2016', 'geg-2020', 'gmodg-2026'])('%s divides above a tenth of the area', (edition) => {
    expect(partsOf(withShop(140), edition)).toBeUndefined();
    expect(partsOf(withShop(141), edition)).toEqual(['residential', 'non-residential']);
  });

  it('a small shop counts as a dwelling, and the result says so', () => {
    const result = engine.check(withShop(100));
    expect(result.regime).toBeUndefined();
    expect(result.values.netFloorArea.value).toBe(1360);
    expect(result.diagnostics).toContainEqual(expect.objectContaining({ code: 'set-aside', path: 'zones[0].use' }));
  });

  it('a small flat takes the rules of the shop', () => {
    const result = engine.check(withShop(12000));
    expect(result.regime).toBe('non-residential');
    expect(result.diagnostics).toContainEqual(expect.objectContaining({ code: 'set-aside', path: 'zones[1].use' }));
  });

  it('the readings overrule the share', () => {
    const reading = (option) => (document) => (document.interpretations = { 'de.mixedUse': option });
    expect(partsOf(withShop(50, reading('always')))).toHaveLength(2);
    expect(partsOf(withShop(500, reading('never')))).toBeUndefined();
  });

  it('from 2027 a shop of more than a tenth may not count as a dwelling (§ 20 (2))', () => {
    expect(partsOf(withShop(140), 'gmodg-2027')).toBeUndefined();
    const { parts, diagnostics } = engine.check(withShop(141), { edition: 'gmodg-2027' });
    expect(parts).toHaveLength(2);
    expect(diagnostics).toContainEqual(expect.objectContaining({ code: 'divided', severity: 'warning' }));
  });

  it('from 2027 a non-residential building goes by its main use, unless the other reading is chosen', () => {
    expect(partsOf(withShop(2000), 'gmodg-2027')).toBeUndefined();
    const divided = withShop(2000, (document) => (document.interpretations = { 'de.mixedUseUnruled': 'divided' }));
    expect(partsOf(divided, 'gmodg-2027')).toHaveLength(2);
  });

  it('the residential part is the block of flats alone, and the whole is the sum', () => {
    const whole = engine.check(withShop(300));
    const [flats, shop] = whole.parts;
    expect(flats.values).toEqual(engine.check(example('flats')).values);
    expect(shop.regime).toBe('non-residential');
    expect(whole.values.primaryEnergy.value).toBe(flats.values.primaryEnergy.value + shop.values.primaryEnergy.value);
    expect(whole.values.specificPrimaryEnergy).toBeUndefined();
    expect(whole.checks.filter(({ id }) => id === 'primaryEnergy').map(({ part }) => part)).toEqual([
      'residential',
      'non-residential',
    ]);
  });

  it('one failing part fails the building', () => {
    const result = engine.check(withShop(300, ({ surfaces }) => (surfaces[0].u = 3)));
    expect([result.verdict, ...result.parts.map(({ verdict }) => verdict)]).toEqual(['fail', 'pass', 'fail']);
  });

  it('a partition to a low-heated part loses heat, seen from the warm side only (GEG § 29)', () => {
    const [flats, shop] = engine.check(withShop(300, ({ zones }) => (zones[0].temperature = 15))).parts;
    expect(flats.surfaces.between.temperatureFactor).toBe(0.35);
    expect(shop.values.envelopeArea.value).toBe(180);
  });

  it('a part is low-heated by its use alone', () => {
    const [flats] = engine.check(withShop(300, ({ zones }) => (zones[0].use = 'warehouse'))).parts;
    expect(flats.surfaces.between.temperatureFactor).toBe(0.35);
  });

  it('a use with no envelope of its own is not proved apart', () => {
    expect(partsOf(withShop(300, ({ surfaces }) => surfaces.splice(0, 2)))).toBeUndefined();
  });

  it('the heat recovery of a small shop counts for its floor area only', () => {
    const demand = (served) =>
      engine.check(
        withShop(140, ({ systems }) => {
          systems.ventilation = [{ id: 'unit', kind: 'balanced', heatRecovery: 0.8, ...served }];
        }),
      ).values.heatingDemand.value;
    expect(demand({ zones: ['shop'] })).toBeCloseTo(demand({ share: 140 / 1400 }), 6);
    expect(demand({ zones: ['shop'] })).toBeGreaterThan(demand({}));
  });

  it('inputs by id go to the part that holds the id', () => {
    const document = withShop(300, (own) => {
      own.standards = {
        din18599: { uses: { shop: { illuminance: 500 } } },
        de: { zoneBridgeSurcharges: { shop: 0.02 } },
      };
    });
    expect(engine.check(document).parts[0].values).toEqual(engine.check(example('flats')).values);
    const made = (part) => engine.referenceBuilding(document, { part });
    expect(made('non-residential').standards.din18599.uses).toEqual({ shop: { illuminance: 500 } });
    expect(engine.check(made('residential')).values.primaryEnergy.value).toBeGreaterThan(0);
  });

  it('photovoltaics are shared by floor area', () => {
    const array = { id: 'pv', peakPower: 20, cells: 'monocrystalline', azimuth: 'S', tilt: 30 };
    const [flats, shop] = engine.check(withShop(420, ({ systems }) => (systems.photovoltaics = [array]))).parts;
    expect(flats.values.photovoltaicYield.value / shop.values.photovoltaicYield.value).toBeCloseTo(3, 10);
  });

  it("remarks point into the user's document", () => {
    const document = withShop(300, ({ surfaces }) => delete surfaces.find(({ id }) => id === 'roof').u);
    const paths = engine.check(document).diagnostics.map(({ path }) => path);
    expect(paths).toContain('surfaces[7].u');
  });

  it('a method that only one part may use goes to that part', () => {
    const { parts } = engine.check(withShop(300), { edition: 'geg-2020', method: 'din4108' });
    expect(parts.map(({ method }) => method)).toEqual(['din4108', 'din18599']);
  });

  it('an explanation needs the part', () => {
    expect(() => engine.explain(withShop(300), 'heatingDemand')).toThrow('residential, non-residential');
    expect(() => engine.check(withShop(300), { part: 'shop' })).toThrow('no part "shop"');
    const [, shop] = engine.check(withShop(300)).parts;
    const { steps } = engine.explain(withShop(300), 'envelopeArea', { part: 'non-residential' });
    expect(steps[0].value).toBe(shop.values.envelopeArea.value);
  });
});

describe('Austria', () => {
  it('a second use is proved apart above 250 m²', () => {
    expect(partsOf(withShop(250), 'oib-2023')).toBeUndefined();
    expect(partsOf(withShop(251), 'oib-2023')).toEqual(['residential', 'retail']);
  });

  it('a stated category proves the whole', () => {
    const document = withShop(400, (own) => (own.standards = { oib: { category: 3 } }));
    expect(partsOf(document, 'oib-2023')).toBeUndefined();
  });
});
