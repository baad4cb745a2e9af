# Postgres, the server and any number of workers. See docs/running-a-server.md.
x-overtakt: &overtakt
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 30s
  read_only: true
  cap_drop: [ALL]
  environment:
    DATABASE_URL: postgresql://overtakt@postgres:5432/overtakt
    # Apart from the address, so that it may hold any character.
    PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    OVERTAKT_PUBLIC_URL: ${OVERTAKT_PUBLIC_URL:-}
  depends_on:
    postgres:
      condition: service_healthy

services:
  postgres:
    image: postgres:17-bookworm
    command: [postgres, -c, 'max_connections=${POSTGRES_CONNECTIONS:-300}']
    user: postgres
    restart: unless-stopped
    environment:
      POSTGRES_USER: overtakt
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD in .env}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, since the server that sets up a new volume answers on the socket too.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=overtakt]
      interval: 5s
      retries: 12

  # Both answer the image's health check on port 3000.
  server:
    <<: *overtakt
    command: [serve, --host=0.0.0.0, --no-worker]
    ports:
      - '${OVERTAKT_LISTEN:-127.0.0.1:3000}:3000'

  worker:
    <<: *overtakt
    command: [worker, --host=0.0.0.0, --port=3000]
    deploy:
      replicas: ${OVERTAKT_WORKERS:-1}

volumes:
  database:
