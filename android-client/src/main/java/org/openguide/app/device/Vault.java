package org.openguide.app.device;

import android.content.Context;
import android.security.keystore.KeyGenParameterSpec;
import android.security.keystore.KeyProperties;
import android.util.Log;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.security.GeneralSecurityException;
import java.security.Key;
import java.security.KeyStore;
import java.security.ProviderException;
import java.util.Map;
import java.util.Optional;
import javax.crypto.Cipher;
import javax.crypto.KeyGenerator;
import javax.crypto.spec.GCMParameterSpec;
import okhttp3.HttpUrl;
import org.json.JSONObject;
import org.openguide.app.link.Home;
import org.openguide.app.link.Json;

/**
 * Keeps the pairing, sealed with a key that never leaves the Android Keystore, in a folder that is
 * never backed up. The file is a version byte, a nonce, and JSON under AES-GCM.
 */
public final class Vault {
  private static final String TAG = "OpenGuide";
  private static final String KEYSTORE = "AndroidKeyStore";
  private static final String ALIAS = "pairing";
  private static final String CIPHER = "AES/GCM/NoPadding";
  private static final byte VERSION = 1;
  private static final int NONCE_BYTES = 12;
  private static final int SEAL_BITS = 128;

  private final File file;

  public Vault(Context context) {
    file = new File(context.getNoBackupFilesDir(), ALIAS);
  }

  /** Is empty if the phone has to be paired, or paired again. */
  public Optional<Home> read() {
    if (!file.exists()) {
      return Optional.empty();
    }
    try {
      byte[] sealed = Files.readAllBytes(file.toPath());
      int start = 1 + NONCE_BYTES;
      if (sealed.length < start + SEAL_BITS / Byte.SIZE || sealed[0] != VERSION) {
        return Optional.empty();
      }
      Cipher cipher = Cipher.getInstance(CIPHER);
      cipher.init(
          Cipher.DECRYPT_MODE, key(), new GCMParameterSpec(SEAL_BITS, sealed, 1, NONCE_BYTES));
      byte[] plain = cipher.doFinal(sealed, start, sealed.length - start);
      return Json.parse(new String(plain, StandardCharsets.UTF_8))
          .map(
              json ->
                  new Home(
                      HttpUrl.get(Json.text(json, "origin")),
                      Json.text(json, "pin"),
                      Json.text(json, "token"),
                      Json.text(json, "home")));
    } catch (IOException | GeneralSecurityException | ProviderException e) {
      Log.w(TAG, "The pairing cannot be read", e);
      return Optional.empty();
    }
  }

  /** Returns whether it was stored. */
  public boolean write(Home home) {
    var json =
        new JSONObject(
            Map.of(
                "origin", home.origin().toString(),
                "pin", home.pin(),
                "token", home.token(),
                "home", home.id()));
    File draft = new File(file.getPath() + ".new");
    try (var out = new FileOutputStream(draft)) {
      Cipher cipher = Cipher.getInstance(CIPHER);
      cipher.init(Cipher.ENCRYPT_MODE, key());
      out.write(VERSION);
      out.write(cipher.getIV());
      out.write(cipher.doFinal(json.toString().getBytes(StandardCharsets.UTF_8)));
      out.getFD().sync();
      return draft.renameTo(file);
    } catch (IOException | GeneralSecurityException | ProviderException e) {
      Log.w(TAG, "The pairing cannot be stored", e);
      return false;
    }
  }

  private static Key key() throws GeneralSecurityException, IOException {
    KeyStore keys = KeyStore.getInstance(KEYSTORE);
    keys.load(null);
    Key key = keys.getKey(ALIAS, null);
    if (key != null) {
      return key;
    }
    KeyGenerator generator = KeyGenerator.getInstance(KeyProperties.KEY_ALGORITHM_AES, KEYSTORE);
    generator.init(
        new KeyGenParameterSpec.Builder(
                ALIAS, KeyProperties.PURPOSE_ENCRYPT | KeyProperties.PURPOSE_DECRYPT)
            .setBlockModes(KeyProperties.BLOCK_MODE_GCM)
            .setEncryptionPaddings(KeyProperties.ENCRYPTION_PADDING_NONE)
            .build());
    return generator.generateKey();
  }
}
