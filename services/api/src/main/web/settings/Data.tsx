import { Action, Field, Form } from "../parts/Form";
import { Icon } from "../parts/Icon";
import { Card } from "../parts/Page";
import { LONG_PATIENCE_MILLIS, Mistake } from "../server/api";
import { useHome } from "../shell/home";

export function Data() {
  const { api, home, session } = useHome();
  const erase = async ({ confirm = "" }: Record<string, string>) => {
    if (confirm.trim() !== session.home) throw new Mistake(`Nothing was erased. Type “${session.home}” to erase it.`);
    await api.send("POST", `${home}/erase`, { confirm: session.home }, { patienceMillis: LONG_PATIENCE_MILLIS });
    // A fresh page holds nothing of what was erased.
    history.replaceState(null, "", "#/audit");
    location.reload();
  };
  return (
    <div class="halves">
      <Card title="Export everything" hint="One zip file with all that is stored about this home.">
        <p>
          It holds the map, things, searches, conversation, alerts, people and the audit log. Camera pictures are never
          stored.
        </p>
        <Action class="" run={() => api.download(`${home}/export`, `openguide-${session.home}.zip`)}>
          <Icon name="download" />
          Download the export
        </Action>
      </Card>
      <Card title="Erase everything" hint="This cannot be undone." class="perilous">
        <p>
          The robot stops and forgets the home, <strong>keep-out zones included</strong>. All history goes, and so do
          all phones, tokens and other people. Only your own account stays.
        </p>
        <Form action="Erase this home" working="Erasing…" submit={erase} danger>
          <Field label={`Type “${session.home}” to confirm`} name="confirm" autocapitalize="none" required />
        </Form>
      </Card>
    </div>
  );
}
