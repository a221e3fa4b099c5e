package org.openguide.launcher.bench.load;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.management.JMException;
import javax.management.ObjectName;
import org.jspecify.annotations.Nullable;

/**
 * What this process holds.
 *
 * @param heapMegabytes after a full collection
 * @param nativeMegabytes resident outside the heap, which only Linux tells
 */
record MemoryUse(long heapMegabytes, int threads, @Nullable Long nativeMegabytes) {
  private static final Pattern HEAP_RANGE =
      Pattern.compile("\\[0x(\\p{XDigit}+), 0x(\\p{XDigit}+)\\)");
  private static final Pattern MAPPING = Pattern.compile("(\\p{XDigit}+)-\\p{XDigit}+ ");

  static MemoryUse now() {
    // A heap that shrank would be collected far more often until it had grown again.
    ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
        .setVMOption("MaxHeapFreeRatio", "100");
    ManagementFactory.getMemoryMXBean().gc();
    return new MemoryUse(
        ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getCollectionUsage() != null)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum()
            >> 20,
        ManagementFactory.getThreadMXBean().getThreadCount(),
        outsideHeap());
  }

  private static @Nullable Long outsideHeap() {
    try {
      Matcher heap = HEAP_RANGE.matcher(heapInfo());
      if (!heap.find()) {
        return null;
      }
      long from = Long.parseUnsignedLong(heap.group(1), 16);
      long to = Long.parseUnsignedLong(heap.group(2), 16);
      long kilobytes = 0;
      boolean inHeap = false;
      for (String line :
          Files.readAllLines(Path.of("/proc/self/smaps"), StandardCharsets.ISO_8859_1)) {
        Matcher mapping = MAPPING.matcher(line);
        if (mapping.lookingAt()) {
          long start = Long.parseUnsignedLong(mapping.group(1), 16);
          inHeap = start >= from && start < to;
        } else if (!inHeap && line.startsWith("Rss:")) {
          kilobytes += Long.parseLong(line.replaceAll("\\D", ""));
        }
      }
      return kilobytes >> 10;
    } catch (IOException | JMException _) {
      return null;
    }
  }

  private static String heapInfo() throws JMException {
    return String.valueOf(
        ManagementFactory.getPlatformMBeanServer()
            .invoke(
                new ObjectName("com.sun.management:type=DiagnosticCommand"),
                "gcHeapInfo",
                new Object[0],
                new String[0]));
  }
}
