package org.openguide.app.guiding;

import java.util.List;
import org.openguide.app.link.Finder;
import org.openguide.app.listening.Ear;
import org.openguide.app.speech.ScreenReader;
import org.openguide.app.speech.Signals;
import org.openguide.app.speech.Voice;
import org.openguide.app.speech.Words;
import org.openguide.app.time.Scheduler;

/**
 * The parts of the phone, behind interfaces that know nothing of Android.
 *
 * @param ears the best first
 */
public record Phone(
    Scheduler scheduler,
    Words words,
    Voice voice,
    ScreenReader reader,
    Signals signals,
    List<Ear> ears,
    Finder finder) {}
