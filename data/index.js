export const datasetsUrl = import.meta.url;
