export const lightingFields = {};
