import com.android.apksig.ApkSigner;
import com.android.apksig.ApkVerifier;
import com.android.apksig.KeyConfig;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.UUID;

/** Aligns and signs an APK. Arguments: the key's folder, the unsigned file, the signed file. */
final class Sign {
  private static final String ALIAS = "openguide";

  public static void main(String[] arguments) throws Exception {
    Path store = Path.of(arguments[0], "key.p12");
    Path passwordFile = store.resolveSibling("password");
    if (!Files.exists(store)) {
      makeKey(store, passwordFile);
    }
    char[] password = Files.readString(passwordFile).strip().toCharArray();
    KeyStore keys = KeyStore.getInstance(store.toFile(), password);
    var signer =
        new ApkSigner.SignerConfig.Builder(
                ALIAS,
                new KeyConfig.Jca((PrivateKey) keys.getKey(ALIAS, password)),
                List.of((X509Certificate) keys.getCertificate(ALIAS)))
            .build();
    Path draft = Path.of(arguments[1] + ".signed");
    new ApkSigner.Builder(List.of(signer))
        .setInputApk(Path.of(arguments[1]).toFile())
        .setOutputApk(draft.toFile())
        .setV1SigningEnabled(false)
        .setAlignmentPreserved(false)
        .build()
        .sign();
    ApkVerifier.Result check = new ApkVerifier.Builder(draft.toFile()).build().verify();
    if (!check.isVerified()) {
      throw new IllegalStateException("A phone would refuse the APK: " + check.getAllErrors());
    }
    // A running server may be handing out the file.
    Files.move(draft, Path.of(arguments[2]), StandardCopyOption.ATOMIC_MOVE);
  }

  private static void makeKey(Path store, Path passwordFile) throws Exception {
    Files.createDirectories(store.getParent());
    Files.deleteIfExists(passwordFile);
    Files.createFile(
        passwordFile,
        PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    Files.writeString(passwordFile, UUID.randomUUID().toString());
    Process keytool =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-genkeypair",
                "-keyalg",
                "RSA",
                "-validity",
                "18000",
                "-dname",
                "CN=OpenGuide",
                "-alias",
                ALIAS,
                "-keystore",
                store.toString(),
                "-storepass:file",
                passwordFile.toString())
            .inheritIO()
            .start();
    if (keytool.waitFor() != 0) {
      throw new IllegalStateException("keytool could not make " + store);
    }
  }
}
