import { useState } from "preact/hooks";
import { Action, Choices, Confirm, Field, Form } from "../parts/Form";
import { Card, Row, Rows } from "../parts/Page";
import { Secret } from "../parts/Secret";
import { ago, capital } from "../parts/words";
import { path } from "../server/api";
import { useGet } from "../server/loading";
import { useHome } from "../shell/home";

const TOPICS: [topic: string, words: string][] = [
  ["alert", "Alerts"],
  ["search_ended", "The end of each search"],
  ["speech", "Everything the robot says"],
];

interface Webhook {
  id: string;
  url: string;
  topics: string[];
  waiting: number;
  lastAttemptAt: string | null;
  lastOutcome: string | null;
}

function detail({ topics, waiting, lastAttemptAt, lastOutcome }: Webhook): string {
  const sent = TOPICS.filter(([topic]) => topics.includes(topic)).map(([, words]) => words.toLowerCase());
  const last = lastAttemptAt ? `Tried ${ago(lastAttemptAt)}: ${lastOutcome}` : "Nothing sent yet";
  return [capital(sent.join(", ")), waiting > 0 && `${waiting} waiting`, last].filter(Boolean).join(" · ");
}

export function Webhooks() {
  const { api, home, tell } = useHome();
  const list = useGet<{ webhooks: Webhook[] }>(api, `${home}/webhooks`, 3000);
  const [secret, setSecret] = useState("");
  const add = async ({ url }: Record<string, string>, data: FormData) => {
    setSecret(
      (await api.send<{ secret: string }>("POST", `${home}/webhooks`, { url, topics: data.getAll("topics") })).secret,
    );
    list.reload();
  };
  const test = async ({ id }: Webhook) => {
    await api.send("POST", home + path`/webhooks/${id}/test`, {});
    tell("A test is on its way.");
  };
  const remove = async ({ id }: Webhook) => {
    await api.send("DELETE", home + path`/webhooks/${id}`);
    list.reload();
    tell("The webhook is removed.");
  };
  return (
    <div class="halves">
      <Card title="Webhooks in use" hint="The server posts each event, signed, and tries again if that fails.">
        <Rows from={list} items={list.value?.webhooks} empty="There is no webhook, so no event leaves the home.">
          {(webhook) => (
            <Row key={webhook.id} title={webhook.url} detail={detail(webhook)}>
              <Action class="plain small" about={webhook.url} run={() => test(webhook)}>
                Test
              </Action>
              <Confirm
                label="Remove"
                about={webhook.url}
                warning="Nothing more will be sent to it."
                run={() => remove(webhook)}
              />
            </Row>
          )}
        </Rows>
      </Card>
      <Card title="A new webhook" hint="What you choose here leaves the home’s server. Use an address that you trust.">
        <Form action="Add webhook" submit={add} clears>
          <Field label="Address" name="url" type="url" required />
          <Choices legend="Send it" name="topics" type="checkbox" options={TOPICS} chosen={["alert"]} />
        </Form>
        {secret && (
          <Secret
            label="Signing secret"
            value={secret}
            hint="The receiver checks signatures with it. It is not shown again."
          />
        )}
      </Card>
    </div>
  );
}
