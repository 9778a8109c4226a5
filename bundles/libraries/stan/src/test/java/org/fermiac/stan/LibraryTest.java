package org.fermiac.stan;

import static org.assertj.core.api.Assertions.assertThat;

import org.fermiac.stan.check.Functions;
import org.fermiac.stan.check.Library;
import org.fermiac.stan.lower.Builtins;
import org.junit.jupiter.api.Test;

class LibraryTest {
  @Test
  void everyFunctionOfTheLibraryPassesTheChecker() {
    assertThat(new Functions(Builtins.ALL).checkLibrary())
        .isGreaterThanOrEqualTo(Library.names().size());
  }
}
