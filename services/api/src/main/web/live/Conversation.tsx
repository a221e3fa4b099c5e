import { Card } from "../parts/Page";
import { timeOfDay, when } from "../parts/words";
import { ageMillis } from "../server/clock";
import { useHome } from "../shell/home";

const RECENT_MILLIS = 6 * 3_600_000;

/** What was asked and what was said, newest first. A page with a voice of its own keeps this quiet. */
export function Conversation({ announces = false }: { announces?: boolean }) {
  const { feed, robot } = useHome();
  const lines = feed.events.filter((event) => event.type !== "alert").filter((event) => event.robot === robot.id);
  return (
    <Card title="Conversation" aside={lines.length > 1 && <span class="quiet">Newest first</span>}>
      {lines.length === 0 && <p class="empty">Nothing has been said yet.</p>}
      <div
        class="conversation"
        role="log"
        aria-live={announces ? "polite" : "off"}
        aria-label="What was asked and said, newest first"
        tabIndex={lines.length > 0 ? 0 : undefined}
      >
        {lines.map((event) => (
          <p key={event.id} class={event.type === "heard" ? "heard" : event.speech.priority}>
            <span class="quiet">
              {event.type === "heard" ? event.heard.by : "Robot"} ·{" "}
              <time dateTime={event.at}>{(ageMillis(event.at) < RECENT_MILLIS ? timeOfDay : when)(event.at)}</time>
            </span>{" "}
            <span class="words">{event.type === "heard" ? event.heard.text : event.speech.text}</span>
          </p>
        ))}
      </div>
    </Card>
  );
}
