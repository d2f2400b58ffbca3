import { message, type Building, type Notice, type Tap } from '@baubilanz/kernel';
import { hint } from '@baubilanz/kernel/internal';
import { declarationsOf } from './declared.js';

// A condensing boiler gives at most 1.11 times the net calorific value.
const LEAST_WITHOUT_AMBIENT_HEAT = 0.9;

const unknownGenerator = message('error', 'unknown-id', (id: string, service: string, known: readonly string[]) => ({
  en: `No network of systems.${service} lists a generator "${id}". ${hint(id, known).en}`,
  de: `Kein Netz in systems.${service} nennt einen Erzeuger „${id}“. ${hint(id, known).de}`,
}));
const tooGood = message('error', 'implausible-expenditure', () => ({
  en: 'Only a heat pump can have an expenditure factor below 0.9. The factor is final energy over heat, not an efficiency.',
  de: 'Nur eine Wärmepumpe kann eine Aufwandszahl unter 0,9 haben. Sie ist Endenergie je Wärme, kein Wirkungsgrad.',
}));
const notFor = message('error', 'key-does-not-apply', (kind: string) => ({
  en: `No expenditure factor can be declared for the kind ${kind}. State its share, or its efficiency.`,
  de: `Für die Art ${kind} lässt sich keine Aufwandszahl angeben. Nennen Sie den Deckungsanteil oder den Nutzungsgrad.`,
}));
const withoutFactor = message('error', 'incomplete', () => ({
  en: 'With "finalEnergy", "expenditureFactor" must be given too.',
  de: 'Zu „finalEnergy“ muss auch „expenditureFactor“ angegeben sein.',
}));

function faultsOf(building: Building): Notice[] {
  const { data, path } = declarationsOf(building);
  if (!data) return [];
  const faults = data.finalEnergy && data.expenditureFactor === undefined ? [withoutFactor(`${path}.finalEnergy`)] : [];
  for (const service of ['heating', 'hotWater'] as const) {
    const listed = building[service].flatMap(({ generators }) => generators.map((generator) => generator.data));
    for (const [id, { [service]: declared }] of Object.entries(data.generators ?? {})) {
      if (!declared) continue;
      const at = `${path}.generators.${id}.${service}`;
      const kind = listed.find((generator) => generator.id === id)?.kind;
      const factor = declared.expenditureFactor;
      if (!kind)
        faults.push(
          unknownGenerator(
            at,
            id,
            service,
            listed.map((generator) => generator.id),
          ),
        );
      else if (factor === undefined || kind === 'heat-pump') continue;
      else if (kind === 'solar-thermal' || kind === 'chp') faults.push(notFor(`${at}.expenditureFactor`, kind));
      else if (factor < LEAST_WITHOUT_AMBIENT_HEAT) faults.push(tooGood(`${at}.expenditureFactor`));
    }
  }
  return faults;
}

export const declarationsHold: Tap<readonly Notice[]> = {
  run: (faults, { building }) => [...faults, ...faultsOf(building)],
};
