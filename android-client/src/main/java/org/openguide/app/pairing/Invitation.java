package org.openguide.app.pairing;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import okhttp3.HttpUrl;
import okio.ByteString;
import org.jspecify.annotations.Nullable;
import org.openguide.app.R;

/**
 * What a caregiver gave.
 *
 * @param origin absent if the server must be looked for
 * @param pin absent if the code must vouch for the server's key
 */
public record Invitation(String code, @Nullable HttpUrl origin, @Nullable String pin) {
  private static final int DIGITS = 10;
  private static final int SECRET_DIGITS = 6;
  private static final int USUAL_PORT = 8080;
  private static final Pattern LINK = Pattern.compile("(?i)(openguide|https?)://\\S+");

  /** What was given cannot pair. */
  public static final class Unusable extends Exception {
    private final int reason;

    Unusable(int reason) {
      this.reason = reason;
    }

    /** Returns the string resource that says why. */
    public int reason() {
      return reason;
    }
  }

  /** Reads a code, or text with either form of the link in it. The address may be blank. */
  public static Invitation read(String text, String address) throws Unusable {
    Matcher link = LINK.matcher(text);
    if (link.find()) {
      return ofLink(link.group().replaceFirst("[.,;)>\"']+$", ""));
    }
    return new Invitation(
        digits(text), address.trim().isEmpty() ? null : typedOrigin(address), null);
  }

  /** The last four digits are a signature of the server's key, made with the first six. */
  boolean vouchesFor(String shownPin) {
    int signature =
        ByteString.encodeUtf8(shownPin)
            .hmacSha256(ByteString.encodeUtf8(code.substring(0, SECRET_DIGITS)))
            .asByteBuffer()
            .getInt();
    return Integer.toUnsignedLong(signature) % 10_000
        == Integer.parseInt(code.substring(SECRET_DIGITS));
  }

  private static Invitation ofLink(String link) throws Unusable {
    boolean forTheApp = link.toLowerCase(Locale.ROOT).startsWith("openguide:");
    String fields = link.substring(link.indexOf(forTheApp ? '?' : '#') + 1);
    HttpUrl query = new HttpUrl.Builder().scheme("https").host("pair").encodedQuery(fields).build();
    String server = forTheApp ? query.queryParameter("server") : link;
    String code = query.queryParameter(forTheApp ? "code" : "pair");
    HttpUrl origin = server == null ? null : HttpUrl.parse(server);
    if (origin == null || code == null) {
      throw new Unusable(R.string.pair_bad_link);
    }
    return new Invitation(digits(code), secure(origin), query.queryParameter("pin"));
  }

  private static HttpUrl typedOrigin(String typed) throws Unusable {
    String address = typed.trim();
    HttpUrl origin = HttpUrl.parse(address.contains("://") ? address : "https://" + address);
    if (origin == null) {
      throw new Unusable(R.string.pair_bad_address);
    }
    boolean complete = address.contains(":");
    return secure(complete ? origin : origin.newBuilder().port(USUAL_PORT).build());
  }

  private static HttpUrl secure(HttpUrl url) throws Unusable {
    if (!url.isHttps()) {
      throw new Unusable(R.string.pair_needs_lan);
    }
    return new HttpUrl.Builder().scheme("https").host(url.host()).port(url.port()).build();
  }

  /** Keeps the digits, of whatever script, from what was typed or dictated. */
  private static String digits(String typed) throws Unusable {
    String code =
        typed
            .codePoints()
            .filter(Character::isDigit)
            .mapToObj(digit -> String.valueOf(Character.digit(digit, 10)))
            .collect(Collectors.joining());
    if (code.length() != DIGITS) {
      throw new Unusable(R.string.pair_ten_digits);
    }
    return code;
  }
}
