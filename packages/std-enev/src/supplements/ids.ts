/** The plugin id of each supplement, by the name under which it is exported. */
export const SUPPLEMENT_IDS = {
  detailedEnvelope: 'std-enev/detailed-envelope',
  heatingPeriod: 'std-enev/heating-period',
  din18599Dwellings: 'std-enev/din18599',
  buildingWorks: 'std-enev/works',
  buildingPhysics: 'std-enev/physics',
  existingBuildings: 'std-enev/existing-buildings',
  renewableHeat: 'std-enev/renewable-heat',
  nonResidential: 'std-enev/non-residential',
} as const;

export type SupplementName = keyof typeof SUPPLEMENT_IDS;
