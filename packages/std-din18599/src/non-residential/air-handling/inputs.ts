export const airHandlingFields = {};
