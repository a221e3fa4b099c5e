import { Mistake } from "../server/api";
import { useHome } from "../shell/home";
import { Action, Field } from "./Form";

/** A link or a key that the server shows only once. */
export function Secret({ label, value, hint }: { label: string; value: string; hint: string }) {
  const { tell } = useHome();
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(value);
    } catch {
      throw new Mistake("The browser would not copy it. Select it and copy it yourself.");
    }
    tell("Copied.");
  };
  return (
    <div class="secret">
      <Field
        key={value}
        label={label}
        hint={hint}
        value={value}
        onFocus={(event) => event.currentTarget.select()}
        readOnly
        takesFocus
      />
      <Action run={copy}>Copy</Action>
    </div>
  );
}
