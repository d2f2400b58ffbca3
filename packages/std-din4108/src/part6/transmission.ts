import { formula, procedure, provide, total, type Quantity } from '@baubilanz/kernel';
import { losesHeat, transmissionCoefficient, unlessLossless } from '@baubilanz/std-iso/internal';
import { bridgeLoss } from './bridges.js';
import { surfaceHeatingLosses } from './surface-heating.js';
import { weightedElements } from './temperature-factors.js';

const LOSS = { unit: 'W/K', clause: 'DIN V 4108-6, annex D, transmission', evidence: 'reproduced' } as const;

const elementLoss = formula(
  { ...LOSS, symbol: 'H', en: 'Loss through an element', de: 'Verlust über ein Bauteil', expression: 'F_x·U·A' },
  (factor: number, u: number, area: number) => factor * u * area,
);
const ofOpenings = total({
  ...LOSS,
  symbol: 'H_w',
  en: 'Loss through windows and doors',
  de: 'Verlust über Fenster und Türen',
  expression: 'ΣH',
});
const ofOpaque = total({
  ...LOSS,
  symbol: 'H_op',
  en: 'Loss through opaque elements',
  de: 'Verlust über opake Bauteile',
  expression: 'ΣH',
});
const ofEnvelope = formula(
  {
    ...LOSS,
    symbol: 'H_T',
    en: 'Transmission coefficient',
    de: 'Spezifischer Transmissionswärmeverlust',
    expression: 'H_op + H_w + H_WB',
  },
  (opaque: number, openings: number, bridges: number) => opaque + openings + bridges,
);

export const elementLosses = procedure('din4108.elementLosses', { weightedElements, surfaceHeatingLosses }, (needs) => {
  const opaque = [...needs.surfaceHeatingLosses];
  const openings: Quantity[] = [];
  for (const { element, temperatureFactor } of needs.weightedElements) {
    if (losesHeat(element))
      (element.opening ? openings : opaque).push(
        elementLoss(temperatureFactor, element.u, element.area).about(element.id),
      );
  }
  return { opaque: ofOpaque(opaque), openings: ofOpenings(openings) };
});

export const transmission = provide(transmissionCoefficient, { elementLosses, bridgeLoss }, (needs) => {
  const loss = ofEnvelope(needs.elementLosses.opaque, needs.elementLosses.openings, needs.bridgeLoss);
  return unlessLossless(loss);
});
