# UNTESTED: no container engine has run this file; `docker compose config` accepts it. docs/cluster.md says what it needs beside it.
name: hallmonitor

x-hallmonitor: &hallmonitor
  build: {context: .., dockerfile: deploy/Dockerfile}
  restart: unless-stopped
  stop_grace_period: 1m
  volumes: [./servers.yaml:/data/servers.yaml:ro]
  secrets: [postgres-password]
  networks: [inside]
  environment:
    HALLMONITOR_BROKER_PASSWORD: ${BROKER_PASSWORD:?the password of the user cloud in secrets/mosquitto-passwords}
    HALLMONITOR_SMTP_PASSWORD: ${SMTP_PASSWORD:?the password at the mail server}
  depends_on:
    postgres: {condition: service_healthy}
    influxdb: {condition: service_started}

services:
  web:
    <<: *hallmonitor
    command: >-
      serve --roles web --log-format json --urls http://0.0.0.0:5080 --proxy 172.28.0.0/24
      --public-url ${PUBLIC_URL:?like https://halls.example.org} --smtp ${SMTP_URL:?like smtps://alarms%40example.org@mail.example.org:465}

  ingest:
    <<: *hallmonitor
    command: serve --roles ingest --log-format json --broker mqtt://cloud@mosquitto:1883
    deploy: {replicas: 2}

  worker:
    <<: *hallmonitor
    command: serve --roles worker --log-format json --smtp ${SMTP_URL}
    deploy: {replicas: 2}

  proxy:
    image: nginx:stable
    restart: unless-stopped
    ports: ["443:443"]
    volumes: [./nginx.conf:/etc/nginx/conf.d/default.conf:ro]
    secrets: [fullchain.pem, privkey.pem]
    networks: [inside]
    # nginx looks up the name once, and a new container may have another address.
    depends_on: {web: {condition: service_started, restart: true}}

  mosquitto:
    image: eclipse-mosquitto:2
    restart: unless-stopped
    ports: ["8883:8883"]
    volumes:
      - ./mosquitto.conf:/mosquitto/config/mosquitto.conf:ro
      - ../firmware-configs/mosquitto.acl:/mosquitto/config/mosquitto.acl:ro
      - mosquitto:/mosquitto/data
    secrets: [fullchain.pem, privkey.pem, mosquitto-passwords]
    networks: [inside]

  postgres:
    image: postgres:15
    restart: unless-stopped
    command: postgres -c max_connections=300
    environment: {POSTGRES_USER: hallmonitor, POSTGRES_PASSWORD_FILE: /run/secrets/postgres-password}
    volumes: [postgres:/var/lib/postgresql/data]
    secrets: [postgres-password]
    networks: [inside]
    healthcheck: {test: pg_isready -h 127.0.0.1 -U hallmonitor, interval: 5s, retries: 30}

  influxdb:
    image: influxdb:1.8
    restart: unless-stopped
    environment: {INFLUXDB_REPORTING_DISABLED: "true", INFLUXDB_DATA_QUERY_LOG_ENABLED: "false", INFLUXDB_HTTP_LOG_ENABLED: "false"}
    volumes: [influxdb:/var/lib/influxdb]
    networks: [inside]

networks:
  inside:
    ipam: {config: [{subnet: 172.28.0.0/24}]}

volumes: {postgres: {}, influxdb: {}, mosquitto: {}}

secrets:
  postgres-password: {file: ./secrets/postgres-password}
  mosquitto-passwords: {file: ./secrets/mosquitto-passwords}
  fullchain.pem: {file: ./secrets/fullchain.pem}
  privkey.pem: {file: ./secrets/privkey.pem}
