package org.openguide.launcher.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openguide.launcher.serve.ServeCommand;
import org.openguide.launcher.serve.Service;
import org.openguide.launcher.serve.settings.DatabaseSettings;
import org.openguide.launcher.serve.settings.FleetSettings;
import org.openguide.launcher.serve.settings.LinkSettings;
import org.openguide.launcher.serve.settings.ListenSettings;
import org.openguide.launcher.serve.settings.Settings;
import org.openguide.launcher.serve.settings.SimulatorSettings;
import org.openguide.launcher.serve.settings.Variable;
import org.yaml.snakeyaml.Yaml;
import picocli.CommandLine;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads docker-compose.yml and the Kubernetes manifests with the services' own settings code. */
class DeploymentTest {
  private static final Path CHECKOUT = Path.of(System.getProperty("openguide.checkout"));
  private static final Set<Service> STORING = Set.of(Service.API, Service.MAPPING, Service.GATEWAY);

  /** A service as a file deploys it, and the names by which others reach it. */
  private record Deployed(List<String> hosts, Settings settings) {
    List<URI> urls(String scheme, int port) {
      return hosts.stream().map(host -> URI.create(scheme + "://" + host + ":" + port)).toList();
    }
  }

  private final Map<Service, Deployed> deployed = new HashMap<>();

  @Test
  void composeAgreesWithTheSettings() throws IOException {
    JsonNode services = yaml("docker-compose.yml").getFirst().get("services");
    String dockerfile = Files.readString(CHECKOUT.resolve("infra/Dockerfile"));
    List<String> made = words(services.at("/secrets/volumes"));
    for (Service service : Service.values()) {
      JsonNode container = services.required(service.word());
      Map<String, String> variables = new HashMap<>();
      container
          .get("environment")
          .forEachEntry((name, value) -> variables.put(name, value.asString()));
      deploy(service, List.of(service.word()), words(container.get("command")), variables);
      assertThat(words(container.at("/healthcheck/test")))
          .containsExactly("CMD", "openguide", "serve", service.word(), "--check");
      variables.forEach(
          (name, file) -> {
            if (name.endsWith("_FILE")) {
              String folder = Path.of(file).getParent().toString();
              assertThat(dockerfile).contains(folder);
              assertThat(made)
                  .anyMatch(
                      mount ->
                          mount.endsWith(":" + folder)
                              && words(container.get("volumes")).contains(mount + ":ro"));
            }
          });
    }
    assertTheyFindEachOther(services.at("/database/environment/POSTGRES_USER").asString());
    assertThat(words(services.at("/api/ports")))
        .singleElement()
        .asString()
        .startsWith("127.0.0.1:")
        .endsWith(":" + port(Service.API));
    assertThat(
            words(
                yaml("infra/monitoring/prometheus.yml")
                    .getFirst()
                    .at("/scrape_configs/0/static_configs/0/targets")))
        .isEqualTo(
            Stream.of(Service.values())
                .filter(it -> it != Service.ROBOT)
                .map(it -> it.word() + ":" + port(it))
                .toList());
    assertThat(dockerfile).containsPattern("(?m)^USER [1-9]");
  }

  @Test
  void kubernetesAgreesWithTheSettings() throws IOException {
    List<JsonNode> objects = new ArrayList<>();
    for (String file :
        words(yaml("infra/kubernetes/kustomization.yaml").getFirst().get("resources"))) {
      objects.addAll(yaml("infra/kubernetes/" + file));
    }
    var shared = new Properties();
    shared.load(
        new StringReader(Files.readString(CHECKOUT.resolve("infra/kubernetes/settings.env"))));
    JsonNode common = container(yaml("infra/kubernetes/every-service.yaml").getFirst());
    for (Service service : Service.values()) {
      String name = service.word();
      JsonNode workload = find(objects, "Deployment|StatefulSet", name);
      Map<String, String> variables = new HashMap<>();
      shared.forEach((key, value) -> variables.put(key.toString(), value.toString()));
      Stream.of(common, container(workload))
          .flatMap(it -> it.path("env").valueStream())
          .forEach(secret -> variables.put(secret.get("name").asString(), "from the Secret"));
      int replicas = workload.at("/spec/replicas").asInt();
      deploy(
          service,
          service == Service.GATEWAY
              ? IntStream.range(0, replicas)
                  .mapToObj(n -> name + "-" + n + "." + workload.at("/spec/serviceName").asString())
                  .toList()
              : List.of(name),
          words(container(workload).get("args")),
          variables);
      assertThat(workload.at("/metadata/labels/runs").asString()).isEqualTo("openguide");
      assertThat(container(workload).at("/ports/0/containerPort").asInt()).isEqualTo(port(service));
      assertThat(find(objects, "Service", name).at("/spec/ports/0/port").asInt())
          .isEqualTo(port(service));
      if (service != Service.NLU && service != Service.GATEWAY) {
        assertThat(replicas).isOne();
        assertThat(workload.at("/spec/strategy/type").asString()).isEqualTo("Recreate");
      }
    }
    assertTheyFindEachOther(
        container(find(objects, "StatefulSet", "database")).at("/env/0/value").asString());
    assertThat(find(objects, "Service", "robot").at("/spec/ports/1/port").asInt())
        .isEqualTo(settings(Service.ROBOT, SimulatorSettings.class).port());
  }

  private void deploy(
      Service service, List<String> hosts, List<String> command, Map<String, String> variables) {
    assertThat(command.getFirst()).isEqualTo("serve");
    var parsed =
        new CommandLine(new ServeCommand())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .parseArgs(command.stream().skip(1).toArray(String[]::new));
    assertThat(parsed.matchedPositional(0).<Service>getValue()).isEqualTo(service);
    Variable.refuseUnknown(variables);
    deployed.put(service, new Deployed(hosts, Settings.of(variables)));
    assertThat(settings(service, ListenSettings.class).address().isAnyLocalAddress()).isTrue();
  }

  private void assertTheyFindEachOther(String databaseUser) {
    SimulatorSettings simulator = settings(Service.ROBOT, SimulatorSettings.class);
    for (Service service :
        List.of(Service.API, Service.NLU, Service.MAPPING, Service.PLANNER, Service.GATEWAY)) {
      LinkSettings link = settings(service, LinkSettings.class);
      assertThat(link.secret() != null || link.secretFile() != null).isTrue();
      assertThat(List.of(link.nlu())).isEqualTo(urls(Service.NLU));
      assertThat(List.of(link.mapping())).isEqualTo(urls(Service.MAPPING));
      assertThat(List.of(link.planner())).isEqualTo(urls(Service.PLANNER));
      assertThat(link.gateways()).isEqualTo(urls(Service.GATEWAY));
      FleetSettings.Robot robot =
          settings(service, FleetSettings.class).requiredRobots().getFirst();
      assertThat(List.of(URI.create(robot.address())))
          .isEqualTo(deployed.get(Service.ROBOT).urls("ws", simulator.port()));
      assertThat(robot.simulation()).isEqualTo(simulator.home());
    }
    for (Service service : STORING) {
      DatabaseSettings database = settings(service, DatabaseSettings.class);
      assertThat(database.password() != null || database.passwordFile() != null).isTrue();
      assertThat(database.user()).isEqualTo(databaseUser);
      // The image names its database for its user.
      assertThat(database.url()).isEqualTo("jdbc:postgresql://database:5432/" + databaseUser);
    }
    assertThat(settings(Service.API, ListenSettings.class).publicUrl()).isNotNull();
  }

  private <T> T settings(Service service, Class<T> group) {
    return deployed.get(service).settings().get(group);
  }

  private int port(Service service) {
    Integer given = settings(service, ListenSettings.class).port();
    return given == null ? service.usualPort() : given;
  }

  private List<URI> urls(Service service) {
    return deployed.get(service).urls("http", port(service));
  }

  private static JsonNode find(List<JsonNode> objects, String kinds, String name) {
    return objects.stream()
        .filter(
            it ->
                it.get("kind").asString().matches(kinds)
                    && it.at("/metadata/name").asString().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static JsonNode container(JsonNode workload) {
    return workload.requiredAt("/spec/template/spec/containers/0");
  }

  private static List<String> words(JsonNode list) {
    return list.valueStream().map(JsonNode::asString).toList();
  }

  /** Unlike Jackson's reader, this one follows anchors. */
  private static List<JsonNode> yaml(String file) throws IOException {
    List<JsonNode> documents = new ArrayList<>();
    new Yaml()
        .loadAll(Files.readString(CHECKOUT.resolve(file)))
        .forEach(it -> documents.add(JsonMapper.shared().valueToTree(it)));
    return documents;
  }
}
