import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Units } from "../parts/words";
import type { Api } from "../server/api";
import type { Feed } from "../server/events";
import type { Loaded } from "../server/loading";
import type { Alert, Permission, Robot, Session, Settings } from "../server/types";

/** What every page behind the sign-in shares. */
export interface Home {
  api: Api;
  session: Session;
  /** The route of this home, to which its resources are appended. */
  home: string;
  robot: Robot;
  feed: Feed;
  offline: boolean;
  openAlerts: Loaded<{ alerts: Alert[] }>;
  settings: Loaded<Settings>;
  units: Units;
  can: (permission: Permission) => boolean;
  /** Confirms briefly that something was done. */
  tell: (words: string) => void;
}

export const HomeContext = createContext<Home | undefined>(undefined);

export function useHome(): Home {
  const home = useContext(HomeContext);
  if (!home) throw new Error("This part must be inside the shell.");
  return home;
}
