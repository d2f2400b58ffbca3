export const requirementsFields = {};
