export const useFields = {};
