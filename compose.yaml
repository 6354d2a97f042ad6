services:
  lanternfall:
    build: .
    restart: unless-stopped
    ports: ["2567:2567"]
    volumes: ["saves:/data"]
    logging:
      driver: local

volumes:
  saves:
