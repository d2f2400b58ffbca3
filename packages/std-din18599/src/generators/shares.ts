import {
  blockedBy,
  gap,
  given,
  message,
  type GeneratorData,
  type Monthly,
  type Network,
  type Part,
  type Quantity,
} from '@baubilanz/kernel';
import { definitionsOf, monthly, notCovered, sumOf } from '../definitions.js';

const define = definitionsOf(5, 'several generators');

const partOf = monthly(
  define('Q_outg kWh/a', 'Heat of one generator', 'Wärme eines Erzeugers', 'α·Q_outg'),
  (share: number, heat: number) => share * heat,
);
const restOf = monthly(
  define('Q_outg kWh/a', 'Heat that is left to give', 'Verbleibende Wärme', 'Q_outg − what others give'),
  (heat: number, others: number) => Math.max(0, heat - others),
);
const together = sumOf('Q_outg', 'Heat of the other generators', 'Wärme der anderen Erzeuger');

const sharesWrong = message('warning', 'shares-do-not-add-up', (percent: number) => ({
  en: `The shares of these generators add up to ${percent} %. Make it 100 %, or leave one share out for the rest.`,
  de: `Die Deckungsanteile dieser Erzeuger ergeben ${percent} %. Ergänzen Sie auf 100 %, oder lassen Sie einen Anteil für den Rest offen.`,
}));

export interface Share {
  readonly generator: Part<GeneratorData>;
  readonly heat: Quantity<Monthly>;
  readonly backUp?: true;
}

export function stoveRefused({ path }: Part<GeneratorData>): Quantity<never> {
  return gap(notCovered(`${path}.kind`, 'single stoves', 'Einzelöfen'));
}

// Three equal shares are typed as 0.333.
export const ROUNDING = 0.0011;

/**
 * Who gives a network's heat: first the sun, then generators with a stated share, then a heat pump as far as it
 * reaches. One generator takes the rest; without one, the heat pump's own heater does.
 */
export function shareOut(
  network: Network<unknown>,
  heat: Quantity<Monthly>,
  solar: Share | undefined,
  reachOf: (pump: Part<GeneratorData>) => Quantity<Monthly>,
): readonly Share[] | Quantity<never> {
  const fired = network.generators.filter(({ data }) => data.kind !== 'solar-thermal');
  if (fired.length === 0)
    return gap(notCovered(`${network.path}.generators`, 'collectors alone', 'Kollektoren allein'));
  const stove = fired.find(({ data }) => data.kind === 'stove');
  if (stove) return stoveRefused(stove);
  const stated = fired.length > 1 ? fired.filter(({ data }) => data.share !== undefined) : [];
  const pump = fired.find((generator) => !stated.includes(generator) && generator.data.kind === 'heat-pump');
  const [last, another] = fired.filter((generator) => generator !== pump && !stated.includes(generator));
  if (last && (another || last.data.kind === 'heat-pump')) return blockedBy(given(last, 'share'));
  const sum = stated.reduce((all, { data }) => all + (data.share ?? 0), 0);
  if (sum > 1 + ROUNDING || (!pump && !last && sum < 1 - ROUNDING))
    return gap(sharesWrong(`${network.path}.generators`, Math.round(100 * sum)));

  const afterSun = solar ? restOf(heat, solar.heat) : heat;
  const shares = stated.flatMap((generator): Share[] => {
    const own = partOf(given(generator, 'share'), afterSun);
    if (generator.data.kind !== 'heat-pump') return [{ generator, heat: own }];
    const pumped = partOf(reachOf(generator), own);
    return [
      { generator, heat: pumped },
      { generator, heat: restOf(own, pumped), backUp: true },
    ];
  });
  const left = (): Quantity<Monthly> =>
    shares.length === 0 ? afterSun : restOf(afterSun, together(shares.map((share) => share.heat)));
  if (pump) shares.push({ generator: pump, heat: partOf(reachOf(pump), left()) });
  if (last) shares.push({ generator: last, heat: left() });
  else if (pump) shares.push({ generator: pump, heat: left(), backUp: true });
  return solar ? [solar, ...shares] : shares;
}
