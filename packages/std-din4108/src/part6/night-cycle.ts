import type { Monthly } from '@baubilanz/kernel';
import { byMonth, DAYS, inMonth } from '@baubilanz/std-iso/internal';

/**
 * The kWh a month that interrupted heating saves. The air cools freely until it reaches `lowest`, is held there, and is
 * heated up at full power after `hours`.
 */
export function nightSaving(
  indoors: number,
  outdoors: Monthly,
  hours: number,
  loss: number,
  capacity: number,
  zeta: number,
  xi: number,
  power: number,
  lowest = -Infinity,
  coupling = Infinity,
): Monthly {
  const tau = (zeta * capacity) / (xi * loss);
  const decay = Math.exp(-hours / tau);
  const boosted = power / loss;
  // Temperatures here are excesses over the outdoor air.
  return byMonth((month) => {
    const wanted = indoors - inMonth(outdoors, month);
    if (wanted <= 0 || boosted <= wanted || zeta === 0) return 0;
    const floor = Math.min(wanted, lowest - inMonth(outdoors, month));
    const atStart = zeta * wanted;
    let cooled = atStart * decay;
    let unspent = loss * wanted * hours;
    let released = atStart - cooled;
    if (xi * cooled < floor) {
      const offHours = Math.max(0, tau * Math.log((xi * atStart) / floor));
      const heldHours = hours - offHours;
      const atFloor = offHours === 0 ? atStart : floor / xi;
      // ζ·C/(H_ce + H_ic), with ζ = H_ic/(H_ic + H_ce).
      const heldTau = (zeta * zeta * capacity) / coupling;
      cooled = zeta * floor + (atFloor - zeta * floor) * Math.exp(-heldHours / heldTau);
      unspent = loss * (wanted * offHours + (wanted - floor) * heldHours);
      released = atStart - atFloor;
    }
    const boostHours = Math.max(0, tau * Math.log((xi * (zeta * boosted - cooled)) / (boosted - wanted)));
    const atEnd = boostHours === 0 ? cooled : zeta * boosted - (boosted - wanted) / xi;
    const night = unspent - loss * (boosted - wanted) * boostHours - capacity * zeta * (released + cooled - atEnd);
    return (inMonth(DAYS, month) * Math.max(0, night)) / 1000;
  });
}
