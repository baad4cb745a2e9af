/** Stored with each run. The same version, scenario and seed always give the same numbers. */
export const ENGINE_VERSION = '1.0.0';
