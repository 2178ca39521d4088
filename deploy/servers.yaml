# In a data folder, this puts all state on servers; see docs/cluster.md. These are the servers of compose.yaml.
format: 1
postgres:
  host: postgres
  port: 5432
  database: hallmonitor
  user: hallmonitor
  password_file: /run/secrets/postgres-password
  tls: false # only for a network that nobody else is on
influx:
  url: http://influxdb:8086
  database: hallmonitor
