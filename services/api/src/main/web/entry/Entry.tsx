import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { Brand, Title } from "../parts/Page";
import { Api } from "../server/api";
import { useGet } from "../server/loading";
import type { Server } from "../server/types";

export interface EntryProps {
  api: Api;
  enter: (token: string) => void;
}

export function useServer(): Server | undefined {
  const [api] = useState(() => new Api());
  return useGet<Server>(api, "/server").value;
}

/** The frame of the pages that come before signing in. */
export function Entry({ title, children }: { title: string; children: ComponentChildren }) {
  const simulated = useServer()?.simulated ?? false;
  return (
    <div class="entry">
      <header>
        <Brand simulated={simulated} />
      </header>
      <main class="card">
        <Title text={title} simulated={simulated} />
        {children}
      </main>
      <footer class="quiet">OpenGuide is a research aid. It does not replace a cane or a guide dog.</footer>
    </div>
  );
}
