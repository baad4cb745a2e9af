import { createHash } from 'node:crypto';
import type { RequestHandler } from 'express';

export function securityHeaders(publicUrl: string | undefined): RequestHandler {
  const headers = {
    'Cache-Control': 'no-store',
    'Cross-Origin-Opener-Policy': 'same-origin',
    'Cross-Origin-Resource-Policy': 'same-origin',
    'Referrer-Policy': 'same-origin',
    'X-Content-Type-Options': 'nosniff',
    'X-Frame-Options': 'DENY',
    ...(publicUrl?.startsWith('https:') && { 'Strict-Transport-Security': 'max-age=31536000' }),
  };
  return (_request, response, next) => {
    response.set(headers);
    next();
  };
}

/**
 * Lets a page load from this server alone, and run no inline script but those it was built with. The engine, which
 * checks scenarios and answers what-ifs in the browser, compiles WebAssembly; that allows no `eval` of JavaScript.
 */
export function contentSecurityPolicy(html: string): string {
  const hashes = [...html.matchAll(/<script[^>]*>([^]*?)<\/script>/g)]
    .flatMap(([, script]) => (script ? [script] : []))
    .map((script) => `'sha256-${createHash('sha256').update(script).digest('base64')}'`);
  return [
    "default-src 'self'",
    ["script-src 'self' 'wasm-unsafe-eval'", ...hashes].join(' '),
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "worker-src 'self' blob:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join('; ');
}

export function isLoopback(host: string): boolean {
  return /^((.+\.)?localhost|127(\.\d+){3}|::1|\[::1\])$/i.test(host);
}

/**
 * Any web page can point a name of its own at 127.0.0.1 and so reach a server that was meant for this machine
 * alone, perhaps before anyone has set it up. Such requests give themselves away by their Host header.
 */
export function localNamesOnly(publicUrl: string | undefined): RequestHandler {
  const publicName = publicUrl && new URL(publicUrl).hostname;
  return (request, response, next) => {
    if (!request.headers.host || isLoopback(request.hostname) || request.hostname === publicName) next();
    else
      response
        .status(421)
        .type('text')
        .send('This server does not go by that name. Start it with --public-url.\n');
  };
}
