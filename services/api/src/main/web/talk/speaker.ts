import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { explain, LONG_PATIENCE_MILLIS, path } from "../server/api";
import { ageMillis } from "../server/clock";
import { pause } from "../server/loading";
import type { Reply, Speech } from "../server/types";
import { useHome } from "../shell/home";
import { STOP_EVENT, STOP_FAILED, STOP_FAILED_EVENT } from "../shell/TopBar";
import { record } from "./microphone";
import { signal, tone } from "./signals";
import { Voice } from "./voice";

/** What comes later than this, after a break in the connection, must not be taken for the present. */
const FRESH_MILLIS = 3000;
const CATCH_UP_MILLIS = 300;
const CUE_SECONDS = 0.12;
const ANNOUNCEMENTS_KEPT = 8;

const own = (text: string, priority: Speech["priority"]): Speech => ({ text, priority, vibrationMillis: [] });

/** The talk page's ears and mouth. */
export function useSpeaker(aloud: boolean) {
  const { api, robot, feed, offline, settings } = useHome();
  const [announced, setAnnounced] = useState<(Speech & { key: number })[]>([]);
  const [latest, setLatest] = useState<Speech>();
  const [state, setState] = useState<"idle" | "listening" | "thinking">("idle");
  const [said] = useState(new Set<number>());
  const recording = useRef<AbortController>();
  const [voice] = useState(() => {
    let key = 0;
    return new Voice((speech) =>
      setAnnounced((before) => [...before, { ...speech, key: key++ }].slice(-ANNOUNCEMENTS_KEPT)),
    );
  });
  voice.aloud = aloud;
  voice.rate = settings.value?.speechRate ?? 1;

  const discard = () => recording.current?.abort("discarded");
  const say = (speech: Speech) => {
    setLatest(speech);
    signal(speech);
    voice.say(speech);
    if (speech.priority === "safety") {
      // "Say go on" from the loudspeaker must never come back as the person's command.
      discard();
      voice.release();
    }
  };
  /** A reply comes twice, as an event and as the answer to the request. The first is said. */
  const answer = (reply: Reply) => {
    if (!said.has(reply.eventId)) say(reply.speech);
    said.add(reply.eventId);
    return reply;
  };
  const complain = (error: unknown) => say(own(explain(error), "answer"));

  useLayoutEffect(() => {
    let catchingUp: number | undefined;
    const unlisten = feed.listen((event) => {
      if (event.type !== "speech" || event.robot !== robot.id) return;
      const { id, at, speech } = event;
      if (ageMillis(at) < FRESH_MILLIS) answer({ eventId: id, speech });
      else if (speech.priority !== "progress" && !said.has(id)) {
        clearTimeout(catchingUp);
        catchingUp = setTimeout(() => say(own(`Earlier: ${speech.text}`, "answer")), CATCH_UP_MILLIS);
      }
    });
    const stopFailed = () => say(own(STOP_FAILED, "safety"));
    addEventListener(STOP_FAILED_EVENT, stopFailed);
    addEventListener(STOP_EVENT, discard);
    return () => {
      unlisten();
      clearTimeout(catchingUp);
      removeEventListener(STOP_FAILED_EVENT, stopFailed);
      removeEventListener(STOP_EVENT, discard);
      discard();
    };
  }, [feed.listen, robot.id]);

  const wasOffline = useRef(false);
  useEffect(() => {
    if (offline) say(own("I have lost the connection to the robot.", "safety"));
    else if (wasOffline.current) say(own("Connected again.", "answer"));
    wasOffline.current = offline;
  }, [offline]);

  const listen = async () => {
    const ended = (recording.current = new AbortController());
    const wanted = () => ended.signal.reason !== "discarded";
    setState("listening");
    voice.hold();
    try {
      const sound = await record(ended.signal, () => {
        tone(520, CUE_SECONDS);
        return pause(CUE_SECONDS * 1500);
      }).finally(() => voice.release());
      if (!wanted()) return;
      tone(390, CUE_SECONDS);
      setState("thinking");
      const options = { once: true, patienceMillis: LONG_PATIENCE_MILLIS };
      answer(await api.send<Reply>("POST", path`/utterances?robot=${robot.id}`, sound, options));
    } catch (error) {
      if (wanted()) complain(error);
    } finally {
      if (recording.current === ended) setState("idle");
    }
  };
  /** Listens, or ends the listening. It listens even while the last words are still being understood. */
  const press = () => (state === "listening" ? recording.current?.abort("finished") : void listen());

  return { state, press, answer, complain, latest, announced };
}
