package org.openguide.nlu;

import org.openguide.contracts.language.Commonsense;
import org.openguide.contracts.language.LanguageService;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Offers the language service, and its commonsense as a value. */
@Configuration(proxyBeanMethods = false)
public class LanguageConfiguration {
  @Bean
  LanguageService language() {
    Language language = Language.create();
    language.prepare();
    return language;
  }

  @Bean
  Commonsense commonsense(LanguageService language) {
    return language.commonsense();
  }
}
