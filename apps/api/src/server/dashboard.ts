import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import express, { type Response, Router } from 'express';
import { contentSecurityPolicy } from './security.js';

interface Page {
  html: string;
  policy: string;
}

/** Serves Next's static export: `run.html` at `/run`, and so on. */
export function dashboardRoutes(folder: string): Router {
  const pages = readPages(folder);
  const send = (response: Response, { html, policy }: Page) =>
    response.set({ 'Content-Security-Policy': policy, 'Cache-Control': 'no-cache' }).send(html);

  return Router()
    .get('/{*path}', (request, response, next) => {
      const page = pages.get(request.path.replace(/(\/|\.html)$/, '') || '/index');
      if (page) send(response, page);
      else next();
    })
    .use(
      express.static(folder, {
        index: false,
        redirect: false,
        // Next names these files by their content.
        setHeaders: (response, file) => {
          const lasting = file.startsWith(join(folder, '_next', 'static'));
          response.setHeader('Cache-Control', lasting ? 'public, max-age=31536000, immutable' : 'no-cache');
        },
      }),
    )
    .use((_request, response) => {
      const notFound = pages.get('/404');
      if (notFound) send(response.status(404), notFound);
      else response.status(404).type('text').send('The dashboard has not been built. Run "npm run build".\n');
    });
}

function readPages(folder: string): Map<string, Page> {
  const files = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: 'utf8' }) : [];
  return new Map(
    files
      .filter((file) => file.endsWith('.html'))
      .map((file) => {
        const html = readFileSync(join(folder, file), 'utf8');
        const path = `/${file.slice(0, -'.html'.length).replaceAll(sep, '/')}`;
        return [path, { html, policy: contentSecurityPolicy(html) }];
      }),
  );
}
