# From the repository's root: docker build -f apps/worker/Dockerfile .
FROM node:22-slim AS build
RUN npm install --global pnpm@10.34.10
WORKDIR /repo
COPY . .
RUN pnpm install --frozen-lockfile \
  && pnpm exec turbo run build --filter=@snapcap/worker... \
  && pnpm --filter=@snapcap/worker deploy --legacy --prod /app

FROM node:22-slim
WORKDIR /app
COPY --from=build /app .
USER node
# No shell or npm in between, so that SIGTERM reaches the worker.
ENTRYPOINT ["node", "dist/main.js"]
CMD ["/tenants/tenants.json"]
