import { heatingDays } from '../src/balance/heating.js';
import { calculated, runCertificates } from './published.js';

/** Certificates print the losses in two parts, which are in the ratio of their coefficients. */
function split(losses, transmission, ventilation) {
  const byAir = losses.value.map(
    (loss, month) => (loss * ventilation.value[month]) / (transmission.value + ventilation.value[month]),
  );
  return { transmissionLosses: losses.value.map((loss, month) => loss - byAir[month]), ventilationLosses: byAir };
}

runCertificates('heating', (given) => {
  const { needs } = calculated(given);
  const { conditions, losses, season, demand } = needs[given.balance ?? 'own'];
  const { transmission, ventilation, internal, solar } = conditions;
  const figures = {
    ...split(losses, transmission, ventilation),
    internalGains: internal.value,
    solarGains: solar.value,
    demand: demand.value,
  };
  return {
    ...figures,
    january: Object.fromEntries(Object.entries(figures).map(([name, months]) => [name, months[0]])),
    transmission,
    bridges: needs.bridges,
    ventilation,
    season,
    heatingDays: heatingDays(season),
    yearlyDemand: demand,
  };
});

runCertificates('cooling', (given) => {
  const { needs } = calculated(given);
  const demand = needs.cooling()[given.balance];
  // Most months need no cooling, so the terms of the balance say more than its result.
  const [losses, gains] = demand.inputs;
  const [transmission, ventilation] = losses.inputs;
  const [internal, solar] = given.balance === 'own' ? gains.inputs : [undefined, gains];
  return {
    ...split(losses, transmission, ventilation),
    internalGains: internal,
    solarGains: solar,
    demand,
    yearlyDemand: demand,
  };
});
