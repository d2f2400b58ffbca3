import {
  because,
  child,
  constant,
  given,
  pathOf,
  provide,
  replaced,
  type Binding,
  type Part,
  type Quantity,
} from '@baubilanz/kernel';
import { apertures } from '@baubilanz/std-iso/internal';
import {
  existingConditions,
  fixedByLaw,
  hasSolarFactors,
  isExisting,
  NONE,
  type ExistingConditions,
} from './existing-building.js';

function where<Key extends string>(
  part: Part<Partial<Record<Key, boolean>> | undefined>,
  key: Key,
  figure: Quantity,
): Quantity | undefined {
  return part.data?.[key] ? because(figure, given(part, key)) : undefined;
}

/**
 * For an edition to provide: its conditions for existing dwellings. `listsEveryCase` is for a clause that also fixes
 * the shading and the air change after a test, and offers the surcharges as a choice (EnEV 2007).
 *
 * A reference building has prescribed bridges and airtightness. It shares the factors for frames and shading, which are
 * conditions of the calculation and no part of its design.
 */
export function existingBuildingConditions(clause: string, { listsEveryCase = false } = {}): Binding[] {
  const fix = (symbol: string, unit: string, en: string, de: string, value: number): Quantity =>
    constant({ symbol, unit, en, de, clause, evidence: 'text' }, value);
  const surcharge = fix('ΔU_WB', 'W/(m²·K)', 'Surcharge with inside insulation', 'Zuschlag bei Innendämmung', 0.15);
  const leaky = fix('n', '1/h', 'Air change with obvious leaks', 'Luftwechsel bei offensichtlichen Undichtheiten', 1);
  const frame = fix('F_F', '', 'Glazed fraction in existing buildings', 'Glasanteil im Bestand', 0.6);
  const further: ExistingConditions = listsEveryCase
    ? {
        statedSurchargeHolds: true,
        testedAirChange: fix('n', '1/h', 'Air change after a test', 'Luftwechsel mit Dichtheitsnachweis', 0.6),
        shading: fix('F_S', '', 'Shading in existing buildings', 'Verschattung im Bestand', 0.9),
      }
    : NONE;

  return [
    provide(existingConditions, { hasSolarFactors }, (needs, scope) => {
      if (!isExisting(scope.building)) return NONE;
      const { whole } = scope.building;
      return {
        ...further,
        ...(needs.hasSolarFactors ? { glazedFraction: frame } : { shading: undefined }),
        bridgeSurcharge: where(child(whole, 'thermalBridges'), 'insideInsulation', surcharge),
        leakyAirChange: where(child(whole, 'airtightness'), 'obviousLeaks', leaky),
      };
    }),
    provide(apertures, { own: replaced(apertures), existingConditions }, (needs, scope) => {
      const { own } = needs;
      const prescribed = needs.existingConditions.glazedFraction;
      if (!prescribed) return own;
      for (const { opening, glazedFraction } of own)
        if (glazedFraction.origin !== 'default' && glazedFraction.value !== prescribed.value)
          scope.report(fixedByLaw(pathOf(opening, opening.data.frame ? 'frame' : 'glazedFraction'), prescribed));
      return own.map((aperture) => ({ ...aperture, glazedFraction: prescribed }));
    }),
  ];
}
