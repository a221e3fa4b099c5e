import { useState } from "preact/hooks";

/** What to do when the page has no token that the server accepts. */
export function Welcome({ refused = false }: { refused?: boolean }) {
  const [token, setToken] = useState("");
  return (
    <main class="welcome">
      <form
        class="card"
        onSubmit={(submit) => {
          submit.preventDefault();
          location.hash = `token=${token.trim().replace(/.*#token=/, "")}`;
        }}
      >
        <h1>Welcome to OpenGuide</h1>
        {refused && <p role="alert">The server does not know this browser’s token.</p>}
        <p>
          This page can move a robot, so it needs a token. Open the whole address that{" "}
          <code>./openguide up</code> printed, or run <code>./openguide token</code> and paste what it
          prints.
        </p>
        <label for="token">Token</label>
        <div class="ask">
          <input
            id="token"
            type="password"
            required
            autocomplete="off"
            onInput={(input) => setToken(input.currentTarget.value)}
          />
          <button>Open</button>
        </div>
      </form>
    </main>
  );
}
