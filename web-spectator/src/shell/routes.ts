import type { ComponentType } from "preact";

export interface PageProps {
  /** The `:name` parts of the route's path, decoded. */
  params: Record<string, string | undefined>;
}

export interface Route {
  path: string;
  /** The page's label in the main navigation, if it is listed there. */
  nav?: string;
  /** Listed apart from the pages of games, and beside the wordmark on a phone. */
  aside?: boolean;
  /** Shown without the masthead and the footer. */
  bare?: boolean;
  load: () => Promise<{ default: ComponentType<PageProps> }>;
}

/** Every page, in the order of the navigation. Each is a folder under pages/, loaded on demand. */
// prettier-ignore
export const routes: Route[] = [
  { path: "/", nav: "Watch", load: () => import("../pages/home/HomePage") },
  { path: "/play", nav: "Play", load: () => import("../pages/play/PlayPage") },
  { path: "/trials", nav: "Trials", load: () => import("../pages/trials/TrialsPage") },
  { path: "/race", nav: "Races", load: () => import("../pages/race/RacePage") },
  { path: "/contests", nav: "Contests", load: () => import("../pages/contests/ContestsPage") },
  { path: "/contests/:id", load: () => import("../pages/contests/ContestPage") },
  { path: "/contests/:id/screen", bare: true, load: () => import("../pages/contests/screen/ScreenPage") },
  { path: "/spectate/:id", load: () => import("../pages/spectate/SpectatePage") },
  { path: "/leaderboard", nav: "Leaderboard", load: () => import("../pages/leaderboard/LeaderboardPage") },
  { path: "/agents/:name", load: () => import("../pages/agent/AgentPage") },
  { path: "/exams/:id", load: () => import("../pages/exam/ExamPage") },
  { path: "/maps", nav: "Maps", aside: true, load: () => import("../pages/maps/MapsPage") },
  { path: "/docs/:name?", nav: "Docs", aside: true, load: () => import("../pages/docs/DocsPage") },
  { path: "/account", nav: "Account", aside: true, load: () => import("../pages/account/AccountPage") },
  { path: "/admin", load: () => import("../pages/admin/AdminPage") },
];

export const notFound: Route = { path: "", load: () => import("../pages/not-found/NotFoundPage") };
