import { fixed } from '@baubilanz/kernel';
import * as din4108 from '@baubilanz/std-din4108/internal';
import * as iso from '@baubilanz/std-iso/internal';
import { block, printedHouse } from '../../../test/buildings.js';
import { runCases } from '../../std-iso/test/run-cases.js';
import { engine, engineWith, figure, stated } from '../../std-iso/test/setup.js';

const PRINTED_CAPACITY = din4108.heatCapacities.amend({ 'light, for gains': 12 });
const POTSDAM = [1, 1.9, 4.7, 9.2, 14.1, 16.7, 19, 18.6, 14.3, 9.5, 4.1, 0.9];

const envelope = (transmission, openings) => [
  stated(iso.transmissionCoefficient, transmission),
  fixed(din4108.elementLosses, { opaque: figure(transmission - openings), openings: figure(openings) }),
];
const sun = (transparent, opaque) =>
  fixed(din4108.solarGains, { transparent: figure(transparent), opaque: figure(opaque) });

runCases(import.meta.url, 'printed-house', ({ building, nightShutdown }) => {
  const asPrinted = engineWith(PRINTED_CAPACITY);
  const base = building === 'house' ? printedHouse() : engine.referenceBuilding(printedHouse());
  const document = { ...base, standards: { din4108: { nightShutdown } } };
  const { values } = asPrinted.check(document);
  const { transparent, opaque } = asPrinted.evaluate(document, din4108.solarGains);
  return { windowGains: transparent, opaqueGains: opaque, yearlyDemand: values.heatingDemand };
});

runCases(import.meta.url, 'monthly-balance', ({ transmission, openings, windowGains, opaqueGains, saving }) => {
  const { values } = engineWith(
    PRINTED_CAPACITY,
    ...envelope(transmission, openings),
    sun(windowGains.flat(), opaqueGains.flat()),
    ...(saving ? [stated(din4108.shutdownSaving, saving.flat())] : []),
  ).check(printedHouse());
  return { losses: values.heatLosses.monthly, demand: values.heatingDemand.monthly };
});

runCases(import.meta.url, 'night-shutdown', ({ grossVolume, airChange, transmissionOverVentilation, openings }) => {
  const document = block(({ zones }) => (zones[0].grossVolume = grossVolume));
  const ventilation = 0.34 * airChange * 0.76 * grossVolume;
  const none = Array(12).fill(0);
  const losses = engineWith(
    fixed(iso.climate, { temperature: figure(POTSDAM), rings: [] }),
    stated(din4108.airChange, airChange),
    ...envelope(transmissionOverVentilation * ventilation, openings),
    sun(none, none),
  ).evaluate(document, din4108.heatLosses);
  // The manual shares the saving between transmission and ventilation by their coefficients.
  return { ventilationLoss: iso.annual(losses.value) / (1 + transmissionOverVentilation) };
});
