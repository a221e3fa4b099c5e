import { Field, Form } from "../parts/Form";
import { Entry, type EntryProps, useServer } from "./Entry";

export function SignIn({ api, enter, why }: EntryProps & { why: string }) {
  const needsSetup = useServer()?.needsSetup;
  const signIn = async ({ username, password }: Record<string, string>) =>
    enter((await api.send<{ token: string }>("POST", "/sessions", { username, password })).token);
  return (
    <Entry title="Sign in">
      {why && (
        <p class="note" role="alert">
          {why}
        </p>
      )}
      {needsSetup && (
        <p class="note">
          This home has no admin yet. Open the set-up link that <code>./openguide up</code> printed.
        </p>
      )}
      <Form action="Sign in" submit={signIn}>
        <Field label="Username" name="username" autocomplete="username" autocapitalize="none" required />
        <Field label="Password" name="password" type="password" autocomplete="current-password" required />
      </Form>
      <p>
        <a href="#pair=">I have a pairing code</a>
      </p>
      <p class="quiet">No account, or a forgotten password? Ask the home’s admin for an invitation.</p>
    </Entry>
  );
}
