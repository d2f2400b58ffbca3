export const referenceFields = {};
