package org.openguide.inference.open;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openguide.contracts.BadInputException;
import tools.jackson.databind.json.JsonMapper;

/**
 * Describes CLIP's tokenizer, for a model that is published with only its vocabulary and merges.
 */
final class ClipTokenizer {
  private ClipTokenizer() {}

  /** Returns what a tokenizer.json would hold. */
  static String json(Path folder) {
    try {
      return """
      {"version": "1.0",
       "normalizer": {"type": "Sequence", "normalizers": [{"type": "NFC"}, {"type": "Lowercase"}]},
       "pre_tokenizer": {"type": "Sequence", "pretokenizers": [
         {"type": "Split", "behavior": "Removed", "invert": true,
          "pattern": {"Regex": "'(?:s|t|re|ve|m|ll|d)|\\\\p{L}+|\\\\p{N}|[^\\\\s\\\\p{L}\\\\p{N}]+"}},
         {"type": "ByteLevel", "add_prefix_space": false, "trim_offsets": true}]},
       "post_processor": {"type": "BertProcessing",
         "cls": ["<|startoftext|>", 49406], "sep": ["<|endoftext|>", 49407]},
       "model": {"type": "BPE", "unk_token": "<|endoftext|>", "end_of_word_suffix": "</w>",
         "vocab": %s, "merges": %s}}
      """
          .formatted(
              Files.readString(folder.resolve("vocab.json")),
              JsonMapper.shared()
                  .writeValueAsString(
                      Files.readAllLines(folder.resolve("merges.txt")).stream()
                          .filter(line -> !line.isEmpty() && !line.startsWith("#version"))
                          .toList()));
    } catch (IOException fault) {
      throw new BadInputException("cannot read the vocabulary in " + folder, fault);
    }
  }
}
