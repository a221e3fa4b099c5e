import { render } from "preact";
import { Api, Refusal, type Robot, type Search } from "./api";
import { Guide, type Start } from "./Guide";
import { Welcome } from "./Welcome";

const TOKEN_KEY = "openguide.token";
const RETRY_MILLIS = 2000;
const root = document.getElementById("app") ?? document.body;

/** Moves a token out of the address, where it would end up in bookmarks and screenshots. */
function takeToken(): string | null {
  const given = /^#token=(.+)$/.exec(location.hash)?.[1];
  if (given) {
    localStorage.setItem(TOKEN_KEY, given);
    history.replaceState(null, "", location.pathname);
  }
  return localStorage.getItem(TOKEN_KEY);
}

async function load(api: Api): Promise<Start> {
  const { robots, lastEventId } = await api.get<{ robots: Robot[]; lastEventId: number }>("/robots");
  const robot = robots[0];
  if (!robot) throw new Error("The server has no robot.");
  // Stop must be on the page even while the database, which holds the history, is down.
  const search = robot.searchId
    ? await api.get<Search>(`/searches/${robot.searchId}`).catch(() => undefined)
    : undefined;
  return { robot, history: search?.events ?? [], lastEventId };
}

async function open() {
  const token = takeToken();
  if (!token) return render(<Welcome />, root);
  const api = new Api(token);
  try {
    render(<Guide key={token} api={api} start={await load(api)} />, root);
  } catch (error) {
    if (error instanceof Refusal && error.status === 401) return render(<Welcome refused />, root);
    render(
      <main class="welcome" role="alert">
        The server is not answering. Trying again.
      </main>,
      root,
    );
    setTimeout(() => void open(), RETRY_MILLIS);
  }
}

addEventListener("hashchange", () => void open());
void open();
