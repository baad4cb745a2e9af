import type { IncomingMessage } from 'node:http';

/**
 * Whether a browser made this request for a page of another site, and so may have sent the cookie unasked.
 * Another port of the same host counts as another site, though `SameSite` cookies do not see it so.
 */
export function isCrossSite({ headers }: IncomingMessage, publicUrl: string | undefined): boolean {
  if (headers.origin === undefined)
    return ['cross-site', 'same-site'].includes(headers['sec-fetch-site'] ?? '');
  if (!URL.canParse(headers.origin)) return true;
  const { origin, host } = new URL(headers.origin);
  return host !== headers.host && !(publicUrl && origin === new URL(publicUrl).origin);
}
