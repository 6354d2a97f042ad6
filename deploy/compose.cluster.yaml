# Three processes with Redis, PostgreSQL and nginx:
#   SITE=games.example.org DATABASE_PASSWORD=… docker compose -f deploy/compose.cluster.yaml up -d
x-game: &game
  build: ..
  restart: unless-stopped
  # In nginx's network, so that nginx-cluster.conf finds them on 127.0.0.1.
  network_mode: service:nginx
  depends_on: [nginx, redis, postgres]

x-settings: &settings
  LANTERNFALL_HOST: 127.0.0.1
  LANTERNFALL_REDIS: redis://redis:6379
  LANTERNFALL_DATABASE: postgres://lanternfall:${DATABASE_PASSWORD:?}@postgres/lanternfall
  LANTERNFALL_TRUST_PROXY: "1"

services:
  p1:
    <<: *game
    environment: { <<: *settings, PORT: "2601", LANTERNFALL_PUBLIC_ADDRESS: "${SITE:?}/p1" }
  p2:
    <<: *game
    environment: { <<: *settings, PORT: "2602", LANTERNFALL_PUBLIC_ADDRESS: "${SITE:?}/p2" }
  p3:
    <<: *game
    environment: { <<: *settings, PORT: "2603", LANTERNFALL_PUBLIC_ADDRESS: "${SITE:?}/p3" }
  nginx:
    image: nginx:stable
    restart: unless-stopped
    ports: ["80:80"]
    volumes: ["./nginx-cluster.conf:/etc/nginx/conf.d/default.conf:ro"]
  redis:
    image: redis:7
    restart: unless-stopped
  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: lanternfall
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?}
    volumes: ["postgres:/var/lib/postgresql/data"]

volumes:
  postgres:
