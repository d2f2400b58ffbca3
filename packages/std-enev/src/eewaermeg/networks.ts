import { because, caveat, type Interpretation, type Quantity } from '@baubilanz/kernel';
import { networkMix, networkSources, type Generator, type Supply } from '@baubilanz/std-de/internal';
import { combination } from './quotas.js';
import type { Rating, Setting } from './setting.js';

export const networkQuota: Interpretation<'whole-demand' | 'by-source'> = {
  id: 'eewaermeg-network-quota',
  clause: 'EEWärmeG 2009 § 7 Nr. 3',
  options: ['whole-demand', 'by-source'],
  en: 'Before May 2011 the act names no quota for a heat network. It has to cover the whole demand, or counts by its source as it did later.',
  de: 'Vor Mai 2011 nennt das Gesetz keinen Anteil für ein Wärmenetz. Es muss den ganzen Bedarf decken oder zählt wie später nach seiner Quelle.',
};

const AS_LATER = caveat(
  'The network is rated as under the amended act',
  'Das Netz wird wie nach dem geänderten Gesetz bewertet',
  networkQuota.clause,
);

function countsBySource({ version, scope }: Setting): boolean {
  return version.networksBySource ?? scope.interpret(networkQuota) === 'by-source';
}

export function networkRating(setting: Setting, network: Generator): Rating {
  const { building, version, quotas } = setting;
  const { admitted, shares } = networkMix(building, network, version.networks);
  if (!countsBySource(setting))
    return { credits: [[combination.provided(admitted, combination.whole), quotas['heat network']]] };
  const quota = quotas['heat network, by its source'];
  return { credits: shares.map((share) => [share, version.networksBySource ? quota : because(quota, AS_LATER)]) };
}

/** A network that has to cover the whole demand does so where it is the only source, whatever is recovered. */
export function isSoleNetwork(setting: Setting): boolean {
  const { building, use } = setting;
  return (
    building.cooling.length === 0 &&
    use.deliveries.length > 0 &&
    use.deliveries.every(({ generator }) => generator.data.kind === 'district-heat') &&
    !countsBySource(setting)
  );
}

/** Why a shortfall may yet be none. */
export function networkDoubts(setting: Setting, supplies: readonly Supply[], sum: Quantity): Quantity[] {
  const { building, version, quotas, demand } = setting;
  if (!supplies.some(({ generator }) => generator.data.kind === 'district-heat') || !countsBySource(setting)) return [];
  return networkSources(building, version.networks, {
    supplies,
    demand,
    sum,
    quota: quotas['heat network, by its source'],
    lowest: [quotas['solar heat'], quotas.cogeneration],
  });
}
