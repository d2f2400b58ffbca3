import { check, gap, holds, message, type Binding, type Label } from '@baubilanz/kernel';
import { referenceArea } from '@baubilanz/std-iso';
import type { Law } from '../law.js';

interface Open extends Label {
  readonly id: string;
  readonly clause: string;
  /** For each kind of project that it binds, the reference area in m² above which it does. */
  readonly above: Partial<Record<'new' | 'renovation' | 'extension' | 'existing', number>>;
}

const reason = message('info', 'not-assessed', () => ({
  en: 'This version does not assess it; it needs a proof of its own.',
  de: 'Diese Version prüft das nicht; es ist gesondert nachzuweisen.',
}));

/** Named in the result, so that nobody takes a pass for more than it is. */
function notAssessed(id: string, requirements: readonly Open[]): Binding {
  return check(id, { referenceArea }, ({ referenceArea: { value: area = Infinity } }, { building }) =>
    requirements
      .filter(({ above }) => area > (above[building.project.data?.kind ?? 'new'] ?? Infinity))
      .map((open) =>
        holds(
          { id: open.id, en: open.en, de: open.de, clause: open.clause, unit: '', decisive: false },
          gap(reason('')),
        ),
      ),
  );
}

export function openRequirements({ name, upkeep, extension }: Law): Binding {
  const summer = { id: 'summerProtection', en: 'Summer protection', de: 'Sommerlicher Wärmeschutz' };
  return notAssessed('geg.notAssessed', [
    {
      id: 'minimumResistance',
      en: 'Minimum insulation',
      de: 'Mindestwärmeschutz',
      clause: `${name} § 11`,
      above: { new: 0 },
    },
    { id: 'thermalBridges', en: 'Thermal bridges', de: 'Wärmebrücken', clause: `${name} § 12`, above: { new: 0 } },
    {
      id: 'jointsAndAirChange',
      en: 'Joints and air change',
      de: 'Fugen und Mindestluftwechsel',
      clause: `${name} § 13`,
      above: { new: 0 },
    },
    { ...summer, clause: `${name} § 14`, above: { new: 0 } },
    { ...summer, clause: `${extension} (2)`, above: { extension: 50 } },
    {
      id: 'noDeterioration',
      en: 'No loss of energy quality',
      de: 'Aufrechterhaltung der energetischen Qualität',
      clause: `${upkeep} (1)`,
      above: { renovation: 0 },
    },
    {
      id: 'plantRules',
      en: 'Controls, pumps and fans',
      de: 'Regelung, Pumpen und Ventilatoren',
      clause: `${name} §§ 61 bis 68`,
      above: { new: 0, renovation: 0, extension: 0 },
    },
  ]);
}

export function solarReadiness({ name }: Law): Binding {
  return notAssessed('geg.solarDesign', [
    {
      id: 'solarDesign',
      en: 'Design for solar energy',
      de: 'Solarenergie in Gebäuden',
      clause: `${name} § 106 (1)`,
      above: { new: 0 },
    },
  ]);
}
