import { type JSX, render } from "preact";
import { useEffect } from "preact/hooks";
import { SIGNED_OUT } from "./lib/api";
import { type Phrase, t } from "./lib/i18n";
import { useLoad } from "./lib/load";
import { navigate, useLocation } from "./lib/router";
import { loadViewer, useViewer, type Viewer, ViewerContext } from "./lib/viewer";
import { AuditPage } from "./pages/audit";
import { AcceptInvite, FinishSetUp, ResetPassword, SignIn } from "./pages/entrance";
import { ImportPage } from "./pages/import";
import { InvitationsPage } from "./pages/invitations";
import { OverviewPage } from "./pages/overview";
import { PeoplePage } from "./pages/people";
import { PersonPage } from "./pages/person";
import { ProfilePage } from "./pages/profile";
import { RolesPage } from "./pages/roles";
import { RulesPage } from "./pages/rules";
import { SettingsPage } from "./pages/settings";
import { UnitsPage } from "./pages/units";
import { Toasts } from "./ui/actions";
import { Entrance, Shell } from "./ui/frames";
import { Empty, Loaded, Title } from "./ui/parts";

interface Section {
  path: string;
  title: Phrase;
  Page: () => JSX.Element;
  isOpenTo: (viewer: Viewer) => boolean;
}

const SECTIONS: Section[] = [
  {
    path: "/overview",
    title: "Overview",
    Page: OverviewPage,
    isOpenTo: (viewer) => viewer.can("staff:view"),
  },
  { path: "/people", title: "People", Page: PeoplePage, isOpenTo: (viewer) => viewer.can("staff:view") },
  { path: "/invitations", title: "Invitations", Page: InvitationsPage, isOpenTo: (viewer) => viewer.isAdmin },
  { path: "/rules", title: "Onboarding rules", Page: RulesPage, isOpenTo: (viewer) => viewer.writesRules },
  {
    path: "/units",
    title: "Organisation",
    Page: UnitsPage,
    isOpenTo: (viewer) => viewer.can("centers:view"),
  },
  { path: "/roles", title: "Roles", Page: RolesPage, isOpenTo: (viewer) => viewer.can("roles:view") },
  { path: "/import", title: "Import", Page: ImportPage, isOpenTo: (viewer) => viewer.can("staff:manage") },
  { path: "/audit", title: "Audit log", Page: AuditPage, isOpenTo: (viewer) => viewer.can("audit:view") },
  { path: "/settings", title: "Settings", Page: SettingsPage, isOpenTo: (viewer) => viewer.isOwner },
  { path: "/profile", title: "My account", Page: ProfilePage, isOpenTo: () => true },
];

function Workspace(): JSX.Element {
  const viewer = useViewer();
  const { path } = useLocation();
  const sections = SECTIONS.filter((section) => section.isOpenTo(viewer));
  const section = sections.find((candidate) => candidate.path === path);
  const personId = viewer.can("staff:view") && /^\/people\/([\w-]+)$/.exec(path)?.[1];
  useEffect(() => {
    if (path === "/") navigate(sections[0]?.path ?? "/profile", true);
  }, [path]);
  return (
    <Shell sections={sections}>
      {section && <section.Page />}
      {personId && <PersonPage key={personId} id={personId} />}
      {!section && !personId && path !== "/" && (
        <>
          <Title text={t("Page not found")} />
          <Empty text="There is no such page, or you may not see it." />
        </>
      )}
    </Shell>
  );
}

function Guarded(): JSX.Element {
  const viewer = useLoad(loadViewer);
  const { data, error, reload } = viewer;
  useEffect(() => {
    if (data) addEventListener(SIGNED_OUT, reload);
    return () => removeEventListener(SIGNED_OUT, reload);
  }, [data]);
  if (data)
    return (
      <ViewerContext.Provider value={{ ...data, reload }}>
        <Workspace />
      </ViewerContext.Provider>
    );
  if (error?.status === 401) return <SignIn onSignedIn={reload} />;
  if (error?.status === 403) return <FinishSetUp error={error} onDone={reload} />;
  const state = <Loaded from={viewer}>{() => null}</Loaded>;
  return error ? <Entrance title="Sign in">{state}</Entrance> : <main>{state}</main>;
}

function App(): JSX.Element {
  const { path } = useLocation();
  return (
    <>
      {path === "/accept-invite" ? (
        <AcceptInvite />
      ) : path === "/reset-password" ? (
        <ResetPassword />
      ) : (
        <Guarded />
      )}
      <Toasts />
    </>
  );
}

render(<App />, document.body);
