import {
  airTreatment,
  coldSupply,
  heatSupply,
  settledNeeds,
  zoneAir,
  zoneLighting,
} from '@baubilanz/std-din18599/internal';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  airHandling,
  balancesOf,
  chilled,
  DAYS,
  offices,
  OPTIONS,
  OUTDOORS,
  partition,
  stating,
  sum,
  zone,
} from './office-block.js';
import { between, engine, holds, year } from './setup.js';

const mode = fc.constantFrom('none', 'set-back', 'shut-down');
const anyZone = fc.record({
  activity: fc.constantFrom(
    'group-office',
    'meeting',
    'circulation',
    'classroom',
    'shop',
    'shop-with-chilled-goods',
    'sanitary',
  ),
  size: between(0.2, 5),
  u: between(0.1, 2),
  height: fc.constantFrom(3, 7),
  mass: fc.constantFrom('light', 'medium', 'heavy'),
  temperature: fc.constantFrom(undefined, 15),
  window: fc.record({
    g: between(0.2, 0.8),
    blind: fc.constantFrom(
      undefined,
      ...['manual', 'automatic'].map((control) => ({ position: 'outside', kind: 'venetian', control })),
    ),
  }),
});
const anyAir = fc.constantFrom(
  () => undefined,
  airHandling(),
  airHandling({ demandControlled: true, cooledBy: 'ceilings' }),
  (d) => (d.systems.ventilation = [{ id: 'fan', kind: 'exhaust' }]),
);

const expectClose = (actual, expected) =>
  expect(Math.abs(actual - expected)).toBeLessThanOrEqual(1e-9 * (1 + Math.abs(expected)));
const inMonth = (month, quantities) => sum(quantities.map(({ value }) => value[month]));
const everyMonth = (check) => DAYS.forEach((_, month) => check(month));

describe('two equal zones', () => {
  const both = (data, air) =>
    [[zone('a', data), zone('b', data)], [zone('a', { ...data, size: 2 * data.size })]].map((zones) =>
      offices(zones, chilled, air),
    );

  it('need what one of twice the size needs, plant effects aside', () => {
    holds(40, anyZone, anyAir, (data, air) => {
      const [two, [whole]] = both(data, air).map(balancesOf);
      for (const load of [(zone) => zone.heatLoad, (zone) => zone.coolingLoad()])
        expectClose(sum(two.map((half) => load(half).value)), load(whole).value);
      for (const pick of [(n) => n.sinks, (n) => n.sources, (n) => n.heating, (n) => n.cooling()])
        everyMonth((month) =>
          expectClose(
            inMonth(
              month,
              two.map((half) => pick(half.withoutPlant)),
            ),
            pick(whole.withoutPlant).value[month],
          ),
        );
    });
  });
  it('take the same heat and cold at the coils, and pass the same heat to a colder neighbour', () => {
    holds(15, anyZone, (data) => {
      const [two, whole] = [['a', 'b'], ['a']].map((ids) => {
        const times = 2 / ids.length;
        const document = offices(
          [
            ...ids.map((id) =>
              zone(id, { ...data, activity: 'meeting', temperature: undefined, size: times * data.size }),
            ),
            zone('hall', { activity: 'warehouse' }),
          ],
          chilled,
          airHandling({ cooledBy: 'ceilings', zones: ids }),
          ...ids.map((id) => (d) => {
            partition(id, 'hall')(d);
            Object.assign(d.surfaces.at(-1), { id: `${id}-partition`, area: 50 * times });
          }),
        );
        const [{ heat, cold }] = engine.evaluate(document, airTreatment, OPTIONS);
        const balances = balancesOf(document);
        return [[heat], [cold], balances.at(-1).between, balances.map(({ withoutPlant }) => withoutPlant.heating)];
      });
      two.forEach((flows, index) => {
        expect(sum(flows.map(year))).not.toBe(0);
        everyMonth((month) => expectClose(inMonth(month, flows), inMonth(month, whole[index])));
      });
    });
  });
  it('take the same light, hot water and fan energy', () => {
    holds(15, anyZone, anyAir, (data, air) => {
      const [two, whole] = both(data, air).map((document) => engine.check(document, OPTIONS).values);
      for (const id of [
        'netFloorArea',
        'transmissionCoefficient',
        'lightingEnergy',
        'hotWaterDemand',
        'ventilationAuxiliaryEnergy',
      ])
        expectClose(two[id].value, whole[id].value);
    });
  });
});

describe('the balance closes', () => {
  const anyBuilding = fc
    .tuple(anyZone, anyZone, anyAir)
    .map(([a, b, air]) => offices([zone('a', a), zone('b', b)], chilled, air, partition('a', 'b')));

  it('for every zone and month, against flows summed from the document', () => {
    holds(30, anyZone, anyZone, mode, anyAir, (a, b, night, air) => {
      const document = offices(
        [zone('a', a), zone('b', b)],
        partition('a', 'b'),
        stating({ operation: { a: { night } } }),
        chilled,
        air,
        (d) => {
          for (const { openings } of d.surfaces) delete openings?.[0].blind;
        },
      );
      const lighting = engine.evaluate(document, zoneLighting, OPTIONS);
      const supplied = engine.evaluate(document, zoneAir, OPTIONS);
      const south = [59, 47, 98, 147, 132, 124, 113, 127, 123, 106, 39, 29];
      const flat = [29, 44, 97, 189, 221, 241, 210, 180, 127, 77, 31, 17];
      const balances = balancesOf(document);
      balances.forEach(({ zone: { profile }, days, between: passed, withoutPlant }, index) => {
        const { size, u, window } = [a, b][index];
        const { useDays, plantHours, persons, equipment } = profile.value;
        const { supply, forHeating } = supplied[index] ?? {};
        everyMonth((month) => {
          const watts = (day) =>
            (size * (280 * u + 35) + days.outdoorAir[day].value) * (days.indoors[day].value[month] - OUTDOORS[month]);
          const sun =
            size *
            (20 * 0.7 * 0.729 * window.g * south[month] +
              0.04 * u * (80 * (0.5 * south[month] - 22.5) + 200 * (0.5 * flat[month] - 45)));
          const blown = supply
            ? ((0.34 * supply.value * plantHours) / 24) * (days.indoors.use.value[month] - forHeating.value[month])
            : 0;
          const lost =
            0.024 * DAYS[month] * ((useDays * (watts('use') + blown) + (365 - useDays) * watts('idle')) / 365 - sun);
          const internal =
            ((persons + equipment) * 0.2 * size * useDays * DAYS[month]) / 365 +
            lighting[index].electricity.value[month];
          const { sinks, sources } = withoutPlant;
          expectClose(sinks.value[month] - sources.value[month], lost + inMonth(month, passed) - internal);
        });
      });
      everyMonth((month) =>
        expectClose(
          inMonth(
            month,
            balances.flatMap((balance) => balance.between),
          ),
          0,
        ),
      );
    });
  });
  it('with the plant: heating covers the sinks that the sources leave, and no more is used than there is', () => {
    holds(25, anyBuilding, (document) => {
      for (const needs of engine.evaluate(document, settledNeeds, OPTIONS))
        everyMonth((month) => {
          const [sinks, sources, heating] = [needs.sinks, needs.sources, needs.heating].map(
            ({ value }) => value[month],
          );
          expect(heating).toBeGreaterThanOrEqual(Math.max(0, sinks - sources - 1e-6));
          expect(heating).toBeLessThanOrEqual(sinks + 1e-6);
          expect(needs.cooling().value[month]).toBeGreaterThanOrEqual(0);
        });
    });
  });
  it('from the needs to the generators, and for every carrier', () => {
    holds(15, anyBuilding, (document) => {
      const [needs, air, cold, heat, light] = [settledNeeds, airTreatment, coldSupply, heatSupply, zoneLighting].map(
        (stage) => engine.evaluate(document, stage, OPTIONS),
      );
      const { values, tables } = engine.check(document, OPTIONS);
      const bought = (carrier) =>
        [...heat.generation, ...cold.drawn].filter((one) => one.carrier.value === carrier).map(({ energy }) => energy);
      const drives = [heat.auxiliary.heating, heat.auxiliary.hotWater, cold.auxiliary];
      const byCarrier = {
        gas: bought('gas'),
        electricity: [...bought('electricity'), ...drives, ...[...air, ...light].map(({ electricity }) => electricity)],
      };
      everyMonth((month) => {
        const given = inMonth(
          month,
          heat.generation.filter(({ service }) => service === 'heating').map((one) => one.heat),
        );
        expectClose(
          given,
          inMonth(month, [
            ...needs.map(({ heating }) => heating),
            ...air.map((unit) => unit.heat),
            heat.losses.heating,
          ]),
        );
        const tapped = heat.generation.filter(({ service }) => service === 'hotWater').map((one) => one.heat);
        expectClose(inMonth(month, tapped), inMonth(month, [heat.hotWaterDemand, heat.losses.hotWater]));
        const cooled = [...needs.map((one) => one.cooling()), ...air.map((unit) => unit.cold)];
        expectClose(cold.demand.value[month], inMonth(month, cooled));
        expect(cold.output.value[month]).toBeGreaterThanOrEqual(cold.demand.value[month]);
        expectClose(values.finalEnergyElectricity.monthly[month], inMonth(month, byCarrier.electricity));
        expectClose(values.finalEnergy.monthly[month], inMonth(month, Object.values(byCarrier).flat()));
      });
      expect(tables.carriers.rows.map(([carrier]) => carrier).sort()).toEqual(['electricity', 'gas']);
      for (const [carrier, ...services] of tables.carriers.rows)
        expectClose(sum(services.map(Number)), sum(byCarrier[carrier].map(year)));
    });
  });
});

describe('a zone', () => {
  const needsOf = (data, ...edits) => balancesOf(offices([zone('a', data)], chilled, ...edits))[0];
  const heating = (...given) => year(needsOf(...given).withoutPlant.heating);
  const cooling = (...given) => year(needsOf(...given).withoutPlant.cooling());
  const SLACK = 1e-6;

  it('needs more heat with worse walls or more leaks', () => {
    holds(40, anyZone, anyAir, between(1.05, 2), (data, air, factor) => {
      expect(heating({ ...data, u: data.u * factor }, air)).toBeGreaterThan(heating(data, air));
      const leaky = (d) => (d.building.airtightness = { tested: false, n50: 12 * factor });
      expect(heating(data, air, leaky)).toBeGreaterThan(heating(data, air));
    });
  });
  it('needs less heat and more cold with more sun or more gains', () => {
    holds(40, anyZone, anyAir, between(1, 500), (data, air, gains) => {
      const clear = { ...data, window: { ...data.window, g: 0.85 } };
      expect(heating(clear, air)).toBeLessThanOrEqual(heating(data, air) + SLACK);
      const bare = { ...data, window: { g: data.window.g } };
      expect(cooling(bare, air)).toBeGreaterThanOrEqual(cooling(data, air) - SLACK);
      const balance = needsOf(data, air);
      const warmed = balance.with({ ...balance.indoors, value: DAYS.map(() => gains) });
      everyMonth((month) => {
        const saved = balance.withoutPlant.heating.value[month] - warmed.heating.value[month];
        expect(saved).toBeGreaterThanOrEqual(-SLACK);
        expect(saved).toBeLessThanOrEqual(gains + SLACK);
        expect(warmed.cooling().value[month]).toBeGreaterThanOrEqual(
          balance.withoutPlant.cooling().value[month] - SLACK,
        );
      });
    });
  });
  it('needs no more heat for setting it back', () => {
    holds(40, anyZone, anyAir, mode, mode, (data, air, night, weekend) => {
      const always = stating({ operation: { a: { night: 'none', weekend: 'none' } } });
      expect(heating(data, air, stating({ operation: { a: { night, weekend } } }))).toBeLessThanOrEqual(
        heating(data, air, always) + SLACK,
      );
    });
  });
});
