import type { ComponentChildren } from "preact";
import { useEffect, useId, useLayoutEffect, useRef } from "preact/hooks";
import type { Loaded, Paged } from "../server/loading";
import { useHome } from "../shell/home";
import { Action } from "./Form";

export function Brand({ simulated }: { simulated: boolean }) {
  return (
    <div class="brand">
      <img src="icon.svg" alt="" width={30} height={30} />
      <strong>OpenGuide</strong>
      {simulated && <span class="badge warn">Simulated</span>}
    </div>
  );
}

interface TitleProps {
  text: string;
  simulated: boolean;
  alerts?: number;
}

/** Names the page, and takes the focus when the name changes, so that a screen reader starts here. */
export function Title({ text, simulated, alerts = 0 }: TitleProps) {
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => heading.current?.focus({ preventScroll: true }), [text]);
  useEffect(() => {
    document.title = `${alerts > 0 ? `(${alerts}) ` : ""}${text} · OpenGuide${simulated ? " (simulated)" : ""}`;
  }, [text, simulated, alerts]);
  return (
    <h1 ref={heading} tabIndex={-1}>
      {text}
    </h1>
  );
}

interface CardProps {
  title: string;
  hint?: ComponentChildren;
  aside?: ComponentChildren;
  class?: string;
  children?: ComponentChildren;
}

export function Card({ title, hint, aside, children, class: kind = "" }: CardProps) {
  const id = useId();
  return (
    <section class={`card ${kind}`} aria-labelledby={id} tabIndex={-1}>
      <div class="card-head">
        <h2 id={id}>{title}</h2>
        {aside}
        {hint && <p class="quiet">{hint}</p>}
      </div>
      {children}
    </section>
  );
}

export function Waiting({ on }: { on: Loaded<unknown> }) {
  const { offline } = useHome();
  if (on.fault && offline) return on.value === undefined ? <p class="empty">Waiting for the server.</p> : null;
  if (on.fault) return <p class="fault">{on.fault}</p>;
  return on.value === undefined ? (
    <p class="quiet" aria-busy="true">
      Loading…
    </p>
  ) : null;
}

interface RowsProps<T> {
  from: Loaded<unknown> & Pick<Paged<T>, "more">;
  items: T[] | undefined;
  empty: string;
  children: (item: T, index: number) => ComponentChildren;
}

/** A list from the server, with what to show while it is coming, empty, failing or longer. */
export function Rows<T>({ from, items, empty, children }: RowsProps<T>) {
  return (
    <>
      <Waiting on={from} />
      {items?.length === 0 && <p class="empty">{empty}</p>}
      {items && items.length > 0 && <ul class="rows">{items.map(children)}</ul>}
      {from.more && <Action run={from.more}>Show older</Action>}
    </>
  );
}

export function Row(props: { title: ComponentChildren; detail?: ComponentChildren; children?: ComponentChildren }) {
  return (
    <li>
      <div class="row-text">
        <strong>{props.title}</strong>
        {props.detail && <span class="quiet">{props.detail}</span>}
      </div>
      {props.children}
    </li>
  );
}
