import { aggregate, constant, gap, given, message, type Part, type Quantity } from '@baubilanz/kernel';
import { definitionsOf } from '../definitions.js';
import { ROUNDING } from '../generators/shares.js';

const define = definitionsOf(1, 'shared supply');
const SHARE = ['α', 'Share of the supply', 'Anteil an der Versorgung'] as const;

export const WHOLE = constant(define(...SHARE, '', 'secondary'), 1);
const rest = aggregate(define(...SHARE, '1 − Σα', 'secondary'), (shares: readonly number[]) =>
  shares.reduce((left, share) => left - share, 1),
);

const sharesWrong = message('warning', 'shares-do-not-add-up', (served: string, percent: number) => ({
  en: `The stated shares in supplying "${served}" add up to ${percent} %. State all and make it 100 %, or stay below and leave one out for the rest.`,
  de: `Die genannten Anteile an der Versorgung von „${served}“ ergeben ${percent} %. Nennen Sie alle mit zusammen 100 %, oder bleiben Sie darunter und lassen Sie einen für den Rest offen.`,
}));

type Sharing = Part<{ readonly share?: number }>;

/** The share of each of those that supply a zone or circuit together. One may leave it out and takes the rest. */
export function sharesAmong(all: readonly Sharing[], served: string, path?: string): (one: Sharing) => Quantity {
  const stated = all.filter(({ data }) => data.share !== undefined);
  const sum = stated.reduce((before, { data }) => before + (data.share ?? 0), 0);
  const open = all.length - stated.length;
  const wrong = open === 0 ? Math.abs(sum - 1) > ROUNDING : sum > 1 - ROUNDING;
  return (one) => {
    if (wrong) return gap(sharesWrong(path ?? `${stated[0]?.path ?? ''}.share`, served, Math.round(100 * sum)));
    if (one.data.share !== undefined || open > 1) return given(one, 'share');
    return stated.length === 0 ? WHOLE : rest(stated.map((other) => given(other, 'share')));
  };
}
