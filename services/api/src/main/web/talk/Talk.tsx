import { useEffect, useRef, useState } from "preact/hooks";
import { Ask, type Say, useSay } from "../live/Ask";
import { CameraConsent } from "../live/Camera";
import { Conversation } from "../live/Conversation";
import { SearchCard } from "../live/SearchCard";
import { Action } from "../parts/Form";
import { Icon } from "../parts/Icon";
import { useHome } from "../shell/home";
import { HoldToWalk } from "./HoldToWalk";
import { useSpeaker } from "./speaker";
import { localVoice } from "./voice";

const ALOUD_KEY = "openguide.aloud";

const BUTTON = {
  idle: ["Talk", "Press, then speak after the tone"],
  listening: ["Listening", "Pause, or press again, to send"],
  thinking: ["One moment", "Working out what you said"],
};

/** A browser lists its voices some time after the page opens. */
function useHasVoice(): boolean {
  const [has, setHas] = useState(() => localVoice() !== undefined);
  useEffect(() => {
    if (!("speechSynthesis" in window)) return;
    const update = () => setHas(localVoice() !== undefined);
    speechSynthesis.addEventListener("voiceschanged", update);
    update();
    return () => speechSynthesis.removeEventListener("voiceschanged", update);
  }, []);
  return has;
}

/** The page for the person who is guided. */
export function Talk() {
  const { api, home, robot, can } = useHome();
  const [aloud, setAloud] = useState(localStorage.getItem(ALOUD_KEY) !== "no");
  const hasVoice = useHasVoice();
  const { state, press, answer, complain, latest, announced } = useSpeaker(aloud);
  const send = useSay();
  const aloudIfRefused = (error: unknown) => {
    complain(error);
    throw error;
  };
  const say: Say = (words) => send(words).then(answer, aloudIfRefused);
  const callForHelp = () => api.send("POST", `${home}/alerts`, { robot: robot.id }).catch(aloudIfRefused);

  const button = useRef<HTMLButtonElement>(null);
  // Whenever the control in hand goes away, Space talks again.
  useEffect(() => {
    const held = document.activeElement;
    if (!held || held.matches("body, h1, main, section")) button.current?.focus({ preventScroll: true });
  }, [robot.leading, robot.offersToLead]);

  return (
    <div class="stack talk">
      {/* Its name never changes, or a screen reader would talk into the open microphone. */}
      <button ref={button} class={`big ${state}`} aria-label="Talk" onClick={press}>
        <Icon name="talk" />
        <strong aria-hidden="true">{BUTTON[state][0]}</strong>
        <span aria-hidden="true">{BUTTON[state][1]}</span>
      </button>
      {robot.leading && <HoldToWalk api={api} robot={robot} goOn={() => void send("go on").then(answer, complain)} />}
      <p class={`latest ${latest?.priority ?? ""}`}>
        {latest?.text ?? "Say, for example, “find my keys”. Escape stops the robot."}
      </p>
      {robot.offersToLead && (
        <div class="pair">
          <Action class="" run={() => say("yes")}>
            Lead me there
          </Action>
          <Action run={() => say("no")}>No, thanks</Action>
        </div>
      )}
      <div class="pair">
        <Action run={() => say("repeat")}>Say that again</Action>
        <Action run={callForHelp}>Call for help</Action>
      </div>
      <div class="card">
        <Ask label="Or type it" hint="Anything you could say, such as “where is my mug?”" say={say} />
        {hasVoice ? (
          <label class="choice">
            <input
              type="checkbox"
              checked={aloud}
              onChange={({ currentTarget: { checked } }) => {
                setAloud(checked);
                localStorage.setItem(ALOUD_KEY, checked ? "yes" : "no");
              }}
            />
            <span>
              Speak aloud <span class="quiet">Turn this off to hear your screen reader’s voice instead.</span>
            </span>
          </label>
        ) : (
          <p class="quiet">This browser has no voice of its own, so answers go to your screen reader.</p>
        )}
      </div>
      <SearchCard say={say} />
      {can("consent") && <CameraConsent />}
      <Conversation />
      {(["assertive", "polite"] as const).map((urgency) => (
        <div key={urgency} class="unseen announced" aria-live={urgency}>
          {announced
            .filter(({ priority }) => (priority === "safety") === (urgency === "assertive"))
            .map(({ key, text }) => (
              <p key={key}>{text}</p>
            ))}
        </div>
      ))}
    </div>
  );
}
