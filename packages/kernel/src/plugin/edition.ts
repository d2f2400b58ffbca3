import type { Edition, Plugin } from './plugin.js';

type Packaging = Omit<Plugin, 'id' | 'editions' | 'provides'>;

/** An edition and the plugin that carries it, in one. */
export type EditionDefinition = Omit<Edition, 'parent'> & Packaging;

/** What differs from the parent. Country and methods, refused ones too, are inherited unless given. */
export type Amendment = Omit<EditionDefinition, 'country' | 'methods'> & Partial<Pick<Edition, 'country' | 'methods'>>;

export interface EditionPlugin extends Plugin {
  /** A new edition that inherits everything it does not state. */
  amend(amendment: Amendment): EditionPlugin;
}

function toPlugin(definition: EditionDefinition, parent: string | undefined): EditionPlugin {
  const {
    title,
    country,
    validity,
    methods,
    refusedMethods,
    confirmedUntil,
    provides,
    repeals,
    regimes,
    omits,
    ...packaging
  } = definition;
  const plugin: EditionPlugin = {
    ...packaging,
    editions: [
      {
        id: definition.id,
        title,
        country,
        validity,
        methods,
        refusedMethods,
        confirmedUntil,
        provides,
        repeals,
        regimes,
        omits,
        parent,
      },
    ],
    amend: (amendment) =>
      toPlugin(
        { country, methods, refusedMethods, ...amendment, brings: [plugin, ...(amendment.brings ?? [])] },
        definition.id,
      ),
  };
  return plugin;
}

export function defineEdition(definition: EditionDefinition): EditionPlugin {
  return toPlugin(definition, undefined);
}
