# Two workers, Redis and Postgres. README.md says which variables to set.
name: snapcap

services:
  worker:
    build:
      context: ../..
      dockerfile: apps/worker/Dockerfile
    environment:
      SNAPCAP_REDIS_URL: redis://:${REDIS_PASSWORD:?make one with openssl rand -hex 16}@redis:6379
      SNAPCAP_POSTGRES_URL: postgres://snapcap:${POSTGRES_PASSWORD:?make one with openssl rand -hex 16}@postgres/snapcap
      SNAPCAP_STORE_KEY: ${SNAPCAP_STORE_KEY:?make one with openssl rand -base64 32}
      SNAPCAP_STORE_OLD_KEYS: ${SNAPCAP_STORE_OLD_KEYS:-}
    volumes:
      # The folder and not the file: an editor replaces the file, which a mount would not follow.
      - ${TENANTS_DIR:?the folder with tenants.json and the cookie files}:/tenants:ro
    depends_on:
      redis: { condition: service_healthy }
      postgres: { condition: service_healthy }
    deploy:
      replicas: 2
    read_only: true
    restart: unless-stopped
    # Longer than --grace-ms and the five seconds in which jobs are handed back.
    stop_grace_period: 20s

  redis:
    image: redis:7
    # A baseline moves once its events are on the queue, so the queue must survive a crash.
    command:
      - redis-server
      - --appendonly
      - "yes"
      - --appendfsync
      - always
      - --maxmemory-policy
      - noeviction
      - --requirepass
      - ${REDIS_PASSWORD:?}
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?}
    healthcheck:
      test: redis-cli ping | grep -q PONG
      interval: 5s
    # For the program that reads the events queue.
    ports:
      - 127.0.0.1:${REDIS_PORT:-6379}:6379
    volumes:
      - redis:/data
    restart: unless-stopped

  postgres:
    image: postgres:15
    environment:
      POSTGRES_USER: snapcap
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
    healthcheck:
      test: pg_isready --host 127.0.0.1 --username snapcap
      interval: 5s
      start_period: 30s
    volumes:
      - postgres:/var/lib/postgresql/data
    restart: unless-stopped

volumes:
  redis:
  postgres:
