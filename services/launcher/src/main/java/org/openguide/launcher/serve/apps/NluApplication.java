package org.openguide.launcher.serve.apps;

import java.util.Map;
import org.openguide.contracts.language.LanguageService;
import org.openguide.launcher.link.Offers;
import org.openguide.launcher.link.Peer;
import org.openguide.launcher.link.Switchboard;
import org.openguide.launcher.serve.Service;
import org.openguide.launcher.serve.remote.Outages;
import org.openguide.nlu.LanguageConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.web.socket.config.annotation.EnableWebSocket;

/** Understands words for the api, and gives mapping and the planner their commonsense. */
@Configuration(proxyBeanMethods = false)
@EnableWebSocket
@Import({Linked.class, LanguageConfiguration.class})
public class NluApplication {
  @Bean
  Switchboard switchboard(Links links, LanguageService language) {
    Offers offers = Offers.concurrent().add(LanguageService.class, language);
    return links.answer(
        Map.of(
            Service.API.word(), new Peer(Outages.API).offering(offers),
            Service.MAPPING.word(), new Peer(Outages.MAPPING).offering(offers),
            Service.PLANNER.word(), new Peer(Outages.PLANNER).offering(offers)));
  }
}
