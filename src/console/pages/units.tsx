import type { JSX } from "preact";
import { directory } from "../lib/api";
import { t } from "../lib/i18n";
import { Link } from "../lib/router";
import { LEVELS, type Unit } from "../lib/types";
import { useUnits, useViewer } from "../lib/viewer";
import { DialogButton } from "../ui/actions";
import { Check, Field, optionsOf } from "../ui/form";
import { Badge, Card, Empty, Loaded, Title } from "../ui/parts";

interface Branch {
  unit: Unit;
  children: Branch[];
  total: number;
}

/** The roots are the units whose parent is out of the viewer's sight, or who have none. */
function treeOf(units: Unit[]): Branch[] {
  const branches = new Map<string | null, Branch>(
    units.map((unit) => [unit.center_id, { unit, children: [], total: 0 }]),
  );
  const roots: Branch[] = [];
  for (const branch of branches.values()) {
    (branches.get(branch.unit.parent_center_id)?.children ?? roots).push(branch);
    for (let above: Branch | undefined = branch; above; above = branches.get(above.unit.parent_center_id))
      above.total += branch.unit.staff_count;
  }
  return roots;
}

function UnitFields({ unit, units }: { unit?: Unit; units: Unit[] }): JSX.Element {
  const { isAdmin } = useViewer();
  const parents = units
    .filter((other) => other !== unit)
    .map((other) => [other.center_id, other.name] as const);
  return (
    <>
      <div class="fields pair">
        <Field name="name" label="Name" value={unit?.name} required />
        <Field name="center_code" label="Code" value={unit?.center_code} />
        {!unit && <Field name="center_type" label="Level" value="Municipal" options={optionsOf(LEVELS)} />}
        {(isAdmin || !unit) && (
          <Field
            name="parent_center_id"
            label="Part of"
            value={unit?.parent_center_id}
            options={isAdmin ? [["", "–"], ...parents] : parents}
          />
        )}
        <Field name="address" label="Address" value={unit?.address} />
        <Field name="city" label="City" value={unit?.city} />
      </div>
      <Check name="is_active" label="active" checked={unit?.is_active ?? true} />
    </>
  );
}

export function UnitsPage(): JSX.Element {
  const viewer = useViewer();
  const loading = useUnits();
  const units = loading.data ?? [];
  const roots = treeOf(units);
  const largest = Math.max(1, ...roots.map((root) => root.total));
  const draw = ({ unit, children, total }: Branch): JSX.Element => (
    <li key={unit.center_id}>
      <div class="node">
        <div>
          {viewer.can("staff:view") ? (
            <Link to={`/people?center=${unit.center_id}`}>{unit.name}</Link>
          ) : (
            unit.name
          )}
          <small>
            {t(unit.center_type)} · {unit.center_code}
          </small>
        </div>
        {!unit.is_active && <Badge word="disabled" />}
        <span class="muted">{t("People: {}", total)}</span>
        <meter value={total} max={largest} aria-label={t("Head count")} />
        {viewer.can("centers:update") && (
          <DialogButton
            label="Edit"
            submit="Save"
            onSubmit={(values) => directory("PUT", `centers/${unit.center_id}`, values)}
            then={loading.reload}
          >
            <UnitFields unit={unit} units={units} />
          </DialogButton>
        )}
      </div>
      {children.length > 0 && <ul>{children.map(draw)}</ul>}
    </li>
  );
  return (
    <>
      <Title text={t("Organisation")}>
        {viewer.can("centers:create") && (
          <DialogButton
            label="Add a unit"
            submit="Create"
            look="primary"
            onSubmit={(values) => directory("POST", "centers", values)}
            then={loading.reload}
          >
            <UnitFields units={units} />
          </DialogButton>
        )}
      </Title>
      <Card>
        <Loaded from={loading}>
          {() => (roots.length ? <ul class="tree">{roots.map(draw)}</ul> : <Empty />)}
        </Loaded>
      </Card>
    </>
  );
}
