import {
  because,
  child,
  constant,
  formula,
  given,
  message,
  procedure,
  type Binding,
  type Quantity,
} from '@baubilanz/kernel';
import { envelopeArea, linearBridges, nationalValues } from '@baubilanz/std-iso/internal';
import { existingConditions, fixedByLaw } from './existing-building.js';
import { placeOf } from './inputs.js';

export interface BridgeRule {
  readonly clause: string;
  /** W/(m²·K), where the standard itself raises the surcharge without proof for inside insulation. */
  readonly withInsideInsulation?: number;
}

// It names the standard, since the EnEV takes H′T from DIN V 4108-6 even where DIN V 18599 gives the demand.
const noRule = message('warning', 'set-aside', (clause: string) => ({
  en: `Set aside in the figures after ${clause.split(',')[0]}: this edition has no rule for it there in this kind of project.`,
  de: `In den Werten nach ${clause.split(',')[0]} nicht verwendet: Diese Fassung hat dort bei dieser Art von Vorhaben keine Regel dafür.`,
}));
const needsProof = message('warning', 'surcharge-needs-proof', () => ({
  en: 'Used as given. With inside insulation, so low a surcharge needs a proof of the details.',
  de: 'Wie angegeben verwendet. Bei Innendämmung braucht ein so niedriger Zuschlag einen Nachweis der Details.',
}));

/** H_WB as DIN V 4108-6 and DIN V 18599-2 both calculate it, under the clause of either. */
export function bridgeLossUnder(id: string, { clause, withInsideInsulation }: BridgeRule): Binding<Quantity> {
  const flatBridges = formula(
    {
      symbol: 'H_WB',
      unit: 'W/K',
      en: 'Loss through thermal bridges',
      de: 'Wärmebrückenverlust',
      expression: 'ΔU_WB·A',
      clause,
      evidence: 'reproduced',
    },
    (surcharge: number, area: number) => surcharge * area,
  );
  const surcharge = (en: string, de: string, value: number): Quantity =>
    constant({ symbol: 'ΔU_WB', unit: 'W/(m²·K)', en, de, clause, evidence: 'secondary' }, value);
  const general = surcharge('Surcharge for thermal bridges without proof', 'Wärmebrückenzuschlag ohne Nachweis', 0.1);
  const inside =
    withInsideInsulation === undefined
      ? undefined
      : surcharge('Surcharge with inside insulation', 'Zuschlag bei Innendämmung', withInsideInsulation);

  return procedure(id, { envelopeArea, nationalValues, existingConditions }, (needs, scope): Quantity => {
    const { building } = scope;
    const stated = needs.nationalValues.bridgeSurcharge();
    const listed = stated ? undefined : linearBridges(building);
    if (listed) return needs.envelopeArea.value === undefined ? because(listed, needs.envelopeArea) : listed;
    const { bridgeSurcharge: raised, statedSurchargeHolds } = needs.existingConditions;
    if (raised && !(stated && (statedSurchargeHolds || (stated.value ?? 0) >= (raised.value ?? 0)))) {
      if (stated) scope.report(fixedByLaw(placeOf(stated), raised));
      return flatBridges(raised, needs.envelopeArea);
    }
    const bridges = child(building.whole, 'thermalBridges');
    if (bridges.data?.insideInsulation) {
      if (!inside && !raised) scope.report(noRule(`${bridges.path}.insideInsulation`, clause));
      else if (stated && (stated.value ?? 0) < ((raised ?? inside)?.value ?? 0))
        scope.report(needsProof(placeOf(stated)));
      else if (inside && !stated)
        return flatBridges(because(inside, given(bridges, 'insideInsulation')), needs.envelopeArea);
    }
    // A surcharge that was set aside is still in the document, and must not be read here.
    return flatBridges(
      stated ?? (bridges.data?.surcharge === undefined ? given(bridges, 'surcharge', general) : general),
      needs.envelopeArea,
    );
  });
}

export const bridgeLoss = bridgeLossUnder('din4108.bridgeLoss', { clause: 'DIN V 4108-6, annex D, transmission' });
