import { useEffect, useState } from "preact/hooks";
import { Action } from "../parts/Form";
import { Icon } from "../parts/Icon";
import { Card, Row, Rows } from "../parts/Page";
import { ago, capital, when } from "../parts/words";
import { type Api, path } from "../server/api";
import type { Feed } from "../server/events";
import { useGet, usePages } from "../server/loading";
import type { Alert } from "../server/types";
import { useHome } from "../shell/home";
import { tone } from "../talk/signals";

const KINDS: Record<Alert["kind"], string> = {
  help: "Call for help",
  stuck: "The robot is stuck",
  offline: "The robot went offline",
  search_failed: "A search failed",
};

const permission = () => ("Notification" in window ? Notification.permission : "denied");

function ring(alert: Alert) {
  tone(660, 0.5);
  if (!document.hidden || permission() !== "granted") return;
  try {
    new Notification(KINDS[alert.kind], { body: alert.text, tag: alert.id, requireInteraction: true });
  } catch {
    // Phones allow notifications only from a service worker. The tone and the tab's title remain.
  }
}

/** Keeps the alerts that nobody has acknowledged, and rings for each new one. */
export function useOpenAlerts(api: Api, home: string, feed: Feed, rings: boolean) {
  const open = useGet<{ alerts: Alert[] }>(api, `${home}/alerts?open=true`, 10_000);
  useEffect(
    () =>
      feed.listen((event) => {
        if (event.type !== "alert") return;
        open.reload();
        if (rings && !event.alert.acknowledgedAt) ring(event.alert);
      }),
    [feed.listen, open.reload, rings],
  );
  return open;
}

/** A call for help comes first, however many alerts are newer. */
const byUrgency = (alerts: Alert[] = []) =>
  [...alerts].sort((a, b) => Number(b.kind === "help") - Number(a.kind === "help"));

function Acknowledge({ alert }: { alert: Alert }) {
  const { api, home, openAlerts, tell } = useHome();
  const run = async () => {
    await api.send("POST", home + path`/alerts/${alert.id}/acknowledge`, {});
    openAlerts.reload();
    tell("Acknowledged.");
  };
  return (
    <Action class="small" about={KINDS[alert.kind]} run={run}>
      Acknowledge
    </Action>
  );
}

/** The most urgent open alert, at the top of every page. */
export function AlertBanner({ hidden }: { hidden: boolean }) {
  const [first, ...others] = byUrgency(useHome().openAlerts.value?.alerts);
  // A call for help must be seen from the foot of a long page too.
  useEffect(() => {
    if (first?.kind === "help") scrollTo(0, 0);
  }, [first?.id]);
  if (!first) return null;
  const words = (
    <p key={first.id} class={hidden ? "unseen" : "row-text"} role="alert">
      <strong>{KINDS[first.kind]}</strong> <span>{first.text}</span>
    </p>
  );
  if (hidden) return words;
  return (
    <div class={`banner ${first.kind === "help" ? "bad" : "warn"}`}>
      <Icon name="alerts" />
      {words}
      <span>{capital(ago(first.raisedAt))}</span>
      {others.length > 0 && <a href="#/alerts">{others.length} more</a>}
      <Acknowledge key={first.id} alert={first} />
    </div>
  );
}

function Notifications() {
  const [state, setState] = useState(permission);
  if (state !== "default") return null;
  return (
    <Action class="plain small" run={() => Notification.requestPermission().then(setState)}>
      Notify me on this computer
    </Action>
  );
}

export function Alerts() {
  const { api, home, openAlerts, can } = useHome();
  const all = usePages<Alert>(api, `${home}/alerts`, "alerts");
  const open = openAlerts.value && byUrgency(openAlerts.value.alerts);
  useEffect(all.reload, [open?.map(({ id }) => id).join()]);
  const replay = ({ searchId }: Alert) => searchId && <a href={path`#/history/${searchId}`}>Replay</a>;
  return (
    <div class="stack narrow">
      <Card title="Waiting for someone" hint="Alerts sound only while this dashboard is open.">
        <Rows from={openAlerts} items={open} empty="All is well. No alert is waiting.">
          {(alert) => (
            <Row
              key={alert.id}
              title={<span class={`badge ${alert.kind === "help" ? "bad" : "warn"}`}>{KINDS[alert.kind]}</span>}
              detail={`${alert.text} ${capital(ago(alert.raisedAt))}.`}
            >
              {replay(alert)}
              {can("care") && <Acknowledge alert={alert} />}
            </Row>
          )}
        </Rows>
        {can("care") && <Notifications />}
      </Card>
      <Card title="Acknowledged">
        <Rows from={all} items={all.value?.filter((alert) => alert.acknowledgedAt)} empty="None so far.">
          {(alert) => (
            <Row
              key={alert.id}
              title={KINDS[alert.kind]}
              detail={`${alert.text} Raised ${when(alert.raisedAt)}. Acknowledged by ${alert.acknowledgedBy} ${when(alert.acknowledgedAt ?? "")}.`}
            >
              {replay(alert)}
            </Row>
          )}
        </Rows>
      </Card>
    </div>
  );
}
