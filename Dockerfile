FROM node:24-slim AS build
WORKDIR /source
COPY . .
RUN npx --yes pnpm install --frozen-lockfile

# The build has no dependencies, so the image is Node and one folder.
FROM node:24-slim
COPY --from=build /source/dist /app/dist
COPY --from=build /source/package.json /source/LICENSE /app/
RUN ln -s /app/dist/cli.js /usr/local/bin/lanternfall && install -d -o node -g node /data
USER node
ENV LANTERNFALL_DATA=/data PORT=2567
VOLUME /data
EXPOSE 2567
HEALTHCHECK CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.LANTERNFALL_PORT || process.env.PORT}/healthz`).then((r) => process.exit(r.ok ? 0 : 1), () => process.exit(1))"]
ENTRYPOINT ["lanternfall"]
