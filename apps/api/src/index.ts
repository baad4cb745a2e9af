export { restoreBackup } from './database/backup/restore.js';
export { writeBackup } from './database/backup/write.js';
export { type DatabaseLocation, hasDatabase, openDatabase, reachDatabase } from './database/open.js';
export { Refusal } from './refusal.js';
export { createLogger } from './server/logger.js';
export { serve, type Service, work } from './server/services.js';
