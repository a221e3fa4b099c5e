import { render } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { Entry } from "./entry/Entry";
import { Join } from "./entry/Join";
import { Pair } from "./entry/Pair";
import { SignIn } from "./entry/SignIn";
import { Api } from "./server/api";
import { useGet } from "./server/loading";
import type { Robots, Session } from "./server/types";
import { Shell } from "./shell/Shell";

const TOKEN_KEY = "openguide.token";

/** Takes a link's secret out of the address, where it would end up in bookmarks and screenshots. */
function takeLink(): URLSearchParams | undefined {
  if (!/^#(invite|pair|token)=/.test(location.hash)) return undefined;
  const link = new URLSearchParams(location.hash.slice(1));
  history.replaceState(null, "", location.pathname);
  const token = link.get("token");
  if (token === null) return link;
  if (/^[!-~]+$/.test(token)) localStorage.setItem(TOKEN_KEY, token);
  return undefined;
}

function SignedIn({ token, leave }: { token: string; leave: (why: string) => void }) {
  const [api] = useState(() => new Api(token, () => leave("You have been signed out.")));
  const session = useGet<Session>(api, "/session", 30_000);
  const robots = useGet<Robots>(api, "/robots");
  if (session.value && robots.value) {
    return <Shell api={api} session={session.value} start={robots.value} leave={leave} />;
  }
  const fault = session.fault ?? robots.fault;
  if (!fault) return null;
  return (
    <Entry title="OpenGuide cannot open">
      <p role="alert">{fault}</p>
      <p class="quiet">This page keeps trying. To stop the robot, press any button on its base.</p>
      <button class="plain" onClick={() => leave("")}>
        Sign in as someone else
      </button>
    </Entry>
  );
}

function App() {
  const [link, setLink] = useState(takeLink);
  const [token, setToken] = useState(() => localStorage.getItem(TOKEN_KEY));
  const [why, setWhy] = useState("");
  const stranger = useMemo(() => new Api(), []);
  useEffect(() => {
    const readToken = () => setToken(localStorage.getItem(TOKEN_KEY));
    const readLink = () => {
      setLink(takeLink());
      readToken();
    };
    addEventListener("hashchange", readLink);
    addEventListener("storage", readToken);
    return () => {
      removeEventListener("hashchange", readLink);
      removeEventListener("storage", readToken);
    };
  }, []);

  const enter = (given: string) => {
    localStorage.setItem(TOKEN_KEY, given);
    setToken(given);
    setLink(undefined);
    setWhy("");
  };
  const leave = (reason: string) => {
    // A late refusal of an old token must not end the session that replaced it.
    if (localStorage.getItem(TOKEN_KEY) !== token) return;
    localStorage.removeItem(TOKEN_KEY);
    setToken(null);
    setWhy(reason);
  };

  const secret = link?.get("invite");
  if (secret) return <Join key={secret} api={stranger} secret={secret} enter={enter} />;
  if (link?.has("pair")) return <Pair key={link.toString()} api={stranger} link={link} enter={enter} />;
  if (!token) return <SignIn api={stranger} why={why} enter={enter} />;
  return <SignedIn key={token} token={token} leave={leave} />;
}

render(<App />, document.getElementById("app") ?? document.body);
