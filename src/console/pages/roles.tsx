import type { JSX } from "preact";
import { directory, type Values } from "../lib/api";
import { t } from "../lib/i18n";
import { CATEGORIES, type Role } from "../lib/types";
import { useRoles, useViewer } from "../lib/viewer";
import { DialogButton } from "../ui/actions";
import { Field, optionsOf } from "../ui/form";
import { Badge, Card, Loaded, Table, Title } from "../ui/parts";

function bodyOf(values: Values): object {
  return { ...values, permissions: (values.permissions ?? "").split(/[\s,]+/).filter(Boolean) };
}

function RoleFields({ role }: { role?: Role }): JSX.Element {
  return (
    <>
      <div class="fields">
        <Field name="role_name" label="Name" value={role?.role_name} required />
        <Field name="role_code" label="Code" value={role?.role_code} required />
        <Field
          name="role_category"
          label="Category"
          value={role?.role_category}
          options={optionsOf(CATEGORIES)}
        />
      </div>
      <Field name="description" label="Description" value={role?.description} />
      <Field
        name="permissions"
        label="Permissions"
        type="lines"
        value={role?.permissions.join(" ")}
        hint="Names such as staff:view, separated by spaces."
      />
    </>
  );
}

function Matrix({ roles }: { roles: Role[] }): JSX.Element {
  const permissions = [...new Set(roles.flatMap((role) => role.permissions))].sort();
  return (
    <div class="scroll" tabIndex={0} role="group" aria-label={t("Permissions")}>
      <table class="matrix">
        <thead>
          <tr>
            <th scope="col">{t("Permissions")}</th>
            {roles.map((role) => (
              <th scope="col">{role.role_name}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {permissions.map((permission) => (
            <tr>
              <th scope="row">
                <code class="nowrap">{permission}</code>
              </th>
              {roles.map((role) => (
                <td>{role.permissions.includes(permission) && <span class="badge good">✓</span>}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function RolesPage(): JSX.Element {
  const manages = useViewer().can("roles:manage");
  const roles = useRoles();
  const row = (role: Role): JSX.Element => (
    <tr key={role.role_id}>
      <td>
        <strong>{role.role_name}</strong>
        <small>{role.description}</small>
      </td>
      <td>
        <code class="nowrap">{role.role_code}</code>
      </td>
      <td>{t(role.role_category)}</td>
      <td>{role.user_count}</td>
      <td class="nowrap">
        {role.is_system_role ? (
          <Badge word="Built in" />
        ) : (
          manages && (
            <>
              <DialogButton
                label="Edit"
                submit="Save"
                onSubmit={(values) => directory("PUT", `roles/${role.role_id}`, bodyOf(values))}
                then={roles.reload}
              >
                <RoleFields role={role} />
              </DialogButton>{" "}
              <DialogButton
                label="Delete"
                look="danger"
                onSubmit={() => directory("DELETE", `roles/${role.role_id}`)}
                then={roles.reload}
              >
                <p>{t("{} will be deleted for good.", role.role_name)}</p>
              </DialogButton>
            </>
          )
        )}
      </td>
    </tr>
  );
  return (
    <>
      <Title text={t("Roles")}>
        {manages && (
          <DialogButton
            label="New role"
            submit="Create"
            look="primary"
            onSubmit={(values) => directory("POST", "roles", bodyOf(values))}
            then={roles.reload}
          >
            <RoleFields />
          </DialogButton>
        )}
      </Title>
      <Loaded from={roles}>
        {(list) => (
          <>
            <Card>
              <Table
                name="Roles"
                head={["Name", "Code", "Category", "People", "Action"]}
                rows={list.map(row)}
              />
            </Card>
            <Card title="Permissions">
              <Matrix roles={list} />
            </Card>
          </>
        )}
      </Loaded>
    </>
  );
}
