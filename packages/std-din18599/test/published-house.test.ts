import { outcome } from '@baubilanz/std-din18599/internal';
import { allPlugins, createEngine } from 'baubilanz';
import { shippedCase } from '../../../test/shipped.js';
import { heatingLoss } from '../src/generators/boiler.js';
import { stated } from './part12.js';
import { runPublished, sum } from './published.js';

const engine = createEngine({ plugins: allPlugins });
const OPTIONS = { edition: 'geg-2024' };
const GROSS_OVER_NET = 1.11;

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
function calculate({ case: id = 'gas-boiler-house', lossPowers }) {
  const { document } = shippedCase(id);
  const { zones, circuit, taps, generation, auxiliary } = engine.evaluate(document, outcome, OPTIONS);
  const [{ conditions, flows }] = zones;
  const [heating, water] = ['heating', 'hotWater'].map((name) => generation.find(({ service }) => service === name));
  const [load, standby, part, full, hours] = heating.loss.inputs;
  return {
    tau: conditions.tau,
    delta_theta_ce: behind(circuit.emission, 'Δθ_ce'),
    theta_i: conditions.indoors,
    Q_T: flows.transmission,
    Q_V: flows.ventilation,
    Q_S_sink: conditions.sun.opaqueLosses,
    Q_S_transparent: conditions.sun.transparent,
    Q_S_opaque: conditions.sun.opaqueGains,
    Q_I_use: conditions.internal,
    Q_I_h: circuit.gains,
    Q_I_w: taps.gains,
    t_h: circuit.heatingHours,
    t_h_rL: circuit.runningHours,
    beta_d: circuit.water.load,
    theta_HK: circuit.water.mean,
    theta_supply: circuit.water.flow,
    Q_h_d_by_pipe: circuit.distribution.inputs.map(({ value }) => sum(value)),
    W_h_d: without(auxiliary.heating, heating.auxiliary),
    beta_gen: load,
    P_loss_standby: standby,
    P_loss_part: part,
    P_loss_full: full,
    Q_h_gen: lossPowers ? heatingLoss(load, ...lossPowers.map(stated), hours) : heating.loss,
    Q_h_f_Hs: gross(heating),
    W_h_gen: heating.auxiliary,
    Q_w_d_by_pipe: taps.distribution.inputs.map(({ value }) => sum(value)),
    Q_w_gen: water.loss,
    Q_w_f_Hs: gross(water),
  };
}

runPublished('house', calculate);
