package org.openguide.api.accounts;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.QRCodeWriter;
import java.awt.image.BufferedImage;
import java.util.Base64;
import org.openguide.api.protocol.Pictures;

/** Draws a link as a QR code. */
final class QrCode {
  private static final int SIDE_PIXELS = 400;

  private QrCode() {}

  static String dataUri(String link) {
    BitMatrix dark;
    try {
      dark = new QRCodeWriter().encode(link, BarcodeFormat.QR_CODE, SIDE_PIXELS, SIDE_PIXELS);
    } catch (WriterException e) {
      throw new IllegalStateException(e);
    }
    var image =
        new BufferedImage(dark.getWidth(), dark.getHeight(), BufferedImage.TYPE_BYTE_BINARY);
    for (int y = 0; y < dark.getHeight(); y++) {
      for (int x = 0; x < dark.getWidth(); x++) {
        image.getRaster().setSample(x, y, 0, dark.get(x, y) ? 0 : 1);
      }
    }
    return "data:image/png;base64,"
        + Base64.getEncoder().encodeToString(Pictures.encode(image, "png"));
  }
}
