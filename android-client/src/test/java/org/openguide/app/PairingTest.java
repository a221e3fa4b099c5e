package org.openguide.app;

import static org.assertj.core.api.Assertions.assertThat;

import android.content.pm.ApplicationInfo;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.Test;
import org.openguide.app.device.Vault;
import org.openguide.app.link.EventLink;
import org.openguide.app.link.Home;
import org.openguide.app.rig.AtHome;
import org.openguide.app.rig.FakeKeystore;
import org.openguide.app.rig.ScriptedServer;

public class PairingTest extends AtHome {
  private static final String CLAIM = "POST pairings/claim";

  @Test
  public void linkPairsAfterOnePressAndTheTokenIsKeptSealed() throws IOException {
    phone.openLink(server.link());
    assertThat(server.everything()).isEmpty();
    phone.press("Pair");
    phone.awaitHearing("Paired.");
    phone.settle();

    assertThat(server.asked(CLAIM).get(0).field("code")).isEqualTo(server.code());
    assertThat(server.asked("GET robots").get(0).authorization())
        .isEqualTo("Bearer " + ScriptedServer.TOKEN);
    assertThat(phone.labels()).contains("Talk", "Connected");
    assertThat(new Vault(phone.app).read()).contains(server.home());
    assertThat(phone.app.getApplicationInfo().flags & ApplicationInfo.FLAG_ALLOW_BACKUP).isZero();
    Path file = phone.app.getNoBackupFilesDir().toPath().resolve("pairing");
    assertThat(Files.readString(file, StandardCharsets.ISO_8859_1))
        .doesNotContain(ScriptedServer.TOKEN);

    FakeKeystore.install();
    assertThat(new Vault(phone.app).read()).as("without the key").isEmpty();
  }

  @Test
  public void codeGoesOnlyToTheServerThatItVouchesFor() throws IOException {
    try (var neighbour = new ScriptedServer()) {
      phone.launch();
      phone.fill("The ten-digit code", server.code().replaceAll("(.{5})", "$1 "));
      phone.press("Pair");
      announce(neighbour);
      announce(server);
      phone.awaitHearing("Paired.");
      assertThat(phone.app.api().home()).contains(server.home());
      assertThat(neighbour.everything()).isEmpty();
    }
  }

  @Test
  public void eachFailureIsSpokenAndCanBeMended() {
    phone.launch();
    phone.fill("The ten-digit code", "123");
    phone.press("Pair");
    phone.awaitHearing("ten digits");

    phone.fill("The ten-digit code", server.code());
    phone.press("Pair");
    phone.pass(11_000);
    phone.awaitHearing("I found no server");

    phone.fill("The server’s address", "127.0.0.1:" + server.origin().port());
    char last = server.code().charAt(9);
    phone.fill("The ten-digit code", server.code().substring(0, 9) + (last == '0' ? 1 : 0));
    phone.press("Pair");
    phone.awaitHearing("does not fit");
    assertThat(server.everything()).isEmpty();

    server.answer(CLAIM, 404, "{detail: 'That code is wrong, used or too old.'}");
    phone.fill("The ten-digit code", server.code());
    phone.press("Pair");
    phone.awaitHearing("used or too old");
    assertThat(phone.app.api().home()).isEmpty();
  }

  @Test
  public void serverWithAnotherKeyGetsNeitherCodeNorToken() throws IOException {
    try (var other = new ScriptedServer()) {
      phone.openLink(other.link().replace(other.pin(), server.pin()));
      phone.press("Pair");
      phone.awaitHearing("not the server that made the link");

      phone.app.join(new Home(other.origin(), server.pin(), ScriptedServer.TOKEN, "flat"));
      phone.awaitHearing("I cannot reach the server");
      assertThat(other.everything()).isEmpty();
    }
  }

  @Test
  public void revokedPhoneIsToldOnceAndOfferedToPairAgain() {
    server.answer("GET robots", 401, "{}");
    connect();
    phone.pass(3000);
    assertThat(phone.heard()).singleElement().asString().contains("does not know this phone");
    phone.press("Pair again");
    assertThat(phone.labels()).contains("Pair this phone");
  }

  @Test
  public void serverIsFoundAgainAtANewAddress() throws IOException {
    connect();
    loseTheLink();
    phone.pass(3000);
    try (var moved = server.moved()) {
      announce(moved);
      phone.await(() -> phone.app.guide().linkState() == EventLink.State.UP);
      assertThat(new Vault(phone.app).read()).contains(moved.home());
      phone.close();
    }
  }
}
