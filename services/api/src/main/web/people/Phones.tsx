import { useEffect, useState } from "preact/hooks";
import { useServer } from "../entry/Entry";
import { Field, Form } from "../parts/Form";
import { Card } from "../parts/Page";
import { Secret } from "../parts/Secret";
import { timeOfDay } from "../parts/words";
import { ageMillis } from "../server/clock";
import { useGet } from "../server/loading";
import type { Credential } from "../server/types";
import { useHome } from "../shell/home";
import { Credentials } from "./Credentials";

interface Pairing {
  code: string;
  link: string;
  qr: string;
  pin: string | null;
  expiresAt: string;
}

function Code({ pairing }: { pairing: Pairing }) {
  const { code, link, qr, pin, expiresAt } = pairing;
  if (ageMillis(expiresAt) > 0) return <p class="note">That code has lapsed. Make a new one.</p>;
  return (
    <>
      <div class="pairing">
        <img src={qr} alt="QR code of the pairing link" width={176} height={176} />
        <p>
          <span class="quiet">Scan this with the phone, or type the code</span> <strong class="code">{code}</strong>{" "}
          <span class="quiet">It works once, until {timeOfDay(expiresAt)}.</span>
        </p>
      </div>
      <Secret label="Pairing link" value={link} hint={`Or send this link, or give the code ${code}.`} />
      {!pin && (
        <p class="note">
          Only this computer can reach the server now. For a phone, start it with <code>./openguide up --lan</code>.
        </p>
      )}
    </>
  );
}

function AppOffer() {
  const server = useServer();
  if (!server) return null;
  return server.offersApp ? (
    <p class="quiet">
      The pairing link also offers the app.{" "}
      <a href="/openguide.apk" download>
        Download the Android app
      </a>
    </p>
  ) : (
    <p class="quiet">
      To offer the Android app here, run <code>./openguide app</code> on the server.
    </p>
  );
}

export function Phones() {
  const { api, home, tell } = useHome();
  const [pairing, setPairing] = useState<Pairing>();
  const list = useGet<{ phones: Credential[] }>(api, `${home}/phones`, pairing ? 1500 : 10_000);
  const paired = list.value?.phones.length;
  const [before, setBefore] = useState(paired);
  useEffect(() => {
    if (pairing && paired !== undefined && before !== undefined && paired > before) {
      setPairing(undefined);
      tell("The phone is paired.");
    }
    setBefore(paired);
  }, [paired]);
  const pair = async ({ name }: Record<string, string>) =>
    setPairing(await api.send("POST", `${home}/pairings`, { name }));
  return (
    <div class="halves">
      <Card title="Paired phones" hint="Each acts as the person who is guided. Revoke one that is lost.">
        <Credentials kind="phones" list={list} empty="No phone is paired yet." />
      </Card>
      <Card title="Pair a phone" hint="For the Android app, or for the talk page in any browser.">
        <Form action="Make a code" submit={pair}>
          <Field label="Whose phone is it?" name="name" required />
        </Form>
        {pairing && <Code pairing={pairing} />}
        <AppOffer />
      </Card>
    </div>
  );
}
