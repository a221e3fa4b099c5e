package org.openguide.app.rig;

import java.security.Key;
import java.security.Provider;
import java.security.SecureRandom;
import java.security.Security;
import java.security.spec.AlgorithmParameterSpec;
import javax.crypto.KeyGeneratorSpi;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;
import org.bouncycastle.jcajce.provider.keystore.bc.BcKeyStoreSpi;

/** Stands in for the Android Keystore, which Robolectric lacks. It holds one key, in memory. */
public final class FakeKeystore extends Provider {
  private static final String NAME = "AndroidKeyStore";
  private static SecretKey key;

  private FakeKeystore() {
    super(NAME, "1", "A key in memory");
    put("KeyStore." + NAME, Store.class.getName());
    put("KeyGenerator.AES", Generator.class.getName());
  }

  /** Begins empty, as on a new phone. */
  public static void install() {
    key = null;
    Security.removeProvider(NAME);
    Security.addProvider(new FakeKeystore());
  }

  public static final class Generator extends KeyGeneratorSpi {
    @Override
    protected SecretKey engineGenerateKey() {
      byte[] bytes = new byte[32];
      new SecureRandom().nextBytes(bytes);
      key = new SecretKeySpec(bytes, "AES");
      return key;
    }

    @Override
    protected void engineInit(AlgorithmParameterSpec parameters, SecureRandom random) {}

    @Override
    protected void engineInit(SecureRandom random) {}

    @Override
    protected void engineInit(int bits, SecureRandom random) {}
  }

  public static final class Store extends BcKeyStoreSpi.Std {
    @Override
    public Key engineGetKey(String alias, char[] password) {
      return key;
    }
  }
}
