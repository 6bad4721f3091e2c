import type { Me } from "../../auth/me";

/** What each part of the account page is given. */
export interface SectionProps {
  me: Me;
  onChange: () => void;
}
