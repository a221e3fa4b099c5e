package org.openguide.launcher.serve.settings;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.openguide.simulator.camera.Perception;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The virtual robot.
 *
 * @param home Where it lives: studio, office, family-house, a home file, or FILE.jsonl.gz#N.
 * @param assets ProcTHOR's asset-database.json, if it is not beside the homes.
 * @param perception Its detector: modelled, perfect, or neural for the real models. Give mapping
 *     the same.
 * @param port The port of its rosbridge.
 */
@ConfigurationProperties("openguide.simulator")
public record SimulatorSettings(
    @DefaultValue("family-house") String home,
    @Nullable Path assets,
    @DefaultValue("modelled") Perception perception,
    @DefaultValue("9090") int port) {
  public SimulatorSettings {
    Checks.port("openguide.simulator.port", port);
  }
}
