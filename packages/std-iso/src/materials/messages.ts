import { message, type Label } from '@baubilanz/kernel';

export const unknownMaterial = message('error', 'unknown-material', (id: string, near: readonly string[]) => {
  const close = (en: string, de: string): Label => (near.length > 0 ? { en, de } : { en: '', de: '' });
  const help = close(` Nearest: ${near.join(', ')}.`, ` Am nächsten: ${near.join(', ')}.`);
  return {
    en: `No material has the id "${id}".${help.en} The command "materials" searches the catalogue.`,
    de: `Kein Baustoff heißt „${id}“.${help.de} Der Befehl „materials“ durchsucht den Katalog.`,
  };
});
export const listedTwice = message('error', 'duplicate-id', (id: string) => ({
  en: `Another own material has the id "${id}".`,
  de: `Ein anderer eigener Baustoff heißt schon „${id}“.`,
}));
export const noRange = message('error', 'invalid-value', () => ({
  en: '"greatestVapourResistanceFactor" needs a "vapourResistanceFactor" that is not above it.',
  de: '„greatestVapourResistanceFactor“ braucht einen „vapourResistanceFactor“, der nicht größer ist.',
}));
export const filesNotRead = message('error', 'unreadable-file', () => ({
  en: 'Only the command reads files. Put their entries under "materials".',
  de: 'Nur der Befehl liest Dateien. Tragen Sie ihre Einträge unter „materials“ ein.',
}));
export { conflicting } from '@baubilanz/kernel/internal';
export const withoutTarget = message('warning', 'no-effect', (key: string) => ({
  en: `"${key}" has no effect without the "targetU" of a single component.`,
  de: `„${key}“ bleibt ohne das „targetU“ eines einzelnen Bauteils ohne Wirkung.`,
}));
export const markedTwice = message('error', 'conflicting-keys', () => ({
  en: 'Only one layer can be "adjustable".',
  de: 'Nur eine Schicht kann „adjustable“ sein.',
}));
export const notAdjustable = message('error', 'key-does-not-apply', () => ({
  en: 'An adjustable layer needs a conductivity, and must lie inside any ventilated cavity.',
  de: 'Eine veränderliche Schicht braucht eine Wärmeleitfähigkeit und muss innerhalb jeder belüfteten Luftschicht liegen.',
}));
export const outOfReach = message('warning', 'target-out-of-reach', (thickness: number, u: number) => ({
  en: `The target is out of reach: ${thickness} m of this insulation give U = ${u.toFixed(3)} W/(m²·K).`,
  de: `Das Ziel ist nicht erreichbar: ${thickness.toLocaleString('de')} m dieser Dämmung ergeben U = ${u.toFixed(3).replace('.', ',')} W/(m²·K).`,
}));
export const withoutPrice = message('warning', 'missing-input', () => ({
  en: 'The cost needs "pricePerArea" or "pricePerVolume" here too; 0 leaves it out.',
  de: 'Für die Kosten fehlt hier „pricePerArea“ oder „pricePerVolume“; 0 lässt die Schicht außer Ansatz.',
}));
