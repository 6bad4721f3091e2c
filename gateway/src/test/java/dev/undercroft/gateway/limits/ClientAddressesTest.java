package dev.undercroft.gateway.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClientAddressesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    192.0.2.1       | 198.51.100.1               | 192.0.2.1
    10.0.0.1        | 198.51.100.1               | 198.51.100.1
    10.0.0.1        | 203.0.113.9, 198.51.100.1  | 198.51.100.1
    10.0.0.1        | 198.51.100.1:443, 10.2.0.1 | 198.51.100.1
    10.0.0.1        | unknown                    | 10.0.0.1
    10.0.0.1        | [2001:db8::7]:443          | 2001:db8::
    2001:db8:0:1::9 | 198.51.100.1               | 2001:db8:0:1::
    """)
  void onlyOurProxiesAreBelieved(String peer, String forwardedFor, String client) {
    var addresses = new ClientAddresses(Optional.of(List.of("10.0.0.0/8")));
    assertThat(addresses.of(peer, List.of(forwardedFor))).isEqualTo(client);
  }

  @Test
  void aMistakeInTheSettingIsNamed() {
    assertThatThrownBy(() -> new ClientAddresses(Optional.of(List.of("proxy.example"))))
        .hasMessageContaining("UNDERCROFT_TRUSTED_PROXIES");
  }
}
