export { exportTaskTable } from './export/task-table.js';
export { importFiles } from './import-files.js';
export { previewFiles } from './preview.js';
export { ImportRefused } from './refusal.js';
export * from './vocabulary.js';
