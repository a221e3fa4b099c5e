package org.openguide.app.screens;

import android.content.ComponentName;
import android.content.Intent;
import android.os.Build;
import android.text.InputType;
import android.widget.EditText;
import okhttp3.HttpUrl;
import org.openguide.app.R;
import org.openguide.app.guiding.Phone;
import org.openguide.app.link.Home;
import org.openguide.app.pairing.Invitation;
import org.openguide.app.pairing.Pairing;

/** Pairing. A link never pairs by itself, since any web page could send one. */
public final class PairActivity extends Page {
  private boolean busy;

  @Override
  void fill(Column column) {
    if (isPaired()) {
      column.paragraph(R.string.pair_replaces);
    }
    String link = getIntent().getDataString();
    if (link == null || !offerLink(column, link)) {
      offerCode(column);
    }
  }

  private boolean offerLink(Column column, String link) {
    try {
      Invitation invitation = Invitation.read(link, "");
      HttpUrl origin = invitation.origin();
      if (origin == null) {
        return false;
      }
      column.paragraph(getString(R.string.pair_link_from, origin.host()));
      column.mainButton(R.string.pair, () -> pair(invitation));
      captionIn(column);
      return true;
    } catch (Invitation.Unusable e) {
      column.paragraph(e.reason());
      return false;
    }
  }

  private void offerCode(Column column) {
    column.field(R.id.code, R.string.pair_code, InputType.TYPE_CLASS_PHONE, this::pairByCode);
    column.mainButton(R.string.pair, this::pairByCode);
    captionIn(column);
    column.paragraph(R.string.pair_about);
    column.field(
        R.id.address,
        R.string.pair_address,
        InputType.TYPE_CLASS_TEXT | InputType.TYPE_TEXT_VARIATION_URI,
        this::pairByCode);
  }

  private void pairByCode() {
    try {
      pair(Invitation.read(typed(R.id.code), typed(R.id.address)));
    } catch (Invitation.Unusable e) {
      guide().announcer().say(e.reason());
    }
  }

  private String typed(int id) {
    return this.<EditText>findViewById(id).getText().toString();
  }

  private void pair(Invitation invitation) {
    guide().announcer().say(R.string.pair_busy);
    if (busy) {
      return;
    }
    busy = true;
    guide().stopIfMoving();
    Phone phone = app().phone();
    new Pairing(phone.scheduler(), phone.words(), invitation, Build.MODEL, new Outcome())
        .begin(phone.finder());
  }

  private final class Outcome implements Pairing.Listener {
    @Override
    public void paired(Home home) {
      guide().announcer().say(app().join(home) ? R.string.pair_done : R.string.pair_not_kept);
      startActivity(Intent.makeRestartActivityTask(new ComponentName(app(), MainActivity.class)));
      finish();
    }

    @Override
    public void failed(String why) {
      busy = false;
      guide().announcer().say(why);
    }
  }
}
