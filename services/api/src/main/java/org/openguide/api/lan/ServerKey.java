package org.openguide.api.lan;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.SecureRandom;
import java.security.cert.Certificate;
import java.security.cert.CertificateParsingException;
import java.security.cert.X509Certificate;
import java.security.spec.ECGenParameterSpec;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.Set;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.ExtendedKeyUsage;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.bouncycastle.util.IPAddress;
import org.openguide.contracts.BadInputException;

/**
 * The server's key and its self-signed certificate. Phones pin the key, which is never replaced, so
 * the certificate can be renewed and follow a change of address.
 */
record ServerKey(KeyStore store, X509Certificate certificate) {
  /** The format wants one. What guards the file is its folder's permissions. */
  static final String PASSWORD = "";

  private static final String ALIAS = "openguide";

  /** Apple's devices refuse more than 825 days. */
  private static final Duration LIFE = Duration.ofDays(800);

  private static final Duration RENEWED_BEFORE_END = Duration.ofDays(200);

  /** Reads the folder's identity, and makes or renews it as needed to cover these names. */
  static ServerKey open(Path folder, Set<String> names) {
    Path file = folder.resolve("server.p12");
    try {
      Files.setPosixFilePermissions(
          Files.createDirectories(folder), PosixFilePermissions.fromString("rwx------"));
      KeyStore store = KeyStore.getInstance("PKCS12");
      store.load(
          Files.exists(file) ? new ByteArrayInputStream(Files.readAllBytes(file)) : null,
          PASSWORD.toCharArray());
      X509Certificate old = (X509Certificate) store.getCertificate(ALIAS);
      if (old != null && isGoodFor(old, names)) {
        return new ServerKey(store, old);
      }
      KeyPair keys =
          old == null
              ? newKeys()
              : new KeyPair(
                  old.getPublicKey(), (PrivateKey) store.getKey(ALIAS, PASSWORD.toCharArray()));
      X509Certificate certificate = sign(keys, names);
      store.setKeyEntry(
          ALIAS, keys.getPrivate(), PASSWORD.toCharArray(), new Certificate[] {certificate});
      Path draft = folder.resolve("server.p12.part");
      try (OutputStream out =
          Files.newOutputStream(
              draft,
              StandardOpenOption.CREATE,
              StandardOpenOption.TRUNCATE_EXISTING,
              StandardOpenOption.SYNC)) {
        store.store(out, PASSWORD.toCharArray());
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
      return new ServerKey(store, certificate);
    } catch (IOException | GeneralSecurityException | OperatorCreationException e) {
      throw new BadInputException(
          "The server's key in "
              + file
              + " cannot be used ("
              + e.getMessage()
              + "). Restore it, or delete it and pair each phone again.",
          e);
    }
  }

  private static boolean isGoodFor(X509Certificate certificate, Set<String> names)
      throws CertificateParsingException {
    return certificate.getNotAfter().toInstant().isAfter(Instant.now().plus(RENEWED_BEFORE_END))
        && certificate.getSubjectAlternativeNames().stream()
            .map(name -> String.valueOf(name.get(1)))
            .toList()
            .containsAll(names);
  }

  private static KeyPair newKeys() throws GeneralSecurityException {
    KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
    generator.initialize(new ECGenParameterSpec("secp256r1"));
    return generator.generateKeyPair();
  }

  private static X509Certificate sign(KeyPair keys, Set<String> names)
      throws IOException, GeneralSecurityException, OperatorCreationException {
    var subject = new X500Name("CN=OpenGuide");
    // A phone's clock may be behind.
    Instant from = Instant.now().minus(Duration.ofDays(1));
    GeneralName[] alternatives =
        names.stream()
            .map(
                name ->
                    new GeneralName(
                        IPAddress.isValid(name) ? GeneralName.iPAddress : GeneralName.dNSName,
                        name))
            .toArray(GeneralName[]::new);
    return new JcaX509CertificateConverter()
        .getCertificate(
            new JcaX509v3CertificateBuilder(
                    subject,
                    new BigInteger(120, new SecureRandom()),
                    Date.from(from),
                    Date.from(from.plus(LIFE)),
                    subject,
                    keys.getPublic())
                .addExtension(Extension.basicConstraints, true, new BasicConstraints(false))
                .addExtension(
                    Extension.extendedKeyUsage,
                    false,
                    new ExtendedKeyUsage(KeyPurposeId.id_kp_serverAuth))
                .addExtension(
                    Extension.subjectAlternativeName, false, new GeneralNames(alternatives))
                .build(new JcaContentSignerBuilder("SHA256withECDSA").build(keys.getPrivate())));
  }
}
