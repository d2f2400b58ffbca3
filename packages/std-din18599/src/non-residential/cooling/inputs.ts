export const coolingFields = {};
