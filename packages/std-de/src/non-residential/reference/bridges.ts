import { child, formula, given, provide, replaced, total, type Building, type Notice } from '@baubilanz/kernel';
import { isDwelling } from '@baubilanz/std-din4108/internal';
import { envelopeLosses, usedZones } from '@baubilanz/std-din18599/internal';
import { elements, losesHeat, strayKeys, type Element } from '@baubilanz/std-iso/internal';
import { referenceInputs } from './inputs.js';

/** The elements that lose heat, by the id of their zone. */
export function envelopesOf(all: readonly Element[]): Map<string, Element[]> {
  const byZone = new Map<string, Element[]>();
  for (const element of all.filter(losesHeat)) {
    const { id } = element.surface.zone.data;
    if (!byZone.get(id)?.push(element)) byZone.set(id, [element]);
  }
  return byZone;
}

const RULE = { clause: 'DIN V 18599-2, transmission', evidence: 'secondary' } as const;
const areaOf = total({ ...RULE, symbol: 'A', unit: 'm²', en: 'Envelope of the zone', de: 'Hüllfläche der Zone' });
const withSurcharge = formula(
  {
    ...RULE,
    symbol: 'H_T',
    unit: 'W/K',
    en: 'Transmission coefficient with the zone’s own surcharge',
    de: 'Transmissionswärmetransferkoeffizient mit dem Zuschlag der Zone',
    expression: 'H_T + ΔU_WB·A',
  },
  (loss: number, surcharge: number, area: number) => loss + surcharge * area,
);

/** The reference table gives warm zones, cool zones and curtain walls different surcharges. */
export const bridgesByZone = provide(
  envelopeLosses,
  { common: replaced(envelopeLosses), usedZones, elements },
  ({ common, ...needs }, { building }) => {
    const stated = child(referenceInputs(building), 'zoneBridgeSurcharges');
    if (!stated.data) return common;
    const envelopes = envelopesOf(needs.elements);
    return common.map((loss, index) => {
      const id = needs.usedZones[index]?.id ?? '';
      const own = envelopes.get(id);
      return own && Object.hasOwn(stated.data ?? {}, id)
        ? withSurcharge(loss, given(stated, id), areaOf(own.map(({ area }) => area))).about(id)
        : loss;
    });
  },
);

export function bridgeFaults(building: Building): Notice[] {
  return strayKeys(child(referenceInputs(building), 'zoneBridgeSurcharges'), () =>
    building.zones.filter((zone) => !isDwelling(zone)).map(({ data }) => data.id),
  );
}
