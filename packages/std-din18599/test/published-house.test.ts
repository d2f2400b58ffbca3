import { outcome } from '@baubilanz/std-din18599/internal';
import { allPlugins, createEngine } from 'baubilanz';
import { readYaml } from '../../../test/buildings.js';
import { heatingLoss } from '../src/generators/boiler.js';
import { stated } from './part12.js';
import { runPublished, sum } from './published.js';

const engine = createEngine({ plugins: allPlugins });
const OPTIONS = { edition: 'geg-2024' };
const GROSS_OVER_NET = 1.11;
const SHARE_OF_REFERENCE = 0.55;

/** The nearest quantity with this symbol among those that `quantity` rests on. */
function behind(quantity, symbol) {
  const seen = new Set([quantity]);
  for (const next of seen) {
    if (next.definition?.symbol === symbol) return next;
    for (const input of next.inputs ?? []) seen.add(input);
  }
  throw new Error(`nothing is called ${symbol}`);
}

const gross = ({ energy }) => energy.value.map((net) => net * GROSS_OVER_NET);
const without = (all, part) => all.value.map((value, month) => value - part.value[month]);

/** The figures under the printout's symbols. */
function calculate({ boiler, steepTilt, lossPowers }) {
  const document = readYaml(new URL('printed-house.yaml', import.meta.url));
  Object.assign(document.systems.generators[0], boiler);
  for (const plane of [...document.surfaces, ...document.systems.photovoltaics])
    if (steepTilt && plane.tilt === 38) plane.tilt = steepTilt;

  const { zones, demand, waterDemand, circuit, taps, generation, auxiliary } = engine.evaluate(
    document,
    outcome,
    OPTIONS,
  );
  const { values, checks } = engine.check(document, OPTIONS);
  const [{ conditions, flows, sources }] = zones;
  const [heating, water] = ['heating', 'hotWater'].map((name) => generation.find(({ service }) => service === name));
  const [load, standby, part, full, hours] = heating.loss.inputs;
  return {
    photovoltaicYield: values.photovoltaicYield.monthly,
    photovoltaicSelfUse: values.photovoltaicSelfUse.monthly,
    primaryEnergy: values.specificPrimaryEnergy,
    referencePrimaryEnergy: checks.find(({ id }) => id === 'primaryEnergy').limit / SHARE_OF_REFERENCE,
    tau: conditions.tau,
    H_V: conditions.meanVentilation,
    Phi_h_max: conditions.load,
    delta_theta_ce: behind(circuit.emission, 'Δθ_ce'),
    theta_i: conditions.indoors,
    Q_T: flows.transmission,
    Q_V: flows.ventilation,
    Q_S_sink: conditions.sun.opaqueLosses,
    Q_sink: flows.sinks,
    Q_S_transparent: conditions.sun.transparent,
    Q_S_opaque: conditions.sun.opaqueGains,
    Q_I_use: conditions.internal,
    Q_I_h: circuit.gains,
    Q_I_w: taps.gains,
    Q_source: sources,
    Q_h_b: demand,
    Q_h_ce: circuit.emission,
    t_h: circuit.heatingHours,
    t_h_rL: circuit.runningHours,
    beta_d: circuit.water.load,
    theta_HK: circuit.water.mean,
    theta_supply: circuit.water.flow,
    Q_h_d: circuit.distribution,
    Q_h_d_by_pipe: circuit.distribution.inputs.map(({ value }) => sum(value)),
    Q_h_outg: circuit.output,
    W_h_d: without(auxiliary.heating, heating.auxiliary),
    beta_gen: load,
    P_loss_standby: standby,
    P_loss_part: part,
    P_loss_full: full,
    Q_h_gen: lossPowers ? heatingLoss(load, ...lossPowers.map(stated), hours) : heating.loss,
    Q_h_f_Hs: gross(heating),
    W_h_gen: heating.auxiliary,
    Q_w_b: waterDemand,
    Q_w_d: taps.distribution,
    Q_w_d_by_pipe: taps.distribution.inputs.map(({ value }) => sum(value)),
    Q_w_outg: taps.output,
    Q_w_gen: water.loss,
    Q_w_f_Hs: gross(water),
    W_w_gen: water.auxiliary,
    Q_f_Hi: sum([...heating.energy.value, ...water.energy.value]),
  };
}

runPublished('house', calculate);
