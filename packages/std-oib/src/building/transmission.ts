import {
  blockedBy,
  formula,
  gap,
  given,
  message,
  procedure,
  serving,
  token,
  total,
  type HeatingData,
  type Network,
  type Quantity,
  type Surface,
  type Token,
} from '@baubilanz/kernel';
import {
  envelopeArea,
  linearBridges,
  losesHeat,
  nationalValues,
  setAsideDefects,
  setAsideEnvelopeDetails,
  surfaceHeatingOf,
} from '@baubilanz/std-iso/internal';
import { usage, type Profile } from './profiles.js';
import { weightedElements } from './temperature-factors.js';

export interface Conductance {
  /** L_T */
  readonly total: Quantity;
  readonly bridges: Quantity;
}

/** Whether an element with a surface heating loses more in the heat balance. */
export const countsSurfaceHeating: Token<boolean> = token('oib.countsSurfaceHeating');

const LOSS = { unit: 'W/K', clause: 'ÖNORM B 8110-6, transmission', evidence: 'reproduced' } as const;
const BRIDGES = {
  ...LOSS,
  symbol: 'L_ψ + L_χ',
  en: 'Allowance for thermal bridges',
  de: 'Leitwertzuschlag für Wärmebrücken',
};

const elementLoss = formula(
  { ...LOSS, symbol: 'L', en: 'Conductance of an element', de: 'Leitwert eines Bauteils', expression: 'f·U·A' },
  (factor: number, u: number, area: number) => factor * u * area,
);
const withHeating = formula(
  {
    ...LOSS,
    symbol: 'L',
    en: 'Conductance of a heated element',
    de: 'Leitwert eines Bauteils mit Flächenheizung',
    expression: 'L·((flow + return)/2 − θ_ne)/(θ_i − θ_ne)',
  },
  (loss: number, flow: number, returning: number, design: number, { indoors }: Profile) =>
    loss * Math.max(1, ((flow + returning) / 2 - design) / (indoors - design)),
);
const ofElements = total({
  ...LOSS,
  symbol: 'L_0',
  en: 'Conductance of all elements',
  de: 'Leitwert aller Bauteile',
  expression: 'ΣL',
});
const flatBridges = formula(
  { ...BRIDGES, expression: 'max(0.2·(0.75 − L_0/A), 0.1)·L_0' },
  (plain: number, area: number) => Math.max(0.2 * (0.75 - plain / area), 0.1) * plain,
);
const bySurcharge = formula(
  { ...BRIDGES, expression: 'ΔU·A', evidence: 'secondary' },
  (surcharge: number, area: number) => surcharge * area,
);
const ofEnvelope = formula(
  {
    ...LOSS,
    symbol: 'L_T',
    en: 'Transmission coefficient',
    de: 'Transmissions-Leitwert',
    expression: 'L_0 + L_ψ + L_χ',
  },
  (plain: number, bridges: number) => plain + bridges,
);

const noLoss = message('warning', 'no-transmission', () => ({
  en: 'With these thermal bridges and temperature factors the envelope would lose no heat.',
  de: 'Mit diesen Wärmebrücken und Temperaturkorrekturfaktoren verlöre die Hülle keine Wärme.',
}));
const presumed = message('info', 'surface-heating-presumed', () => ({
  en: 'Taken to hold the surface heating. "surfaceHeating" settles it.',
  de: 'Als Fläche mit Flächenheizung angenommen. „surfaceHeating“ legt es fest.',
}));

/** Of the circuits of its zone, the one most likely to heat a surface. */
function circuitIn(
  { data: { kind } }: Surface,
  circuits: readonly Network<HeatingData>[],
): Network<HeatingData> | undefined {
  return (
    circuits.find(({ data }) => data.emitter === (kind === 'roof' ? 'ceiling' : kind)) ??
    circuits.find(({ data }) => data.emitter !== 'radiators') ??
    circuits[0]
  );
}

export const transmission = procedure(
  'oib.transmission',
  { weightedElements, envelopeArea, nationalValues, usage, countsSurfaceHeating },
  (needs, scope) => {
    const { building } = scope;
    setAsideEnvelopeDetails(scope);
    setAsideDefects(scope, 'obviousLeaks', 'insideInsulation');
    const surcharge = needs.nationalValues.bridgeSurcharge();
    const stated = surcharge ? bySurcharge(surcharge, needs.envelopeArea) : linearBridges(building);
    const sum = (losses: readonly Quantity[]): Conductance => {
      const plain = ofElements(losses);
      const bridges = stated ?? flatBridges(plain, needs.envelopeArea);
      const whole = ofEnvelope(plain, bridges);
      return {
        total: whole.value !== undefined && whole.value <= 0 ? gap(noLoss('building.thermalBridges')) : whole,
        bridges,
      };
    };

    const losses = needs.weightedElements
      .filter(({ element }) => losesHeat(element))
      .map(({ element, temperatureFactor }) => ({
        element,
        loss: elementLoss(temperatureFactor, element.u, element.area).about(element.id),
      }));
    const unheated = sum(losses.map(({ loss }) => loss));

    return {
      /** The climate's design temperature matters only to heated elements. */
      forHeating(design: Quantity): Conductance {
        if (!needs.countsSurfaceHeating) return unheated;
        const isHeated = surfaceHeatingOf(building);
        const circuitsOf = serving(building.heating);
        return sum(
          losses.map(({ element, loss }) => {
            const heated = element.opening ? undefined : isHeated(element.surface);
            if (!heated) return loss;
            if (heated === 'presumed') scope.report(presumed(element.surface.path));
            const circuit = circuitIn(element.surface, circuitsOf(element.surface.zone)) ?? building.heating[0];
            if (!circuit)
              return blockedBy(
                given({ ...building.systems, data: undefined as typeof building.systems.data }, 'heating'),
              );
            return withHeating(loss, given(circuit, 'flow'), given(circuit, 'return'), design, needs.usage.own).about(
              element.id,
            );
          }),
        );
      },
      /** An attic is no cooler than the rooms in summer, so it takes no heat. */
      forCooling: (): Conductance =>
        sum(losses.filter(({ element }) => element.surface.data.boundary !== 'attic').map(({ loss }) => loss)),
    };
  },
);
