import { Refusal } from '../diagnostics/errors.js';
import { message, type Label } from '../diagnostics/message.js';

export const malformed = message('error', 'plugin-malformed', (plugin: string, fault: string) => ({
  en: `The plugin "${plugin}" is malformed: ${fault}`,
  de: `Das Plugin „${plugin}“ ist fehlerhaft aufgebaut: ${fault}`,
}));

export const twoVersions = message(
  'error',
  'plugin-version-clash',
  (plugin: string, first: string, second: string) => ({
    en: `The plugin "${plugin}" is loaded twice: as ${first} and as ${second}.`,
    de: `Das Plugin „${plugin}“ ist zweimal geladen: als ${first} und als ${second}.`,
  }),
);

export const wrongVersion = message(
  'error',
  'plugin-version-clash',
  (plugin: string, needed: string, range: string, found: string) => ({
    en: `The plugin "${plugin}" requires "${needed}" ${range}, but ${found} is loaded.`,
    de: `Das Plugin „${plugin}“ verlangt „${needed}“ ${range}, geladen ist aber ${found}.`,
  }),
);

export const missingRequirement = message('error', 'plugin-missing-requirement', (plugin: string, needed: string) => ({
  en: `The plugin "${plugin}" requires "${needed}", which no loaded plugin provides.`,
  de: `Das Plugin „${plugin}“ verlangt „${needed}“, das kein geladenes Plugin bereitstellt.`,
}));

export const cycle = message('error', 'plugin-cycle', (members: readonly string[]) => ({
  en: `These need each other in a circle: ${members.join(' → ')}.`,
  de: `Diese brauchen einander im Kreis: ${members.join(' → ')}.`,
}));

export const duplicate = message('error', 'plugin-duplicate', (name: string, first: string, second: string) => ({
  en: `"${name}" is registered twice: by the plugin "${first}" and by the plugin "${second}".`,
  de: `„${name}“ ist zweimal registriert: vom Plugin „${first}“ und vom Plugin „${second}“.`,
}));

export const unknownName = message('error', 'plugin-unknown-name', (plugin: string, name: string, help: Label) => ({
  en: `The plugin "${plugin}" refers to "${name}", which does not exist. ${help.en}`,
  de: `Das Plugin „${plugin}“ verweist auf „${name}“, das es nicht gibt. ${help.de}`,
}));

const failed = message('error', 'plugin-failed', (plugin: string, step: string, cause: string) => ({
  en: `The plugin "${plugin}" failed in "${step}": ${cause}`,
  de: `Das Plugin „${plugin}“ ist in „${step}“ gescheitert: ${cause}`,
}));

/** Names the plugin in whatever its code threw. A fault that names its cause already passes unchanged. */
export function blame(plugin: string, step: string, error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  return new Refusal([failed('', plugin, step, error instanceof Error ? error.message : String(error))], {
    cause: error,
  });
}
