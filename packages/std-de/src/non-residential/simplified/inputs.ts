export const simplifiedFields = {};
