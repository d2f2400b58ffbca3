export const heatFields = {};
