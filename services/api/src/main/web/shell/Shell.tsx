import { useEffect, useRef, useState } from "preact/hooks";
import { AlertBanner, useOpenAlerts } from "../alerts/Alerts";
import { Entry } from "../entry/Entry";
import { Action, Select } from "../parts/Form";
import { Icon } from "../parts/Icon";
import { Title } from "../parts/Page";
import { capital, unitsOf } from "../parts/words";
import { type Api, path } from "../server/api";
import { setServerTime } from "../server/clock";
import { useFeed } from "../server/events";
import { useGet } from "../server/loading";
import type { Robots, Session, Settings } from "../server/types";
import { type Home, HomeContext } from "./home";
import { sectionsFor, useAddress } from "./pages";
import { TopBar } from "./TopBar";

const TOLD_MILLIS = 5000;

interface ShellProps {
  api: Api;
  session: Session;
  start: Robots;
  leave: (why: string) => void;
}

function useTold(): [string, (words: string) => void] {
  const [told, setTold] = useState({ words: "" });
  useEffect(() => {
    const timer = told.words ? setTimeout(() => setTold({ words: "" }), TOLD_MILLIS) : undefined;
    return () => clearTimeout(timer);
  }, [told]);
  return [told.words, (words) => setTold({ words })];
}

export function Shell({ api, session, start, leave }: ShellProps) {
  const [address = session.role === "user" ? "talk" : "live", id] = useAddress();
  const home = path`/homes/${session.home}`;
  const [openedAtId] = useState(start.lastEventId);
  const fleet = useGet<Robots>(api, "/robots", address === "talk" ? 400 : 1000);
  const { robots, now } = fleet.value ?? start;
  useEffect(() => setServerTime(now), [now]);
  const feed = useFeed(api, home, openedAtId, address === "talk" ? "talk" : "dashboard");
  const can: Home["can"] = (permission) => session.permissions.includes(permission);
  const openAlerts = useOpenAlerts(api, home, feed, can("care"));
  const settings = useGet<Settings>(api, `${home}/settings`, 30_000);
  const [robotId, setRobotId] = useState("");
  const [menuOpen, setMenuOpen] = useState(false);
  const [told, tell] = useTold();
  const main = useRef<HTMLElement>(null);

  const robot = robots.find((each) => each.id === robotId) ?? robots[0];
  if (!robot) return <Entry title="No robot">This home has no robot yet.</Entry>;
  const offline = fleet.fault !== undefined || feed.broken;
  const units = unitsOf(settings.value?.units ?? "metres");
  const sections = sectionsFor(session.permissions);
  const section = sections.find(({ pages }) => pages.some((each) => each.address === address));
  const page = section?.pages.find((each) => each.address === address);
  const waiting = can("care") ? (openAlerts.value?.alerts.length ?? 0) : 0;
  const title = address === "history" && id ? "Replay" : (page?.title ?? "No such page");
  const signOut = async () => {
    await api.send("DELETE", "/session");
    history.replaceState(null, "", location.pathname);
    leave("");
  };

  return (
    <HomeContext.Provider value={{ api, session, home, robot, feed, offline, openAlerts, settings, units, can, tell }}>
      <TopBar menuOpen={menuOpen} toggleMenu={() => setMenuOpen(!menuOpen)} skip={() => main.current?.focus()} />
      <div class="frame">
        <nav id="menu" class={menuOpen ? "open" : ""} aria-label="Sections">
          <ul onClick={() => setMenuOpen(false)}>
            {sections.map((each) => (
              <li key={each.name}>
                <a href={`#/${each.pages[0]?.address}`} aria-current={each === section ? "true" : undefined}>
                  <Icon name={each.icon} />
                  {each.name}
                  {each.icon === "alerts" && waiting > 0 && <span class="badge bad">{waiting} open</span>}
                </a>
              </li>
            ))}
          </ul>
          {robots.length > 1 && (
            <Select label="Robot" options={robots.map((each) => [each.id, each.id])} change={setRobotId} />
          )}
          <div class="who">
            <strong>{session.name}</strong>
            <span class="quiet">
              {capital(session.role)} · {session.home}
            </span>
            {session.personId && (
              <Action class="plain small" run={signOut}>
                Sign out
              </Action>
            )}
          </div>
        </nav>
        <main ref={main} tabIndex={-1} class={`page-${page?.address ?? "none"}`}>
          {can("care") && <AlertBanner hidden={address === "alerts"} />}
          <div class="page-head">
            <Title text={title} simulated={session.simulated} alerts={waiting} />
            {section && section.pages.length > 1 && (
              <nav class="tabs" aria-label={section.name}>
                {section.pages.map((each) => (
                  <a key={each.address} href={`#/${each.address}`} aria-current={each === page ? "page" : undefined}>
                    {each.title}
                  </a>
                ))}
              </nav>
            )}
          </div>
          {page ? (
            <page.View key={`${robot.id}/${id}`} id={id} />
          ) : (
            <p>
              There is nothing at this address, or your role may not open it. <a href="#/">Go to the first page</a>.
            </p>
          )}
          <p class="told" role="status">
            {told}
          </p>
        </main>
      </div>
    </HomeContext.Provider>
  );
}
