import { useEffect, useState } from "preact/hooks";
import { Field, Form, NewPassword } from "../parts/Form";
import { ROLES } from "../parts/words";
import { explain } from "../server/api";
import type { Role } from "../server/types";
import { Entry, type EntryProps, useServer } from "./Entry";

interface Invitation {
  home: string;
  role: Role;
  name: string | null;
}

/** Makes an account from the set-up link or an invitation. */
export function Join({ api, enter, secret }: EntryProps & { secret: string }) {
  const server = useServer();
  const [invitation, setInvitation] = useState<Invitation>();
  const [fault, setFault] = useState("");
  useEffect(() => {
    api
      .send<Invitation>("POST", "/invitations/preview", { secret })
      .then(setInvitation, (error) => setFault(explain(error)));
  }, [api, secret]);

  if (fault) {
    return (
      <Entry title="This link did not work">
        <p role="alert">{fault}</p>
        <p>
          <a href="#/">Go to the sign-in page</a>
        </p>
      </Entry>
    );
  }
  if (!invitation || !server) return null;
  const join = async ({ name, username, password }: Record<string, string>) =>
    enter(
      (await api.send<{ token: string }>("POST", "/invitations/accept", { secret, name, username, password })).token,
    );
  const first = server.needsSetup && invitation.role === "admin";
  return (
    <Entry title={first ? "Set up OpenGuide" : "You are invited"}>
      <p class="quiet">
        {first ? "Make the first account of" : "Make your account for"} the home “{invitation.home}”. Your role is{" "}
        <strong>{invitation.role}</strong>. {ROLES[invitation.role]}
      </p>
      <Form action="Create account" submit={join}>
        <Field
          label="Your name"
          hint="The robot says it aloud, as when you answer a call for help."
          name="name"
          autocomplete="name"
          defaultValue={first ? "" : (invitation.name ?? "")}
          required
        />
        <Field label="Username" name="username" autocomplete="username" autocapitalize="none" required />
        <NewPassword label="Password" />
      </Form>
    </Entry>
  );
}
