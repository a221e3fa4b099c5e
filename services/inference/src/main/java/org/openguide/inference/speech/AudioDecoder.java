package org.openguide.inference.speech;

import static org.bytedeco.ffmpeg.global.avcodec.*;
import static org.bytedeco.ffmpeg.global.avformat.*;
import static org.bytedeco.ffmpeg.global.avutil.*;
import static org.bytedeco.ffmpeg.global.swresample.*;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVCodecContext;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVIOContext;
import org.bytedeco.ffmpeg.avformat.Read_packet_Pointer_BytePointer_int;
import org.bytedeco.ffmpeg.avformat.Seek_Pointer_long_int;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.swresample.SwrContext;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.FloatPointer;
import org.bytedeco.javacpp.Pointer;
import org.jspecify.annotations.Nullable;
import org.openguide.contracts.BadInputException;

/**
 * Turns a recording into 16 kHz mono samples with FFmpeg. It works in memory, so that nobody's
 * voice reaches the disk, and opens only the formats that recorders write.
 */
final class AudioDecoder implements AutoCloseable {
  static final int RATE = 16_000;
  private static final int MOST_SECONDS = 60;

  /** Encoders pad a recording a little. */
  private static final int MOST_SAMPLES = MOST_SECONDS * RATE + RATE / 5;

  private static final int BUFFER_BYTES = 1 << 15;
  private static final String FORMATS =
      "wav,w64,aiff,caf,matroska,webm,ogg,mov,mp4,m4a,aac,mp3,flac,amr";

  private final Source source;
  private final Read read = new Read();
  private final Seek seek = new Seek();
  private final AVIOContext input;
  private final AVFormatContext container = avformat_alloc_context();
  private final AVPacket packet = av_packet_alloc();
  private final AVFrame decoded = av_frame_alloc();
  private final AVFrame resampled = av_frame_alloc();
  private final SwrContext resampler = swr_alloc();
  private final FloatBuffer samples = FloatBuffer.allocate(MOST_SAMPLES);
  private final Downmix downmix = new Downmix();
  private @Nullable AVCodecContext codec;

  private AudioDecoder(byte[] recording) {
    source = new Source(recording);
    input =
        avio_alloc_context(
            new BytePointer(av_malloc(BUFFER_BYTES)), BUFFER_BYTES, 0, null, read, null, seek);
    container.pb(input);
  }

  /** One at a time: JavaCPP has only a few slots for callbacks. */
  static synchronized float[] decode(byte[] recording) {
    av_log_set_level(AV_LOG_QUIET);
    try (var decoder = new AudioDecoder(recording)) {
      return decoder.readAll();
    }
  }

  private float[] readAll() {
    var options = new AVDictionary(null);
    av_dict_set(options, "format_whitelist", FORMATS, 0);
    av_dict_set(options, "protocol_whitelist", "none", 0);
    int opened = avformat_open_input(container, "", null, options);
    av_dict_free(options);
    check(opened);
    int stream =
        IntStream.range(0, container.nb_streams())
            .filter(i -> container.streams(i).codecpar().codec_type() == AVMEDIA_TYPE_AUDIO)
            .findFirst()
            .orElseThrow(AudioDecoder::notAudio);
    AVCodec kind = avcodec_find_decoder(container.streams(stream).codecpar().codec_id());
    if (kind == null) {
      throw notAudio();
    }
    AVCodecContext opening = avcodec_alloc_context3(kind);
    codec = opening;
    check(avcodec_parameters_to_context(opening, container.streams(stream).codecpar()));
    check(avcodec_open2(opening, kind, (AVDictionary) null));
    // A recording that was cut short, or has a bad packet, still gives what it holds.
    while (av_read_frame(container, packet) >= 0) {
      if (packet.stream_index() == stream && avcodec_send_packet(opening, packet) >= 0) {
        drain(opening);
      }
      av_packet_unref(packet);
    }
    avcodec_send_packet(opening, null);
    drain(opening);
    return Arrays.copyOf(samples.array(), samples.position());
  }

  private void drain(AVCodecContext from) {
    while (avcodec_receive_frame(from, decoded) >= 0) {
      if (decoded.ch_layout().order() == AV_CHANNEL_ORDER_UNSPEC) {
        av_channel_layout_default(decoded.ch_layout(), decoded.ch_layout().nb_channels());
      }
      if (decoded.nb_samples() > (long) MOST_SECONDS * decoded.sample_rate()) {
        throw tooLong();
      }
      // The channels are kept, and summed below: FFmpeg mixes only layouts that it has a name for.
      av_frame_unref(resampled);
      check(av_channel_layout_copy(resampled.ch_layout(), decoded.ch_layout()));
      resampled.sample_rate(RATE).format(AV_SAMPLE_FMT_FLT);
      check(swr_convert_frame(resampler, resampled, decoded));
      append(resampled.nb_samples(), resampled.ch_layout().nb_channels());
    }
  }

  private void append(int count, int channels) {
    if (count > samples.remaining()) {
      throw tooLong();
    }
    float[] interleaved = new float[count * channels];
    new FloatPointer(resampled.data(0)).get(interleaved);
    downmix.mix(interleaved, channels, samples);
  }

  private static void check(int status) {
    if (status < 0) {
      throw notAudio();
    }
  }

  private static BadInputException notAudio() {
    return new BadInputException(
        "That is not audio that I can read. Use WAV, WebM, Ogg, MP4, MP3 or FLAC.");
  }

  private static BadInputException tooLong() {
    return new BadInputException("The recording is over 60 seconds. Say it more briefly.");
  }

  @Override
  public void close() {
    if (codec != null) {
      avcodec_free_context(codec);
    }
    swr_free(resampler);
    av_frame_free(resampled);
    av_frame_free(decoded);
    av_packet_free(packet);
    avformat_close_input(container);
    av_free(input.buffer());
    avio_context_free(input);
    read.close();
    seek.close();
  }

  private static final class Source {
    final byte[] bytes;
    long position;

    Source(byte[] bytes) {
      this.bytes = bytes;
    }
  }

  private final class Read extends Read_packet_Pointer_BytePointer_int {
    @Override
    public int call(Pointer opaque, BytePointer buffer, int size) {
      int count = (int) Math.clamp(source.bytes.length - source.position, 0, size);
      if (count == 0) {
        return AVERROR_EOF;
      }
      buffer.put(source.bytes, (int) source.position, count);
      source.position += count;
      return count;
    }
  }

  private final class Seek extends Seek_Pointer_long_int {
    /** FFmpeg asks only for the size, or for a place counted from the start. */
    @Override
    public long call(Pointer opaque, long offset, int whence) {
      if ((whence & AVSEEK_SIZE) != 0) {
        return source.bytes.length;
      }
      if (offset < 0 || (whence & ~AVSEEK_FORCE) != 0) {
        return -1;
      }
      source.position = offset;
      return offset;
    }
  }
}
