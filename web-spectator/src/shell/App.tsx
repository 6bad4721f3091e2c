import "./shell.css";
import type { VNode } from "preact";
import { exec, LocationProvider, useLocation } from "preact-iso/router";
import { useEffect, useErrorBoundary, useRef } from "preact/hooks";
import { useLoad } from "../api/useLoad";
import { ErrorState, Loading } from "../ui/States";
import { OutageBanner } from "./OutageBanner";
import { notFound, type PageProps, type Route, routes } from "./routes";
import { useScrollPlace } from "./useScrollPlace";

/** Links to these paths are the gateway's to answer, so the browser follows them itself. */
const APP_PATHS = /^(?!\/(api|auth|mcp|swagger|llms\.txt|agent-api))/;

export function App(): VNode {
  return (
    <LocationProvider scope={APP_PATHS}>
      <Layout />
    </LocationProvider>
  );
}

function Layout(): VNode {
  const { path } = useLocation();
  const main = useRef<HTMLElement>(null);
  const shownPath = useRef(path);
  useEffect(() => {
    if (shownPath.current === path) return;
    shownPath.current = path;
    main.current?.focus({ preventScroll: true });
  }, [path]);
  useScrollPlace();

  const { bare } = match(path).route;
  const links = (aside: boolean) =>
    routes
      .filter((route) => route.nav && Boolean(route.aside) === aside)
      .map((route) => <NavLink key={route.path} route={route} current={path} />);
  return (
    <>
      <a class="skip-link" href="#main">
        Skip to the page
      </a>
      <header class="masthead" hidden={bare}>
        <a class="wordmark" href="/">
          <img src="/favicon.svg" alt="" width="32" height="32" />
          Undercroft
        </a>
        <nav aria-label="Main">{links(false)}</nav>
        <nav aria-label="Tools and account" class="aside">
          {links(true)}
        </nav>
      </header>
      <OutageBanner />
      <main id="main" tabIndex={-1} ref={main}>
        <CurrentPage key={path} path={path} />
      </main>
      <footer class="footer" hidden={bare}>
        <span>A game is its dungeon and its actions, so anyone can check a result.</span>
        <a href="/llms.txt">llms.txt</a>
        <a href="/agent-api-openapi.yaml">OpenAPI</a>
      </footer>
    </>
  );
}

function NavLink({ route, current }: { route: Route; current: string }): VNode {
  const href = route.path.replace(/\/:.*/, "");
  const here = current === href || current.startsWith(`${href}/`);
  return (
    <a href={href} aria-current={here ? "page" : undefined}>
      {route.nav}
    </a>
  );
}

function CurrentPage({ path }: { path: string }): VNode {
  const { route, params } = match(path);
  const page = useLoad(route.load, [route.path]);
  const crash: unknown = useErrorBoundary((error) => console.error(error))[0];
  const error = crash ?? page.error;
  // A failed import is cached by the browser, so only a reload tries again.
  if (error) return <ErrorState error={error} retry={() => location.reload()} />;
  return page.data ? <page.data.default params={params} /> : <Loading />;
}

function match(path: string): { route: Route } & PageProps {
  try {
    for (const route of routes) {
      const found = exec(path, route.path) as PageProps | undefined;
      if (found) return { route, params: found.params };
    }
  } catch (error) {
    // A path with broken percent-escapes names no page.
    if (!(error instanceof URIError)) throw error;
  }
  return { route: notFound, params: {} };
}
