import { Field, Form } from "../parts/Form";
import { path } from "../server/api";
import { Entry, type EntryProps, useServer } from "./Entry";

export function Pair({ api, enter, link }: EntryProps & { link: URLSearchParams }) {
  const given = link.get("pair") ?? "";
  const pin = link.get("pin");
  const app = path`openguide://pair?server=${location.origin}&code=${given}` + (pin ? path`&pin=${pin}` : "");
  const offersApp = useServer()?.offersApp;
  const claim = async ({ code }: Record<string, string>) =>
    enter((await api.send<{ token: string }>("POST", "/pairings/claim", { code })).token);
  return (
    <Entry title="Pair this device">
      <p class="quiet">A paired device can talk to the robot with no password. A caregiver makes the code.</p>
      <Form action="Use this browser" submit={claim}>
        <Field
          label="Pairing code"
          name="code"
          inputmode="numeric"
          autocomplete="one-time-code"
          defaultValue={given}
          required
        />
      </Form>
      {given && (
        <a class="button plain" href={app}>
          Open the Android app instead
        </a>
      )}
      {offersApp && (
        <p>
          <a href="/openguide.apk" download>
            Download the Android app
          </a>
          , install it, and come back to this page.
        </p>
      )}
      <p>
        <a href="#/">Sign in with a password</a>
      </p>
    </Entry>
  );
}
