# One image for every service. From the checkout: docker build -f infra/Dockerfile -t openguide:0.1.0 .
FROM maven:3.9-eclipse-temurin-25 AS build
WORKDIR /src
COPY . .
RUN --mount=type=cache,target=/root/.m2 \
    mkdir /opt/openguide && tar -xzf "$(./openguide package)" -C /opt/openguide --strip-components=1

FROM eclipse-temurin:25-jre
# A new volume takes its owner from the folder that it is mounted on.
RUN groupadd --gid 10001 openguide && useradd --uid 10001 --gid 10001 --create-home openguide \
    && install -d -o openguide -g openguide /data /models \
       /secrets/link /secrets/database /secrets/metrics /secrets/grafana
COPY --from=build /opt/openguide /opt/openguide
ENV PATH=/opt/openguide:$PATH \
    XDG_DATA_HOME=/data \
    OPENGUIDE_MODELS=/models \
    JAVA_OPTS="-XX:MaxRAMPercentage=50 -XX:+ExitOnOutOfMemoryError"
USER 10001:10001
WORKDIR /home/openguide
ENTRYPOINT ["openguide"]
