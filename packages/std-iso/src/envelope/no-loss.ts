import { gap, message, type Quantity } from '@baubilanz/kernel';

const noLoss = message('warning', 'no-transmission', () => ({
  en: 'With these thermal bridges and temperature factors the envelope would lose no heat at all.',
  de: 'Mit diesen Wärmebrücken und Temperatur-Korrekturfaktoren verlöre die Hülle gar keine Wärme.',
}));

/** Negative thermal bridges can outweigh the elements. Such a transmission coefficient is undetermined. */
export function unlessLossless(loss: Quantity): Quantity {
  return loss.value !== undefined && loss.value <= 0 ? gap(noLoss('building.thermalBridges')) : loss;
}
