import type { ComponentType } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Alerts } from "../alerts/Alerts";
import { History } from "../history/History";
import { Rooms } from "../home/Rooms";
import { Teach } from "../home/Teach";
import { Things } from "../home/Things";
import { Zones } from "../home/Zones";
import { Tokens } from "../integrations/Tokens";
import { Webhooks } from "../integrations/Webhooks";
import { Live } from "../live/Live";
import type { IconName } from "../parts/Icon";
import { Audit } from "../people/Audit";
import { People } from "../people/People";
import { Phones } from "../people/Phones";
import type { Permission } from "../server/types";
import { Account } from "../settings/Account";
import { Data } from "../settings/Data";
import { Guiding } from "../settings/Guiding";
import { Talk } from "../talk/Talk";

export interface Page {
  /** The page is at `#/address`, and one of its items at `#/address/id`. */
  address: string;
  title: string;
  needs: Permission;
  View: ComponentType<{ id?: string }>;
}

export interface Section {
  name: string;
  icon: IconName;
  pages: Page[];
}

const page = (address: string, title: string, needs: Permission, View: Page["View"]) => ({
  address,
  title,
  needs,
  View,
});

const SECTIONS: Section[] = [
  { name: "Live", icon: "live", pages: [page("live", "Live", "read", Live)] },
  { name: "Talk", icon: "talk", pages: [page("talk", "Talk", "drive", Talk)] },
  { name: "Alerts", icon: "alerts", pages: [page("alerts", "Alerts", "read", Alerts)] },
  { name: "History", icon: "history", pages: [page("history", "History", "read", History)] },
  {
    name: "Home",
    icon: "home",
    pages: [
      page("rooms", "Rooms", "read", Rooms),
      page("things", "Things", "read", Things),
      page("teach", "Teach", "edit", Teach),
      page("zones", "Keep-out zones", "read", Zones),
    ],
  },
  {
    name: "People",
    icon: "people",
    pages: [
      page("people", "People", "care", People),
      page("phones", "Phones", "care", Phones),
      page("audit", "Audit log", "care", Audit),
    ],
  },
  {
    name: "Integrations",
    icon: "integrations",
    pages: [page("tokens", "Tokens", "admin", Tokens), page("webhooks", "Webhooks", "admin", Webhooks)],
  },
  {
    name: "Settings",
    icon: "settings",
    pages: [
      page("settings", "Guiding", "edit", Guiding),
      page("account", "Account", "read", Account),
      page("data", "Export and erase", "admin", Data),
    ],
  },
];

export const sectionsFor = (permissions: Permission[]): Section[] =>
  SECTIONS.map((section) => ({
    ...section,
    pages: section.pages.filter(({ needs }) => permissions.includes(needs)),
  })).filter(({ pages }) => pages.length > 0);

/** Returns the segments of the address after `#/`. */
export function useAddress(): string[] {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    const update = () => {
      setHash(location.hash);
      scrollTo(0, 0);
    };
    addEventListener("hashchange", update);
    return () => removeEventListener("hashchange", update);
  }, []);
  return hash.split("/").slice(1).filter(Boolean);
}
