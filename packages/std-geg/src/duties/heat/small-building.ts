import { blockedBy, gap, holds, message, notApplicable, provide, token } from '@baubilanz/kernel';
import type { Finding, Token } from '@baubilanz/kernel';
import { isNew, judgeAgainst } from '@baubilanz/std-de/internal';
import { elements, losesHeat, referenceArea } from '@baubilanz/std-iso/internal';
import { componentU, componentRules } from '../../checks/components.js';
import { isSmall } from '../../checks/new-building.js';

/** How the elements of a small new building stand to Anlage 7. Empty for any other building. */
export const smallBuildingProof: Token<readonly Finding[]> = token('geg.smallBuildingProof');

export const smallBuilding = provide(
  smallBuildingProof,
  { isSmall, area: referenceArea, elements, limits: componentRules },
  ({ area, ...needs }, { building }) =>
    isNew(building) && area.value !== undefined && needs.isSmall(area.value)
      ? needs.elements
          .filter(losesHeat)
          .map((element) => judgeAgainst(needs.limits, componentU('§ 104'), element, building))
      : [],
);

const deemed = message('info', 'not-applicable', () => ({
  en: 'A small building that keeps the limits of Anlage 7 is deemed to meet this duty (§ 104).',
  de: 'Bei einem kleinen Gebäude, das die Höchstwerte der Anlage 7 einhält, gilt diese Pflicht als erfüllt (§ 104).',
}));
const contested = message('info', 'not-assessed', () => ({
  en: 'GEG 2024 § 104 deems § 10 (2) met for this small building, but does not say whether § 71 still binds its plant.',
  de: 'Nach GEG 2024 § 104 gilt § 10 (2) bei diesem kleinen Gebäude als erfüllt. Ob § 71 seine Anlage trotzdem bindet, sagt das Gesetz nicht.',
}));

/**
 * § 104 deems § 10 (2) met, and with it the renewable heat. Where the duty `standsAlone`, binding every plant apart
 * from § 10, a miss is left open instead.
 */
export function unlessSmall(proof: readonly Finding[], findings: Finding[], { standsAlone = false } = {}): Finding[] {
  if (proof.length === 0 || proof.some(({ verdict }) => verdict === 'fail')) return findings;
  const open = proof
    .filter(({ verdict }) => verdict === 'undetermined')
    .flatMap(({ actual, limit }) => [actual ?? [], limit ?? []].flat());
  return findings.map((finding) => {
    const { requirement, verdict } = finding;
    if (verdict === 'pass' || verdict === 'not-applicable') return finding;
    if (open.length === 0 && !standsAlone) return notApplicable(requirement, deemed('zones'));
    if (verdict === 'undetermined') return finding;
    return holds(requirement, open.length > 0 ? blockedBy(...open) : gap(contested('zones')));
  });
}
