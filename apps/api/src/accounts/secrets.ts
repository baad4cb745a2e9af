import { createHash, randomBytes } from 'node:crypto';

export const newSecret = (bytes = 32) => randomBytes(bytes).toString('base64url');

/** A fast hash is enough for a long random secret, and lets it be looked up. */
export const hashSecret = (secret: string) => createHash('sha256').update(secret).digest('hex');
