export { CAUSE_GROUPS, DEFAULT_GROUP } from './cause-groups.js';
export { IMPORT_LIMITS } from './limits.js';
export * from './types.js';
