# The services apart, with a virtual robot. See docs/operations.md.
name: openguide

x-guarded: &guarded
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  restart: unless-stopped
  logging: {driver: local}

x-service: &service
  <<: *guarded
  image: openguide:0.1.0
  pull_policy: never
  init: true
  stop_grace_period: 30s
  depends_on:
    secrets: {condition: service_completed_successfully}

x-settings: &settings
  OPENGUIDE_LISTEN_ADDRESS: 0.0.0.0
  OPENGUIDE_LINK_SECRET_FILE: /secrets/link/value
  OPENGUIDE_LINK_NLU: http://nlu:8081
  OPENGUIDE_LINK_MAPPING: http://mapping:8082
  OPENGUIDE_LINK_PLANNER: http://planner:8083
  OPENGUIDE_LINK_GATEWAYS: http://gateway:8084
  OPENGUIDE_METRICS_TOKEN_FILE: /secrets/metrics/value
  # For a real robot, give its address, call its home something else and remove the simulation.
  OPENGUIDE_FLEET_ROBOTS_0_HOME: family-house
  OPENGUIDE_FLEET_ROBOTS_0_ADDRESS: ws://robot:9090
  OPENGUIDE_FLEET_ROBOTS_0_SIMULATION: family-house

x-stored: &stored
  <<: *settings
  OPENGUIDE_DATABASE_URL: jdbc:postgresql://database:5432/openguide
  OPENGUIDE_DATABASE_PASSWORD_FILE: /secrets/database/value

x-check: &check
  interval: 30s
  timeout: 20s
  start_period: 120s

x-after-database: &after-database
  database: {condition: service_healthy}

services:
  # Builds the image, and makes each secret on the first start.
  secrets:
    <<: *guarded
    image: openguide:0.1.0
    build: {context: ., dockerfile: infra/Dockerfile}
    pull_policy: build
    restart: "no"
    network_mode: none
    entrypoint:
      - bash
      - -ceuo
      - pipefail
      - |
        for folder in /secrets/*; do
          [ -s "$$folder/value" ] || od -An -N32 -tx1 /dev/urandom | tr -d ' \n' >"$$folder/value"
        done
    volumes:
      - link-secret:/secrets/link
      - database-secret:/secrets/database
      - metrics-secret:/secrets/metrics
      - grafana-secret:/secrets/grafana

  database:
    <<: *guarded
    image: postgres:18
    user: postgres
    environment:
      POSTGRES_USER: openguide
      POSTGRES_PASSWORD_FILE: /secrets/database/value
    volumes: ["database:/var/lib/postgresql", "database-secret:/secrets/database:ro"]
    depends_on:
      secrets: {condition: service_completed_successfully}
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, openguide]
      interval: 5s
      start_period: 60s

  api:
    <<: *service
    command: [serve, api]
    environment:
      <<: *stored
      OPENGUIDE_LISTEN_PUBLIC_URL: http://127.0.0.1:8080
    ports: ["127.0.0.1:8080:8080"]
    volumes:
      - &link link-secret:/secrets/link:ro
      - &metrics metrics-secret:/secrets/metrics:ro
      - &password database-secret:/secrets/database:ro
    depends_on: *after-database
    healthcheck: {<<: *check, test: [CMD, openguide, serve, api, --check]}

  nlu:
    <<: *service
    command: [serve, nlu]
    environment: *settings
    volumes: [*link, *metrics, "models:/models"]
    healthcheck: {<<: *check, test: [CMD, openguide, serve, nlu, --check]}

  mapping:
    <<: *service
    command: [serve, mapping]
    environment: *stored
    volumes: [*link, *metrics, *password, "models:/models", "taught:/data"]
    depends_on: *after-database
    healthcheck: {<<: *check, test: [CMD, openguide, serve, mapping, --check]}

  planner:
    <<: *service
    command: [serve, planner]
    environment: *settings
    volumes: [*link, *metrics]
    healthcheck: {<<: *check, test: [CMD, openguide, serve, planner, --check]}

  gateway:
    <<: *service
    command: [serve, gateway]
    environment: *stored
    volumes: [*link, *metrics, *password]
    depends_on: *after-database
    healthcheck: {<<: *check, test: [CMD, openguide, serve, gateway, --check]}

  robot:
    <<: *service
    command: [serve, robot]
    environment:
      OPENGUIDE_LISTEN_ADDRESS: 0.0.0.0
      OPENGUIDE_SIMULATOR_HOME: family-house
    healthcheck: {<<: *check, test: [CMD, openguide, serve, robot, --check]}

  prometheus:
    <<: *guarded
    profiles: [monitoring]
    image: prom/prometheus:v3.5.0
    user: nobody
    volumes: [*metrics, "./infra/monitoring:/etc/prometheus:ro", "prometheus:/prometheus"]
    depends_on:
      secrets: {condition: service_completed_successfully}
    healthcheck: {<<: *check, test: [CMD, wget, --quiet, --spider, "http://127.0.0.1:9090/-/ready"]}

  grafana:
    <<: *guarded
    profiles: [monitoring]
    image: grafana/grafana:12.1.0
    user: "472"
    environment:
      GF_SECURITY_ADMIN_PASSWORD__FILE: /secrets/grafana/value
      GF_ANALYTICS_REPORTING_ENABLED: "false"
      GF_ANALYTICS_CHECK_FOR_UPDATES: "false"
      GF_ANALYTICS_CHECK_FOR_PLUGIN_UPDATES: "false"
      GF_NEWS_NEWS_FEED_ENABLED: "false"
      GF_PLUGINS_PREINSTALL_DISABLED: "true"
      GF_SECURITY_DISABLE_GRAVATAR: "true"
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/openguide/dashboard.json
    ports: ["127.0.0.1:3000:3000"]
    volumes:
      - grafana-secret:/secrets/grafana:ro
      - ./infra/monitoring:/etc/openguide:ro
      - ./infra/monitoring/grafana-source.yml:/etc/grafana/provisioning/datasources/openguide.yml:ro
    depends_on:
      secrets: {condition: service_completed_successfully}
    healthcheck: {<<: *check, test: [CMD, wget, --quiet, --spider, "http://127.0.0.1:3000/api/health"]}

volumes:
  database:
  taught:
  models:
  prometheus:
  link-secret:
  database-secret:
  metrics-secret:
  grafana-secret:
