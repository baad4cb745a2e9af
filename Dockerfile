FROM node:20-bookworm-slim AS build
WORKDIR /source
COPY . .
RUN npm run build
# Only what runs, at the locked versions. A container uses DATABASE_URL, so the embedded Postgres stays behind.
RUN mkdir /app \
 && cp -r --parents package.json package-lock.json bin dist prisma apps/web/out /app \
 && cd /app \
 && npm pkg delete workspaces devDependencies scripts \
 && npm install --omit=dev --omit=optional --omit=peer --ignore-scripts

FROM node:20-bookworm-slim
ENV NODE_ENV=production PORT=3000
COPY --from=build /app /app
RUN ln -s /app/bin/overtakt.js /usr/local/bin/overtakt
USER node
WORKDIR /home/node
EXPOSE 3000
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s \
  CMD ["node", "-e", "fetch('http://127.0.0.1:3000/healthz').then((r) => process.exit(r.ok ? 0 : 1), () => process.exit(1))"]
ENTRYPOINT ["overtakt"]
CMD ["serve", "--host", "0.0.0.0"]
