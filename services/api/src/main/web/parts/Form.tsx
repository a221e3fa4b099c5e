import type { ComponentChildren, InputHTMLAttributes } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { explain } from "../server/api";

/** Runs one piece of work at a time, and keeps why it failed. */
function useWork() {
  const [state, setState] = useState({ busy: false, fault: "" });
  const start = async (work: () => Promise<unknown>, evenIfBusy: boolean) => {
    if (state.busy && !evenIfBusy) return;
    setState({ busy: true, fault: "" });
    try {
      await work();
      setState({ busy: false, fault: "" });
    } catch (error) {
      setState({ busy: false, fault: explain(error) });
    }
  };
  const fault = state.fault && (
    <p class="fault" role="alert">
      {state.fault}
    </p>
  );
  return {
    busy: state.busy,
    fault,
    start: (work: () => Promise<unknown>, evenIfBusy = false) => void start(work, evenIfBusy),
  };
}

interface FormProps {
  action: string;
  /** What the button says meanwhile, for work that takes a while. */
  working?: string;
  danger?: boolean;
  /** Empties the fields after success. */
  clears?: boolean;
  /** Sends other words at once, while the last are still unanswered. They may be "stop". */
  interrupts?: boolean;
  cancel?: () => void;
  submit: (fields: Record<string, string>, data: FormData) => Promise<unknown>;
  children?: ComponentChildren;
}

const textsOf = (data: FormData) =>
  [...data].filter((entry): entry is [string, string] => typeof entry[1] === "string");
const typedIn = (form: HTMLFormElement) => JSON.stringify(textsOf(new FormData(form)));

export function Form({ action, working, danger, clears, interrupts, cancel, submit, children }: FormProps) {
  const { busy, fault, start } = useWork();
  const lastSent = useRef("");
  const send = async (form: HTMLFormElement) => {
    const data = new FormData(form);
    const sent = typedIn(form);
    lastSent.current = sent;
    await submit(Object.fromEntries(textsOf(data)), data);
    if (clears && typedIn(form) === sent) form.reset();
  };
  return (
    <form
      class="form"
      onSubmit={(event) => {
        event.preventDefault();
        const form = event.currentTarget;
        start(() => send(form), interrupts === true && typedIn(form) !== lastSent.current);
      }}
    >
      {children}
      {fault}
      <div class="actions">
        <button class={danger ? "danger" : ""} aria-disabled={busy}>
          {(busy && working) || action}
        </button>
        {cancel && (
          <button type="button" class="plain" onClick={cancel}>
            Cancel
          </button>
        )}
      </div>
    </form>
  );
}

type FieldProps = { label: string; hint?: string; takesFocus?: boolean } & InputHTMLAttributes<HTMLInputElement>;

export function Field({ label, hint, takesFocus, ...input }: FieldProps) {
  const id = useId();
  useLayoutEffect(() => {
    if (takesFocus) document.getElementById(id)?.focus();
  }, [id, takesFocus]);
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <input id={id} autocomplete="off" aria-describedby={hint && `${id}-hint`} {...input} />
      {hint && (
        <p id={`${id}-hint`} class="quiet">
          {hint}
        </p>
      )}
    </div>
  );
}

export function NewPassword({ label }: { label: string }) {
  return (
    <Field
      label={label}
      hint="At least 10 characters. A few words make a good one."
      name="password"
      type="password"
      autocomplete="new-password"
      minLength={10}
      required
    />
  );
}

interface SelectProps {
  label: string;
  name?: string;
  options: [value: string, words: string][];
  chosen?: string;
  change?: (value: string) => void;
}

export function Select({ label, name, options, chosen, change }: SelectProps) {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select id={id} name={name} onChange={(event) => change?.(event.currentTarget.value)}>
        {options.map(([value, words]) => (
          <option key={value} value={value} selected={value === chosen}>
            {words}
          </option>
        ))}
      </select>
    </div>
  );
}

interface ChoicesProps {
  legend: string;
  name: string;
  type: "radio" | "checkbox";
  options: [value: string, words: string, hint?: string][];
  chosen: string[];
}

export function Choices({ legend, name, type, options, chosen }: ChoicesProps) {
  return (
    <fieldset>
      <legend>{legend}</legend>
      {options.map(([value, words, hint]) => (
        <label key={value} class="choice">
          <input type={type} name={name} value={value} defaultChecked={chosen.includes(value)} />
          <span>
            {words} {hint && <span class="quiet">{hint}</span>}
          </span>
        </label>
      ))}
    </fieldset>
  );
}

/** Tells a screen reader which row a button belongs to. */
export const About = ({ what }: { what?: string }) => (what ? <span class="unseen"> {what}</span> : null);

interface ActionProps {
  run: () => Promise<unknown>;
  about?: string;
  class?: string;
  children: ComponentChildren;
}

/** A button that calls the server. If it then goes away, the focus stays in its card. */
export function Action({ run, about, children, class: kind = "plain" }: ActionProps) {
  const { busy, fault, start } = useWork();
  const button = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => {
    const self = button.current;
    const card = self?.closest<HTMLElement>("section, main");
    return () => {
      if (document.activeElement === self) card?.focus({ preventScroll: true });
    };
  }, []);
  return (
    <>
      <button ref={button} type="button" class={kind} aria-disabled={busy} onClick={() => start(run)}>
        {children}
        <About what={about} />
      </button>
      {fault}
    </>
  );
}

interface RevealProps {
  label: string;
  about: string;
  children: (close: () => void) => ComponentChildren;
}

/** A button that opens a panel in place. There are no modal dialogs, since one would cover Stop. */
export function Reveal({ label, about, children }: RevealProps) {
  const [open, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  const close = () => {
    setOpen(false);
    button.current?.focus();
  };
  return (
    <>
      <button ref={button} type="button" class="plain small" aria-expanded={open} onClick={() => setOpen(!open)}>
        {label}
        <About what={about} />
      </button>
      {open && <div class="panel">{children(close)}</div>}
    </>
  );
}

interface ConfirmProps {
  label: string;
  about: string;
  /** What will follow. */
  warning: string;
  run: () => Promise<unknown>;
}

export function Confirm({ label, about, warning, run }: ConfirmProps) {
  return (
    <Reveal label={label} about={about}>
      {(close) => (
        <>
          <p role="alert">{warning}</p>
          <div class="actions">
            <Action class="danger" run={run}>
              Yes, {label.toLowerCase()}
            </Action>
            <button type="button" class="plain" onClick={close}>
              Cancel
            </button>
          </div>
        </>
      )}
    </Reveal>
  );
}
