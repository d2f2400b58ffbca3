import { solarGains } from '@baubilanz/std-din4108/internal';
import { expect, it } from 'vitest';
import { block } from '../../../test/buildings.js';
import { engine } from '../../std-iso/test/setup.js';

// Hand calculations with the reference design of EnEV 2009.
it('shares the glazed fraction of an existing building, but not its leaks and inside insulation', () => {
  const renovated = (building) =>
    block((document) => {
      document.project.kind = 'renovation';
      Object.assign(document.building, building);
    });
  const defective = renovated({ airtightness: { obviousLeaks: true }, thermalBridges: { insideInsulation: true } });
  const { values, reference } = engine.check(defective);
  expect(values.ventilationCoefficient.value).toBeCloseTo(0.34 * 380, 9);
  expect(reference.values).toEqual(engine.check(renovated()).reference.values);
  const { transparent } = engine.evaluate(engine.referenceBuilding(defective), solarGains);
  expect(transparent.value[0]).toBeCloseTo((14 * 5 + 25 * 10 + 56 * 15) * 0.6 * 0.6 * 0.9 * 0.9, 9);
});

it('keeps an unheated space, and derives its factor from its own U-values', () => {
  const { reference } = engine.check(
    block(({ building, surfaces }) => {
      building.unheatedSpaces = [{ id: 'annex', volume: 0, airChange: 0, enclosure: [{ area: 30, u: 3 }] }];
      Object.assign(surfaces[2], { boundary: 'garage', adjacent: { space: 'annex' } });
    }),
  );
  expect(reference.surfaces['wall-S'].temperatureFactor).toBeCloseTo(90 / (90 + 47.5 * 0.35 + 15 * 1.3), 12);
});
