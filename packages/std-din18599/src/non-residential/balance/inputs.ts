export const balanceFields = {};
