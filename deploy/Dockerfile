# UNTESTED: no container engine has built this image. The publish command and what it makes were run outside one.
# From the repository's root: docker build -f deploy/Dockerfile -t hallmonitor .
FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY . .
RUN dotnet publish cloud/HallMonitor -o /app

FROM mcr.microsoft.com/dotnet/aspnet:10.0
RUN apt-get update && apt-get install -y --no-install-recommends curl && rm -rf /var/lib/apt/lists/* && install -d -o app -m 700 /data
COPY --from=build /app /app
USER app
ENV HALLMONITOR_DATA=/data ASPNETCORE_HTTP_PORTS= PATH=/app:$PATH
VOLUME /data
HEALTHCHECK --start-period=1m CMD curl --fail --silent --show-error http://127.0.0.1:5080/healthz
ENTRYPOINT ["hallmonitor"]
CMD ["serve"]
