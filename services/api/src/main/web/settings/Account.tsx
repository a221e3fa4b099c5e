import { Confirm, Field, Form, NewPassword } from "../parts/Form";
import { Card } from "../parts/Page";
import { ROLES } from "../parts/words";
import { useHome } from "../shell/home";

export function Account() {
  const { api, session, tell } = useHome();
  const change = async (passwords: Record<string, string>) => {
    await api.send("PUT", "/session/password", passwords);
    tell("Your password is changed.");
  };
  return (
    <div class="halves">
      <Card title={session.name} hint={`In the home “${session.home}”.`}>
        <p>{ROLES[session.role]}</p>
        {!session.personId && (
          <Confirm
            label="Disconnect"
            about="this browser"
            warning="This browser will need a new pairing code or token."
            run={() => api.send("DELETE", "/session").then(() => location.reload())}
          />
        )}
      </Card>
      {session.personId && (
        <Card title="Change your password" hint="This signs you out everywhere else.">
          <Form action="Change password" submit={change} clears>
            <Field label="Present password" name="current" type="password" autocomplete="current-password" required />
            <NewPassword label="New password" />
          </Form>
        </Card>
      )}
    </div>
  );
}
