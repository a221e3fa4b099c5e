import { Field, Form } from "../parts/Form";
import type { Reply } from "../server/types";
import { useHome } from "../shell/home";

export type Say = (words: string) => Promise<Reply>;

export function useSay(): Say {
  const { api, robot } = useHome();
  return (text) => api.send<Reply>("POST", "/utterances", { text, robot: robot.id }, { once: true });
}

export function Ask({ label, hint, say }: { label: string; hint: string; say: Say }) {
  return (
    <div class="ask">
      <Form action="Ask" submit={({ text = "" }) => say(text)} clears interrupts>
        <Field label={label} hint={hint} name="text" maxLength={2000} enterkeyhint="send" required />
      </Form>
    </div>
  );
}
