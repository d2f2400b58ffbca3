import { child, formula, given, items, total, type Building, type Quantity } from '@baubilanz/kernel';

const BRIDGE = { unit: 'W/K', clause: 'ISO 13789, direct transmission', evidence: 'secondary' } as const;

const ofBridge = formula(
  {
    ...BRIDGE,
    symbol: 'H_Ψ',
    en: 'Loss through a linear bridge',
    de: 'Verlust über eine linienförmige Wärmebrücke',
    expression: 'Ψ·l',
  },
  (psi: number, length: number) => psi * length,
);
const ofAll = total({
  ...BRIDGE,
  symbol: 'H_WB',
  en: 'Loss through thermal bridges',
  de: 'Wärmebrückenverlust',
  expression: 'ΣΨ·l',
});

/** Undefined where the document lists none. */
export function linearBridges(building: Building): Quantity | undefined {
  const bridges = items(child(child(building.whole, 'thermalBridges'), 'linear'));
  if (bridges.length === 0) return undefined;
  return ofAll(bridges.map((bridge) => ofBridge(given(bridge, 'psi'), given(bridge, 'length')).about(bridge.data.id)));
}
