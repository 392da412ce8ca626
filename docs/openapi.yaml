openapi: 3.1.0
info: {title: staffd, version: 0.2.0, description: Every route that staffd serves. api.md has the rules that they
    share.}
tags:
- {name: ctrl, description: The query-string API. Also served at /index.php; `ver=v1` is optional.}
- {name: staff, description: 'Members and invitations, with integer ids.'}
- {name: team, description: 'Members and invitations by tenant host name, with cookies.'}
- {name: directory, description: 'People, units, roles and the audit log, and all that staffd adds to the five APIs.'}
- {name: onboarding, description: 'Onboarding rules, for branch managers and admins.'}
- {name: gate, description: 'For browsers and a gated site''s nginx. The paths under /.staffd are on the site.'}
- {name: oidc, description: 'The OpenID Connect provider. Its parameters follow OAuth''s rules, not those of fields.'}
- {name: upstream, description: 'For a browser on its way to the tenant''s own provider, and back.'}
- {name: scim, description: 'SCIM 2.0, for an identity provider with an API key. scim.md has the attributes.'}
- {name: operations, description: For load balancers and monitoring.}
security:
- bearer: []
- cookie: []
paths:
  /?ctrl=authCtl&api=login:
    post:
      tags: [ctrl]
      summary: Sign in with a username or an address
      security: []
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [username, password]
              properties:
                username: {type: string}
                password: {type: string}
                otp: {type: string}
                tenant: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CtrlSession'}
        default: {$ref: '#/components/responses/CtrlError'}
  /?ctrl=authCtl&api=refreshToken:
    post:
      tags: [ctrl]
      summary: Trade a refresh token for new tokens
      security: []
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [refresh_token]
              properties:
                refresh_token: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CtrlSession'}
        default: {$ref: '#/components/responses/CtrlError'}
  /?ctrl=authCtl&api=logout:
    post:
      tags: [ctrl]
      summary: End this login
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success]
                properties:
                  success: {type: boolean}
                additionalProperties: false
        default: {$ref: '#/components/responses/CtrlError'}
  /?ctrl=authCtl&api=changePassword:
    post:
      tags: [ctrl]
      summary: Change your password and end your other logins
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [new_password]
              properties:
                current_password: {type: string, description: Required without passkey}
                passkey: {type: object, description: An AuthenticationResponseJSON}
                new_password: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success]
                properties:
                  success: {type: boolean}
                additionalProperties: false
        default: {$ref: '#/components/responses/CtrlError'}
  /?ctrl=staffManagementCtl&api=generateStaffUsername:
    post:
      tags: [ctrl]
      summary: Preview a free username (owner)
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [first_name]
              properties:
                first_name: {type: string}
                last_name: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [username]
                properties:
                  username: {type: string}
                additionalProperties: false
        default: {$ref: '#/components/responses/CtrlError'}
  /?ctrl=staffManagementCtl&api=createStaffUser:
    post:
      tags: [ctrl]
      summary: Create a member and mail them a generated password (owner)
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [first_name, email, role, username]
              properties:
                first_name: {type: string}
                last_name: {type: string}
                second_last_name: {type: string}
                email: {type: string}
                phone: {type: string}
                role:
                  type: string
                  enum: [OWNER, ADMIN, MANAGER, STAFF, VIEWER]
                username: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [user_id, username, role]
                properties:
                  user_id: {type: string}
                  username: {type: string}
                  role:
                    enum: [OWNER, ADMIN, MANAGER, STAFF, VIEWER]
                additionalProperties: false
        default: {$ref: '#/components/responses/CtrlError'}
  /?ctrl=staffManagementCtl&api=listStaffUsers:
    post:
      tags: [ctrl]
      summary: List members (owner, admin)
      description: A search sets aside the filters and the sort.
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                search: {type: string}
                role:
                  type: string
                  enum: [OWNER, ADMIN, MANAGER, STAFF, VIEWER]
                statuses:
                  type: array
                  items:
                    type: string
                    enum: [active, inactive, deactivated]
                sort_by:
                  type: string
                  enum: [full_name, created_at]
                sort_dir:
                  type: string
                  enum: [asc, desc]
                limit: {type: integer, minimum: 1, maximum: 1000}
                offset: {type: integer, minimum: 0, maximum: 2147483647}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [items, total, limit, offset]
                properties:
                  items:
                    type: array
                    items: {$ref: '#/components/schemas/CtrlStaffRow'}
                  total: {type: integer}
                  limit: {type: integer}
                  offset: {type: integer}
                additionalProperties: false
        default: {$ref: '#/components/responses/CtrlError'}
  /?ctrl=staffManagementCtl&api=getStaffInfo:
    post:
      tags: [ctrl]
      summary: Fetch a member (owner, admin)
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [staff_id]
              properties:
                staff_id: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CtrlStaffInfo'}
        default: {$ref: '#/components/responses/CtrlError'}
  /?ctrl=staffManagementCtl&api=updateStaffUser:
    post:
      tags: [ctrl]
      summary: Change names, contact details or role (owner)
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [staff_id]
              properties:
                staff_id: {type: string}
                first_name: {type: string}
                last_name: {type: string}
                second_last_name: {type: string}
                email: {type: string}
                phone: {type: string}
                role:
                  type: string
                  enum: [OWNER, ADMIN, MANAGER, STAFF, VIEWER]
                username: {type: string}
                job_title: {type: string}
                employee_number: {type: string}
                manager_id: {type: string}
                birthday: {type: string}
                bio: {type: string}
                language: {type: string}
                time_zone: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CtrlStaffInfo'}
        default: {$ref: '#/components/responses/CtrlError'}
  /?ctrl=staffManagementCtl&api=setStaffStatus:
    post:
      tags: [ctrl]
      summary: Activate, suspend or disable a member (owner)
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [staff_id, status]
              properties:
                staff_id: {type: string}
                status:
                  type: string
                  enum: [active, inactive, deactivated]
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CtrlStaffInfo'}
        default: {$ref: '#/components/responses/CtrlError'}
  /?ctrl=staffManagementCtl&api=unlockStaffUser:
    post:
      tags: [ctrl]
      summary: Clear a password or code lock (owner)
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [staff_id]
              properties:
                staff_id: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CtrlStaffInfo'}
        default: {$ref: '#/components/responses/CtrlError'}
  /?ctrl=staffManagementCtl&api=resetStaffPassword:
    post:
      tags: [ctrl]
      summary: Mail a new generated password (owner)
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [staff_id]
              properties:
                staff_id: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CtrlStaffInfo'}
        default: {$ref: '#/components/responses/CtrlError'}
  /?ctrl=staffManagementCtl&api=resetStaffTwoFactor:
    post:
      tags: [ctrl]
      summary: Remove a member's second factor (owner)
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [staff_id]
              properties:
                staff_id: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CtrlStaffInfo'}
        default: {$ref: '#/components/responses/CtrlError'}
  /api/users/token/:
    post:
      tags: [staff]
      summary: Sign in
      security: []
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [email, password]
              properties:
                email: {type: string}
                password: {type: string}
                otp: {type: string}
                tenant: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [access, refresh, tenant, user, must_change_password]
                properties:
                  access: {type: string}
                  refresh: {type: string}
                  tenant: {$ref: '#/components/schemas/StaffTenant'}
                  user: {$ref: '#/components/schemas/StaffUser'}
                  must_change_password: {type: boolean}
                  must_set_up_two_factor: {type: boolean}
                additionalProperties: false
        default: {$ref: '#/components/responses/StaffError'}
  /api/users/token/refresh/:
    post:
      tags: [staff]
      summary: Trade a refresh token for new tokens
      security: []
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [refresh]
              properties:
                refresh: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [access, refresh]
                properties:
                  access: {type: string}
                  refresh: {type: string}
                additionalProperties: false
        default: {$ref: '#/components/responses/StaffError'}
  /api/users/me/profile/:
    get:
      tags: [staff]
      summary: Your profile
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StaffUser'}
        default: {$ref: '#/components/responses/StaffError'}
    patch:
      tags: [staff]
      summary: Change your preferences, birthday or photo
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                theme_preference: {type: string, description: 'light, dark or system'}
                language_preference: {type: string}
                birthday: {type: string}
                photo: {type: string, description: Null or empty removes the photo. A new one comes in a multipart
                    form.}
          multipart/form-data:
            schema:
              type: object
              properties:
                photo: {description: 'A JPEG, PNG or WebP file of up to 5 MiB'}
              description: The same fields, with the photo as a file
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StaffUser'}
        default: {$ref: '#/components/responses/StaffError'}
  /api/users/me/features/:
    get:
      tags: [staff]
      summary: The front end's optional modules, all off
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [is_pro, sms_enabled, email_enabled, reports_enabled, audit_log_enabled, i18n_enabled]
                properties:
                  is_pro: {type: boolean}
                  sms_enabled: {type: boolean}
                  email_enabled: {type: boolean}
                  reports_enabled: {type: boolean}
                  audit_log_enabled: {type: boolean}
                  i18n_enabled: {type: boolean}
                additionalProperties: false
        default: {$ref: '#/components/responses/StaffError'}
  /api/users/me/tenant/:
    get:
      tags: [staff]
      summary: Your tenant
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StaffTenant'}
        default: {$ref: '#/components/responses/StaffError'}
  /api/users/tenant/meta/:
    get:
      tags: [staff]
      summary: A tenant's public details
      security: []
      parameters:
      - name: tenant
        in: query
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [name, slug, timezone]
                properties:
                  name: {type: string}
                  slug: {type: string}
                  timezone: {type: string}
                additionalProperties: false
        default: {$ref: '#/components/responses/StaffError'}
  /api/users/password/reset/:
    post:
      tags: [staff]
      summary: Ask for a reset link
      security: []
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [email]
              properties:
                email: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [detail]
                properties:
                  detail: {type: string}
                additionalProperties: false
        default: {$ref: '#/components/responses/StaffError'}
  /api/users/password/reset/confirm/:
    post:
      tags: [staff]
      summary: Set a password with a reset link
      security: []
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [token, new_password]
              properties:
                uid: {type: string}
                token: {type: string}
                new_password: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [detail]
                properties:
                  detail: {type: string}
                additionalProperties: false
        default: {$ref: '#/components/responses/StaffError'}
  /api/users/staff/:
    get:
      tags: [staff]
      summary: List every member, oldest first (owner, manager)
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: array
                items: {$ref: '#/components/schemas/StaffMember'}
        default: {$ref: '#/components/responses/StaffError'}
    post:
      tags: [staff]
      summary: Invite someone (owner, manager)
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [email]
              properties:
                email: {type: string}
                role:
                  type: string
                  enum: [manager, collaborator]
                first_name: {type: string}
                last_name: {type: string}
                birthday: {type: string}
                photo: {type: string, description: Null or empty removes the photo. A new one comes in a multipart
                    form.}
          multipart/form-data:
            schema:
              type: object
              properties:
                photo: {description: 'A JPEG, PNG or WebP file of up to 5 MiB'}
              description: The same fields, with the photo as a file
      responses:
        '201':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StaffInvite'}
        default: {$ref: '#/components/responses/StaffError'}
    patch:
      tags: [staff]
      summary: Change a role or status (owner, manager)
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [id]
              properties:
                id: {type: integer, minimum: 1, maximum: 9007199254740991}
                role:
                  type: string
                  enum: [manager, collaborator]
                status:
                  type: string
                  enum: [invited, active, disabled]
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StaffMember'}
        default: {$ref: '#/components/responses/StaffError'}
    delete:
      tags: [staff]
      summary: Disable a member (owner, manager)
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [id]
              properties:
                id: {type: integer, minimum: 1, maximum: 9007199254740991}
      responses:
        '204': {description: Done}
        default: {$ref: '#/components/responses/StaffError'}
  /api/users/staff/resend/:
    post:
      tags: [staff]
      summary: Invite again, with new tokens (owner, manager)
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [id]
              properties:
                id: {type: integer, minimum: 1, maximum: 9007199254740991}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StaffInvite'}
        default: {$ref: '#/components/responses/StaffError'}
  /api/users/staff/access-link/:
    post:
      tags: [staff]
      summary: Mail a member a reset link (owner, manager)
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [id]
              properties:
                id: {type: integer, minimum: 1, maximum: 9007199254740991}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StaffAccessLink'}
        default: {$ref: '#/components/responses/StaffError'}
  /api/users/staff/contact/:
    patch:
      tags: [staff]
      summary: Change names, address, phone, birthday or photo (owner, manager)
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [id]
              properties:
                id: {type: integer, minimum: 1, maximum: 9007199254740991}
                email: {type: string}
                first_name: {type: string}
                last_name: {type: string}
                phone_number: {type: string}
                birthday: {type: string}
                photo: {type: string, description: Null or empty removes the photo. A new one comes in a multipart
                    form.}
          multipart/form-data:
            schema:
              type: object
              properties:
                photo: {description: 'A JPEG, PNG or WebP file of up to 5 MiB'}
              description: The same fields, with the photo as a file
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StaffMember'}
        default: {$ref: '#/components/responses/StaffError'}
  /api/users/staff/accept/:
    post:
      tags: [staff]
      summary: Accept an invitation
      security: []
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [token, password]
              properties:
                token: {type: string}
                password: {type: string}
                first_name: {type: string}
                last_name: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/StaffMember'}
        default: {$ref: '#/components/responses/StaffError'}
  /api/professionals/:
    get:
      tags: [staff]
      summary: The collaborators' records that you may see
      parameters:
      - name: limit
        in: query
        schema: {type: integer, minimum: 1, maximum: 1000}
      - name: offset
        in: query
        schema: {type: integer, minimum: 0, maximum: 2147483647}
      - name: ordering
        in: query
        schema:
          type: string
          enum: [name, -name, created_at, -created_at]
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [count, next, previous, results]
                properties:
                  count: {type: integer}
                  next:
                    type: [string, 'null']
                  previous:
                    type: [string, 'null']
                  results:
                    type: array
                    items:
                      type: object
                      required: [id, staff_member, user, name, email, phone_number, job_title, bio, is_active, photo,
                        created_at, updated_at]
                      properties:
                        id: {type: integer}
                        staff_member: {type: integer}
                        user: {type: integer}
                        name: {type: string}
                        email: {type: string}
                        phone_number:
                          type: [string, 'null']
                        job_title:
                          type: [string, 'null']
                        bio: {type: string}
                        is_active: {type: boolean}
                        photo:
                          type: [string, 'null']
                          description: A URL that an img element can load while this login lasts
                        created_at: {type: string, format: date-time}
                        updated_at: {type: string, format: date-time}
                      additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/StaffError'}
  /api/export/staff.csv:
    get:
      tags: [staff]
      summary: Every member as CSV (owner, manager)
      responses:
        '200':
          description: Done
          content:
            text/csv: {}
        default: {$ref: '#/components/responses/StaffError'}
  /api/import/templates/staff.csv:
    get:
      tags: [staff]
      summary: A header row to fill in (owner, manager)
      responses:
        '200':
          description: Done
          content:
            text/csv: {}
        default: {$ref: '#/components/responses/StaffError'}
  /api/import/staff/:
    post:
      tags: [staff]
      summary: Import members, and wait for the outcome (owner, manager)
      requestBody:
        content:
          application/octet-stream: {}
          multipart/form-data:
            schema:
              type: object
              properties:
                file: {description: 'A CSV, TSV or xlsx file of up to 32 MiB'}
      parameters:
      - name: dry_run
        in: query
        schema: {type: boolean}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [summary]
                properties:
                  summary:
                    type: object
                    required: [created, updated, skipped, warnings, errors]
                    properties:
                      created: {type: integer}
                      updated: {type: integer}
                      skipped: {type: integer}
                      warnings:
                        type: array
                        items: {$ref: '#/components/schemas/StaffImportLine'}
                      errors:
                        type: array
                        items: {$ref: '#/components/schemas/StaffImportLine'}
                    additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/StaffError'}
  /api/auth/login/:
    post:
      tags: [team]
      summary: Sign in, and get cookies
      security: []
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [username_or_email, password]
              properties:
                username_or_email: {type: string}
                password: {type: string}
                otp: {type: string}
                tenant: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [message, access, refresh, user, tenant, must_change_password]
                properties:
                  message: {type: string}
                  access: {type: string}
                  refresh: {type: string}
                  user: {$ref: '#/components/schemas/TeamProfile'}
                  tenant:
                    type: object
                    required: [id, slug, name, domain, api_base_url]
                    properties:
                      id: {type: integer}
                      slug: {type: string}
                      name: {type: string}
                      domain: {type: string}
                      api_base_url: {type: string}
                    additionalProperties: false
                  must_change_password: {type: boolean}
                  must_set_up_two_factor: {type: boolean}
                additionalProperties: false
        default: {$ref: '#/components/responses/TeamError'}
  /api/auth/token/refresh/:
    post:
      tags: [team]
      summary: Refresh, from the body or the cookie
      security: []
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                refresh: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [message, access, refresh]
                properties:
                  message: {type: string}
                  access: {type: string}
                  refresh: {type: string}
                additionalProperties: false
        default: {$ref: '#/components/responses/TeamError'}
  /api/auth/logout/:
    post:
      tags: [team]
      summary: End this login
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [message]
                properties:
                  message: {type: string}
                additionalProperties: false
        default: {$ref: '#/components/responses/TeamError'}
  /api/users/me/:
    get:
      tags: [team]
      summary: Your profile
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/TeamProfile'}
        default: {$ref: '#/components/responses/TeamError'}
    patch:
      tags: [team]
      summary: Change your profile
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                first_name: {type: string}
                last_name: {type: string}
                phone: {type: string}
                bio: {type: string}
                language: {type: string}
                timezone: {type: string}
                time_format: {type: string, description: 12h or 24h}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/TeamProfileSaved'}
        default: {$ref: '#/components/responses/TeamError'}
  /api/users/me/avatar/:
    post:
      tags: [team]
      summary: Set your photo
      requestBody:
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                avatar: {description: 'A JPEG, PNG or WebP file of up to 5 MiB'}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/TeamProfileSaved'}
        default: {$ref: '#/components/responses/TeamError'}
    delete:
      tags: [team]
      summary: Remove your photo
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/TeamProfileSaved'}
        default: {$ref: '#/components/responses/TeamError'}
  /api/users/me/change-password/:
    post:
      tags: [team]
      summary: Change your password
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [new_password, new_password_confirm]
              properties:
                old_password: {type: string, description: Required without passkey}
                passkey: {type: object, description: An AuthenticationResponseJSON}
                new_password: {type: string}
                new_password_confirm: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [message]
                properties:
                  message: {type: string}
                additionalProperties: false
        default: {$ref: '#/components/responses/TeamError'}
  /api/team/members/:
    get:
      tags: [team]
      summary: List members, newest first (owner, admin)
      parameters:
      - name: limit
        in: query
        schema: {type: integer, minimum: 1, maximum: 1000}
      - name: offset
        in: query
        schema: {type: integer, minimum: 0, maximum: 2147483647}
      - name: page
        in: query
        schema: {type: integer, minimum: 1, maximum: 2147483647}
      - name: page_size
        in: query
        schema: {type: integer, minimum: 1, maximum: 1000}
      - name: role
        in: query
        schema:
          type: string
          enum: [owner, admin, operator, viewer]
      - name: status
        in: query
        schema:
          type: string
          enum: [active, inactive, suspended]
      - name: search
        in: query
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [count, next, previous, results]
                properties:
                  count: {type: integer}
                  next:
                    type: [string, 'null']
                  previous:
                    type: [string, 'null']
                  results:
                    type: array
                    items: {$ref: '#/components/schemas/TeamMember'}
                additionalProperties: false
        default: {$ref: '#/components/responses/TeamError'}
  /api/team/members/stats/:
    get:
      tags: [team]
      summary: Count members and invitations (owner, admin)
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [total_members, active_members, pending_invites, members_by_role, members_by_status]
                properties:
                  total_members: {type: integer}
                  active_members: {type: integer}
                  pending_invites: {type: integer}
                  members_by_role:
                    type: object
                    required: [owner, admin, operator, viewer]
                    properties:
                      owner: {type: integer}
                      admin: {type: integer}
                      operator: {type: integer}
                      viewer: {type: integer}
                    additionalProperties: false
                  members_by_status:
                    type: object
                    required: [active, inactive, suspended]
                    properties:
                      active: {type: integer}
                      inactive: {type: integer}
                      suspended: {type: integer}
                    additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/TeamError'}
  /api/team/members/{id}/:
    get:
      tags: [team]
      summary: Fetch a member (owner, admin)
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/TeamMember'}
        default: {$ref: '#/components/responses/TeamError'}
    patch:
      tags: [team]
      summary: Change a role or status (owner, admin)
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                role:
                  type: string
                  enum: [owner, admin, operator, viewer]
                status:
                  type: string
                  enum: [active, inactive, suspended]
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/TeamMember'}
        default: {$ref: '#/components/responses/TeamError'}
    delete:
      tags: [team]
      summary: Disable a member (owner, admin)
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      responses:
        '204': {description: Done}
        default: {$ref: '#/components/responses/TeamError'}
  /api/team/invites/:
    get:
      tags: [team]
      summary: List invitations, newest first (owner, admin)
      parameters:
      - name: limit
        in: query
        schema: {type: integer, minimum: 1, maximum: 1000}
      - name: offset
        in: query
        schema: {type: integer, minimum: 0, maximum: 2147483647}
      - name: page
        in: query
        schema: {type: integer, minimum: 1, maximum: 2147483647}
      - name: page_size
        in: query
        schema: {type: integer, minimum: 1, maximum: 1000}
      - name: status
        in: query
        schema:
          type: string
          enum: [pending, accepted, expired, cancelled]
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [count, next, previous, results]
                properties:
                  count: {type: integer}
                  next:
                    type: [string, 'null']
                  previous:
                    type: [string, 'null']
                  results:
                    type: array
                    items: {$ref: '#/components/schemas/TeamInvite'}
                additionalProperties: false
        default: {$ref: '#/components/responses/TeamError'}
    post:
      tags: [team]
      summary: Invite someone (owner, admin)
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [email]
              properties:
                email: {type: string}
                role:
                  type: string
                  enum: [owner, admin, operator, viewer]
                message: {type: string}
      responses:
        '201':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/TeamInvite'}
        default: {$ref: '#/components/responses/TeamError'}
  /api/team/invites/{id}/:
    get:
      tags: [team]
      summary: Fetch an invitation (owner, admin)
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/TeamInvite'}
        default: {$ref: '#/components/responses/TeamError'}
    delete:
      tags: [team]
      summary: Cancel an invitation (owner, admin)
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      responses:
        '204': {description: Done}
        default: {$ref: '#/components/responses/TeamError'}
  /api/team/invites/{id}/resend/:
    post:
      tags: [team]
      summary: Mail a new link (owner, admin)
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/TeamInvite'}
        default: {$ref: '#/components/responses/TeamError'}
  /api/team/invites/accept/:
    post:
      tags: [team]
      summary: Accept, signed in as the invited address
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [token]
              properties:
                token: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [message, membership]
                properties:
                  message: {type: string}
                  membership: {$ref: '#/components/schemas/TeamMember'}
                additionalProperties: false
        default: {$ref: '#/components/responses/TeamError'}
  /api/invites/validate/:
    get:
      tags: [team]
      summary: See what a token offers
      security: []
      parameters:
      - name: token
        in: query
        required: true
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [id, email, role, tenant_name, invited_by_name, expires_at, tenant_slug]
                properties:
                  id: {type: integer}
                  email: {type: string}
                  role:
                    enum: [owner, admin, operator, viewer]
                  tenant_name: {type: string}
                  invited_by_name:
                    type: [string, 'null']
                  expires_at:
                    type: [string, 'null']
                    format: date-time
                  tenant_slug: {type: string}
                additionalProperties: false
        default: {$ref: '#/components/responses/TeamError'}
  /api/invites/accept/:
    post:
      tags: [team]
      summary: Accept with a password
      security: []
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [token, password]
              properties:
                token: {type: string}
                name: {type: string}
                password: {type: string}
      responses:
        '201':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [message, membership, user]
                properties:
                  message: {type: string}
                  membership: {$ref: '#/components/schemas/TeamMember'}
                  user: {$ref: '#/components/schemas/TeamUser'}
                additionalProperties: false
        default: {$ref: '#/components/responses/TeamError'}
  /api/staff/login:
    post:
      tags: [directory]
      summary: Sign in, and get cookies
      security: []
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [email, password]
              properties:
                email: {type: string}
                password: {type: string}
                otp: {type: string}
                tenant: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [access_token, user, must_change_password]
                    properties:
                      access_token: {type: string}
                      user:
                        anyOf:
                        - {$ref: '#/components/schemas/UserAtLogin'}
                        - {type: 'null'}
                      must_change_password: {type: boolean}
                      must_set_up_two_factor: {type: boolean}
                    additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/refresh-token:
    post:
      tags: [directory]
      summary: Refresh, from the cookie or the body
      security: []
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                refresh_token: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [access_token]
                    properties:
                      access_token: {type: string}
                      refresh_token: {type: string}
                    additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/logout:
    post:
      tags: [directory]
      summary: End this login
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Message'}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/me:
    get:
      tags: [directory]
      summary: Your profile, roles, permissions and tenant
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [user, tenant]
                    properties:
                      user: {$ref: '#/components/schemas/UserInFull'}
                      tenant:
                        type: object
                        required: [slug, name, time_zone, language, username_prefix]
                        properties:
                          slug: {type: string}
                          name: {type: string}
                          time_zone: {type: string}
                          language: {type: string}
                          username_prefix: {type: string}
                        additionalProperties: false
                    additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/forgot-password:
    post:
      tags: [directory]
      summary: Ask for a reset link
      security: []
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [email]
              properties:
                email: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Message'}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/reset-password:
    post:
      tags: [directory]
      summary: Set a password with a reset link
      security: []
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [token, new_password]
              properties:
                token: {type: string}
                new_password: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Message'}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/change-password:
    post:
      tags: [directory]
      summary: Change your password
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [new_password]
              properties:
                current_password: {type: string, description: Required without passkey}
                passkey: {type: object, description: An AuthenticationResponseJSON}
                new_password: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Message'}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/me/two-factor:
    post:
      tags: [directory]
      summary: Start setting up two-factor login
      requestBody:
        content:
          application/json:
            schema:
              type: object
              description: The password is required, unless the account has none and the login is upstream.
              properties:
                password: {type: string, description: Required without passkey}
                passkey: {type: object, description: An AuthenticationResponseJSON}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [secret, otpauth_url, qr_svg]
                    properties:
                      secret: {type: string}
                      otpauth_url: {type: string}
                      qr_svg: {type: string}
                    additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/me/two-factor/confirm:
    post:
      tags: [directory]
      summary: Turn it on with a first code
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [otp]
              properties:
                otp: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/RecoveryCodes'}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/me/two-factor/recovery-codes:
    post:
      tags: [directory]
      summary: Replace the recovery codes
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [otp]
              properties:
                password: {type: string, description: Required without passkey}
                passkey: {type: object, description: An AuthenticationResponseJSON}
                otp: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/RecoveryCodes'}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/me/two-factor/disable:
    post:
      tags: [directory]
      summary: Turn it off
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [otp]
              properties:
                password: {type: string, description: Required without passkey}
                passkey: {type: object, description: An AuthenticationResponseJSON}
                otp: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Message'}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/me/passkeys:
    get:
      tags: [directory]
      summary: List your passkeys
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/OwnPasskeys'}
        default: {$ref: '#/components/responses/DirectoryError'}
    post:
      tags: [directory]
      summary: Add a passkey
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [credential]
              properties:
                name: {type: string}
                credential: {type: object, description: A RegistrationResponseJSON}
      responses:
        '201':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/OnePasskey'}
        default: {$ref: '#/components/responses/DirectoryError'}

  /api/staff/me/passkeys/options:
    post:
      tags: [directory]
      summary: Start adding a passkey
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                password: {type: string, description: Required without passkey}
                passkey: {type: object, description: An AuthenticationResponseJSON}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CreationOptions'}
        default: {$ref: '#/components/responses/DirectoryError'}

  /api/staff/me/passkeys/confirmation-options:
    post:
      tags: [directory]
      summary: Start confirming a change with a passkey
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/RequestOptions'}
        default: {$ref: '#/components/responses/DirectoryError'}

  /api/staff/me/passkeys/confirm:
    post:
      tags: [directory]
      summary: Give this login its second factor with a passkey
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [passkey]
              properties:
                passkey: {type: object, description: An AuthenticationResponseJSON}
                password: {type: string, description: For a passkey that needs it once}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [has_two_factors]
                    properties:
                      has_two_factors: {const: true}
                    additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}

  /api/staff/me/passkeys/{id}:
    patch:
      tags: [directory]
      summary: Rename a passkey
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [name]
              properties:
                name: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/OnePasskey'}
        default: {$ref: '#/components/responses/DirectoryError'}
    delete:
      tags: [directory]
      summary: Remove a passkey, and end your other logins
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Message'}
        default: {$ref: '#/components/responses/DirectoryError'}

  /api/staff/passkeys/options:
    post:
      tags: [directory]
      summary: Start signing in with a passkey
      security: []
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/RequestOptions'}
        default: {$ref: '#/components/responses/DirectoryError'}

  /api/staff/passkeys/login:
    post:
      tags: [directory]
      summary: Sign in with a passkey, and get cookies
      security: []
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [credential]
              properties:
                credential: {type: object, description: An AuthenticationResponseJSON}
                tenant: {type: string}
                password: {type: string, description: Only after PASSKEY_NEEDS_PASSWORD}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/PasskeyLogin'}
        default: {$ref: '#/components/responses/DirectoryError'}

  /api/staff/passkeys/invitation-options:
    post:
      tags: [directory]
      summary: Start making the passkey of an invitee
      security: []
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [token]
              properties:
                token: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/CreationOptions'}
        default: {$ref: '#/components/responses/DirectoryError'}

  /api/staff/me/logins:
    get:
      tags: [directory]
      summary: List your live logins
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [logins]
                    properties:
                      logins:
                        type: array
                        items:
                          type: object
                          required: [login_id, tenant, is_current, ip_address, user_agent, created_at, refreshed_at,
                            expires_at]
                          properties:
                            login_id: {type: string, format: uuid}
                            tenant: {type: string}
                            is_current: {type: boolean}
                            ip_address: {type: string}
                            user_agent: {type: string}
                            created_at: {type: string, format: date-time}
                            refreshed_at: {type: string, format: date-time}
                            expires_at: {type: string, format: date-time}
                          additionalProperties: false
                    additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
    delete:
      tags: [directory]
      summary: End all your other logins
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Message'}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/me/logins/{id}:
    delete:
      tags: [directory]
      summary: End one of your logins
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Message'}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/me/upstream:
    get:
      tags: [directory]
      summary: Your link to the tenant's provider
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/UpstreamLink'}
        default: {$ref: '#/components/responses/DirectoryError'}
    post:
      tags: [directory]
      summary: Begin to link your account there; open the URL in the same browser
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                password: {type: string}
                passkey: {type: object, description: In place of the password}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/UpstreamUrl'}
        default: {$ref: '#/components/responses/DirectoryError'}
    delete:
      tags: [directory]
      summary: Remove the link, and end the logins made through it
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Message'}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/users/{id}/upstream:
    get:
      tags: [directory]
      summary: A member's link to the tenant's provider (admin)
      parameters:
      - {name: id, in: path, required: true, schema: {type: string}}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/UpstreamLink'}
        default: {$ref: '#/components/responses/DirectoryError'}
    delete:
      tags: [directory]
      summary: Remove it (admin)
      parameters:
      - {name: id, in: path, required: true, schema: {type: string}}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Message'}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/upstream/accept:
    post:
      tags: [directory]
      summary: Begin to accept a mailed invitation through the tenant's provider
      security: []
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [token]
              properties:
                token: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/UpstreamUrl'}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/upstream/confirm:
    post:
      tags: [directory]
      summary: Finish an upstream sign-in with a code or a password; sets the cookies
      security: []
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [tenant, ticket]
              properties:
                tenant: {type: string}
                ticket: {type: string}
                password: {type: string}
                passkey: {type: object, description: An answer to POST /api/staff/passkeys/options}
                otp: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/UpstreamUrl'}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/me/outside-link:
    post:
      tags: [directory]
      summary: Let your token from the tenant's outside issuer stand for you
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [token]
              properties:
                password: {type: string, description: Required without passkey}
                passkey: {type: object, description: An AuthenticationResponseJSON}
                token: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Message'}
        default: {$ref: '#/components/responses/DirectoryError'}
    delete:
      tags: [directory]
      summary: End your outside link
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Message'}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/users:
    get:
      tags: [directory]
      summary: List the people in your scope (staff:view)
      parameters:
      - name: page
        in: query
        schema: {type: integer, minimum: 1, maximum: 2147483647}
      - name: limit
        in: query
        schema: {type: integer, minimum: 1, maximum: 100}
      - name: role
        in: query
        schema: {type: string}
      - name: status
        in: query
        schema:
          type: string
          enum: [active, inactive, current]
      - name: member_status
        in: query
        schema:
          type: string
          enum: [invited, awaiting_approval, active, suspended, disabled]
      - name: rank
        in: query
        schema:
          type: string
          enum: [owner, admin, manager, operator, viewer]
      - name: center
        in: query
        schema: {type: string}
      - name: organizational_level
        in: query
        schema:
          type: string
          enum: [National, Regional, Provincial, Municipal]
      - name: search
        in: query
        schema: {type: string}
      - name: within
        in: query
        schema: {type: string, description: A unit and those below it.}
      - name: permission
        in: query
        schema: {type: string, description: 'Its holders, admins included.'}
      - name: or_admins
        in: query
        schema: {type: boolean, description: Beside the holders of `role`.}
      - name: manager_id
        in: query
        schema: {type: string}
      - name: upcoming
        in: query
        schema:
          type: string
          enum: [start, leave]
      - name: sort
        in: query
        schema:
          type: string
          enum: [first_name, last_name, email, created_at, last_login_at]
      - name: order
        in: query
        schema:
          type: string
          enum: [asc, desc]
      - name: full
        in: query
        schema: {type: boolean, description: 'Adds what a console needs: see managing.md.'}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data, meta]
                properties:
                  success: {type: boolean}
                  data:
                    type: array
                    items: {$ref: '#/components/schemas/User'}
                  meta: {$ref: '#/components/schemas/Page'}
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
    post:
      tags: [directory]
      summary: Create someone who awaits approval (staff:manage)
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [email, password, first_name]
              properties:
                email: {type: string}
                password: {type: string}
                first_name: {type: string}
                last_name: {type: string}
                phone_number: {type: string}
                avis_center_id: {type: string}
                organizational_level:
                  type: string
                  enum: [National, Regional, Provincial, Municipal]
      responses:
        '201':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [user]
                    properties:
                      user: {$ref: '#/components/schemas/UserInFull'}
                    additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/register:
    post:
      tags: [directory]
      summary: Register, where the tenant allows it
      description: '`avis_center_id` is the centre''s code.'
      security: []
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [email, password, first_name, avis_center_id]
              properties:
                email: {type: string}
                password: {type: string}
                first_name: {type: string}
                last_name: {type: string}
                phone_number: {type: string}
                avis_center_id: {type: string}
                tenant: {type: string}
      responses:
        '201':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [user]
                    properties:
                      user: {$ref: '#/components/schemas/User'}
                    additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/centers/{id}/staff:
    get:
      tags: [directory]
      summary: List the people whose home is a centre (staff:view)
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      - name: page
        in: query
        schema: {type: integer, minimum: 1, maximum: 2147483647}
      - name: limit
        in: query
        schema: {type: integer, minimum: 1, maximum: 100}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data, meta]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [staff]
                    properties:
                      staff:
                        type: array
                        items: {$ref: '#/components/schemas/User'}
                    additionalProperties: false
                  meta: {$ref: '#/components/schemas/Page'}
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/users/{id}:
    get:
      tags: [directory]
      summary: Fetch someone (staff:view)
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      - name: full
        in: query
        schema: {type: boolean, description: 'Adds what a console needs: see managing.md.'}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [user]
                    properties:
                      user: {$ref: '#/components/schemas/UserInFull'}
                      allowed_actions:
                        type: array
                        items:
                          enum: [edit_profile, edit_post, change_email, change_username, move, assign_roles, approve,
                            suspend, reactivate, offboard, rehire, resend_invitation, withdraw_invitation, send_reset_link,
                            unlock, reset_two_factor, erase]
                      grantable_ranks:
                        type: array
                        items:
                          enum: [owner, admin, manager, operator, viewer]
                      is_locked: {type: boolean}
                      status_reason:
                        type: [string, 'null']
                      passkey_count: {type: integer}
                      report_count: {type: integer}
                      earlier_spells:
                        type: array
                        items:
                          type: object
                          required: [start_date, leave_date]
                          properties:
                            start_date: {type: string}
                            leave_date: {type: string}
                          additionalProperties: false
                      reach: {$ref: '#/components/schemas/Reach'}
                    additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
    put:
      tags: [directory]
      summary: Change your own profile, or anyone in your scope (staff:manage)
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                first_name: {type: string}
                last_name: {type: string}
                second_last_name: {type: string}
                phone_number: {type: string}
                avis_center_id: {type: string}
                organizational_level:
                  type: string
                  enum: [National, Regional, Provincial, Municipal]
                rank:
                  type: string
                  enum: [owner, admin, manager, operator, viewer]
                start_date: {type: string}
                leave_date: {type: string}
                username: {type: string}
                job_title: {type: string}
                employee_number: {type: string}
                manager_id: {type: string}
                birthday: {type: string}
                bio: {type: string}
                language: {type: string}
                time_zone: {type: string}
                withheld_capabilities:
                  type: array
                  items:
                    type: string
                    enum: [canManageStaffRules, canRestrictUsers, canBanUsers, canReadProducts, canCreateProducts,
                      canEditProducts, canHandleRequests, canDeleteLogs, canManageProductVisibility, canViewStaffMap]
                  description: For an admin, by an owner. Replaces the list.
                email: {type: string}
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      - name: If-Match
        in: header
        description: The user's version; 412 if it is stale.
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [user]
                    properties:
                      user: {$ref: '#/components/schemas/UserInFull'}
                    additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
    delete:
      tags: [directory]
      summary: Disable someone (staff:manage)
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Message'}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/users/{id}/photo:
    get:
      tags: [directory]
      summary: Your photo, or that of anyone in your scope (staff:view)
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      - name: v
        in: query
        schema: {type: string, description: The version of the photo}
      - name: key
        in: query
        schema: {type: string, description: Stands for the login when Accept begins with image/}
      responses:
        '200':
          description: Done
          content:
            image/jpeg: {}
            image/png: {}
            image/webp: {}
        default: {$ref: '#/components/responses/DirectoryError'}
    post:
      tags: [directory]
      summary: Set your photo, or that of anyone in your scope (staff:manage)
      requestBody:
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                photo: {description: 'A JPEG, PNG or WebP file of up to 5 MiB'}
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [user]
                    properties:
                      user: {$ref: '#/components/schemas/UserInFull'}
                    additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
    delete:
      tags: [directory]
      summary: Remove your photo, or that of anyone in your scope (staff:manage)
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [user]
                    properties:
                      user: {$ref: '#/components/schemas/UserInFull'}
                    additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/users/{id}/erase:
    post:
      tags: [directory]
      summary: Erase a disabled member's personal data, for good (owner)
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Message'}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/users/{id}/status:
    patch:
      tags: [directory]
      summary: Approve or suspend (staff:manage)
      description: '`role_ids` adds roles, and needs staff:assign_roles too.'
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [status]
              properties:
                status:
                  type: string
                  enum: [active, suspended]
                role_ids:
                  type: array
                  items: {type: string}
                reason: {type: string}
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Message'}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/users/{id}/roles:
    post:
      tags: [directory]
      summary: Grant a role (staff:assign_roles)
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [role_id]
              properties:
                role_id: {type: string}
                expires_at: {type: string}
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Message'}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/users/{id}/roles/{roleId}:
    delete:
      tags: [directory]
      summary: Take a role away (staff:assign_roles)
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      - name: roleId
        in: path
        required: true
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Message'}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/users/{id}/centers:
    post:
      tags: [directory]
      summary: Add a further centre or branch (staff:manage)
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [center_id]
              properties:
                center_id: {type: string}
                is_primary_manager: {type: boolean}
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Message'}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/users/{id}/centers/{centerId}:
    delete:
      tags: [directory]
      summary: Take one away (staff:manage)
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      - name: centerId
        in: path
        required: true
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Message'}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/centers:
    get:
      tags: [directory]
      summary: List the centres in your scope (centers:view)
      parameters:
      - name: type
        in: query
        schema:
          type: string
          enum: [National, Regional, Provincial, Municipal]
      - name: parent_id
        in: query
        schema: {type: string}
      - name: region
        in: query
        schema: {type: string}
      - name: province
        in: query
        schema: {type: string}
      - name: active_only
        in: query
        schema: {type: boolean}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [centers]
                    properties:
                      centers:
                        type: array
                        items: {$ref: '#/components/schemas/Center'}
                    additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
    post:
      tags: [directory]
      summary: Create a centre (centers:create)
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [name]
              properties:
                name: {type: string}
                center_type:
                  type: string
                  enum: [National, Regional, Provincial, Municipal]
                center_code: {type: string}
                parent_center_id: {type: string}
                address: {type: string}
                city: {type: string}
                province: {type: string}
                region: {type: string}
                postal_code: {type: string}
                country: {type: string}
                contact_phone: {type: string}
                contact_email: {type: string}
                website_url: {type: string}
                is_active: {type: boolean}
      responses:
        '201':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [center]
                    properties:
                      center: {$ref: '#/components/schemas/Center'}
                    additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/centers/{id}:
    get:
      tags: [directory]
      summary: Fetch a centre with its parent and children (centers:view)
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [center]
                    properties:
                      center: {$ref: '#/components/schemas/CenterFamily'}
                    additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
    put:
      tags: [directory]
      summary: Change a centre (centers:update), or move it (admin)
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                name: {type: string}
                center_code: {type: string}
                parent_center_id: {type: string}
                address: {type: string}
                city: {type: string}
                province: {type: string}
                region: {type: string}
                postal_code: {type: string}
                country: {type: string}
                contact_phone: {type: string}
                contact_email: {type: string}
                website_url: {type: string}
                is_active: {type: boolean}
                center_type:
                  type: string
                  enum: [National, Regional, Provincial, Municipal]
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [center]
                    properties:
                      center: {$ref: '#/components/schemas/Center'}
                    additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
    delete:
      tags: [directory]
      summary: Delete an empty unit (admin)
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Message'}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/public/centers:
    get:
      tags: [directory]
      summary: List centres for the registration form
      security: []
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [centers]
                    properties:
                      centers:
                        type: array
                        items:
                          type: object
                          required: [center_id, center_code, name, center_type, city, province, region]
                          properties:
                            center_id: {type: string, format: uuid}
                            center_code: {type: string}
                            name: {type: string}
                            center_type:
                              enum: [National, Regional, Provincial, Municipal, null]
                            city:
                              type: [string, 'null']
                            province:
                              type: [string, 'null']
                            region:
                              type: [string, 'null']
                          additionalProperties: false
                    additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/roles:
    get:
      tags: [directory]
      summary: List roles (roles:view)
      parameters:
      - name: category
        in: query
        schema:
          type: string
          enum: [Executive, Medical, Administrative, Operational, Volunteer]
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [roles]
                    properties:
                      roles:
                        type: array
                        items: {$ref: '#/components/schemas/Role'}
                    additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
    post:
      tags: [directory]
      summary: Create a role (roles:manage)
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [role_code, role_name]
              properties:
                role_code: {type: string}
                role_name: {type: string}
                role_category:
                  type: string
                  enum: [Executive, Medical, Administrative, Operational, Volunteer]
                description: {type: string}
                permissions:
                  type: array
                  items: {type: string}
      responses:
        '201':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [role, unknown_permissions]
                    properties:
                      role: {$ref: '#/components/schemas/Role'}
                      unknown_permissions:
                        type: array
                        items:
                          type: object
                          required: [name, suggestion]
                          properties:
                            name: {type: string}
                            suggestion:
                              type: [string, 'null']
                          additionalProperties: false
                    additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/roles/{id}:
    put:
      tags: [directory]
      summary: Change a role (roles:manage)
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                role_code: {type: string}
                role_name: {type: string}
                role_category:
                  type: string
                  enum: [Executive, Medical, Administrative, Operational, Volunteer]
                description: {type: string}
                permissions:
                  type: array
                  items: {type: string}
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [role, unknown_permissions]
                    properties:
                      role: {$ref: '#/components/schemas/Role'}
                      unknown_permissions:
                        type: array
                        items:
                          type: object
                          required: [name, suggestion]
                          properties:
                            name: {type: string}
                            suggestion:
                              type: [string, 'null']
                          additionalProperties: false
                    additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
    delete:
      tags: [directory]
      summary: Delete a role that nobody holds (roles:manage)
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Message'}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/roles/{id}/permissions:
    get:
      tags: [directory]
      summary: A role's permissions (roles:view)
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [role, permissions]
                    properties:
                      role: {$ref: '#/components/schemas/Role'}
                      permissions:
                        type: array
                        items: {$ref: '#/components/schemas/Permission'}
                    additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/access-check:
    get:
      tags: [directory]
      summary: Whether you, or someone in your scope (staff:view), holds a permission
      parameters:
      - name: permission
        in: query
        required: true
        schema: {type: string}
      - name: user_id
        in: query
        schema: {type: string}
      - name: center_id
        in: query
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [user_id, allowed, reason, rank, grants]
                    properties:
                      user_id: {type: string, format: uuid}
                      allowed: {type: boolean}
                      reason:
                        enum: [rank, role, inactive, no_grant, out_of_scope]
                      rank:
                        enum: [owner, admin, manager, operator, viewer]
                      grants:
                        type: array
                        items: {$ref: '#/components/schemas/Grant'}
                    additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/users/add:
    post:
      tags: [directory]
      summary: Add up to 200 people, by link or with generated credentials (staff:manage)
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [people]
              properties:
                people:
                  type: array
                  items:
                    anyOf:
                    - {type: string}
                    - type: object
                      required: [email]
                      properties:
                        email: {type: string}
                        username: {type: string}
                        first_name: {type: string}
                        last_name: {type: string}
                        phone_number: {type: string}
                        employee_number: {type: string}
                        avis_center_id: {type: string}
                        rank:
                          enum: [owner, admin, manager, operator, viewer]
                        role_ids:
                          type: array
                          items: {type: string}
                        start_date: {type: string}
                        job_title: {type: string}
                        manager_id: {type: string}
                        language: {type: string}
                  minimum: 1
                  maximum: 200
                send:
                  type: string
                  enum: [link, credentials]
                message: {type: string}
                avis_center_id: {type: string}
                rank:
                  type: string
                  enum: [owner, admin, manager, operator, viewer]
                role_ids:
                  type: array
                  items: {type: string}
                start_date: {type: string}
                job_title: {type: string}
                manager_id: {type: string}
                language: {type: string}
                dry_run: {type: boolean, description: 'Answers as it would, and changes nothing.'}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data: {$ref: '#/components/schemas/Outcomes'}
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/users/bulk:
    post:
      tags: [directory]
      summary: Change up to 500 people (staff:manage, or for roles staff:assign_roles)
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [action]
              properties:
                action:
                  type: string
                  enum: [move, add_role, remove_role, suspend, offboard, resend, withdraw]
                user_ids:
                  type: array
                  items: {type: string}
                filter: {type: object, description: 'The filters of GET /api/staff/users; {} is everyone.'}
                except_ids:
                  type: array
                  items: {type: string}
                expected_count: {type: integer, minimum: 0, maximum: 2147483647, description: 412 if the selection
                    has another size.}
                avis_center_id: {type: string}
                role_id: {type: string}
                expires_at: {type: string}
                leave_date: {type: string}
                reason: {type: string}
                dry_run: {type: boolean, description: 'Answers as it would, and changes nothing.'}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data: {$ref: '#/components/schemas/Outcomes'}
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/users/{id}/offboard:
    post:
      tags: [directory]
      summary: Offboard, at once or after a date (staff:manage)
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      - name: If-Match
        in: header
        description: The user's version; 412 if it is stale.
        schema: {type: string}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                leave_date: {type: string}
                reason: {type: string}
                dry_run: {type: boolean, description: 'Answers as it would, and changes nothing.'}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data: {$ref: '#/components/schemas/Turning'}
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/users/{id}/rehire:
    post:
      tags: [directory]
      summary: Bring back someone who left (staff:manage)
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      - name: If-Match
        in: header
        description: The user's version; 412 if it is stale.
        schema: {type: string}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                start_date: {type: string}
                keep_rights: {type: boolean}
                rank:
                  type: string
                  enum: [owner, admin, manager, operator, viewer]
                avis_center_id: {type: string}
                role_ids:
                  type: array
                  items: {type: string}
                dry_run: {type: boolean, description: 'Answers as it would, and changes nothing.'}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data: {$ref: '#/components/schemas/Turning'}
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/users/{id}/invitation:
    post:
      tags: [directory]
      summary: Send an invitation again, expired or not (staff:manage)
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Message'}
        default: {$ref: '#/components/responses/DirectoryError'}
    delete:
      tags: [directory]
      summary: Withdraw an invitation (staff:manage)
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Message'}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/users/{id}/reach:
    get:
      tags: [directory]
      summary: Whom a person reaches, now or after a change (staff:view)
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      - name: avis_center_id
        in: query
        schema: {type: string}
      - name: organizational_level
        in: query
        schema:
          type: string
          enum: [National, Regional, Provincial, Municipal]
      - name: rank
        in: query
        schema:
          type: string
          enum: [owner, admin, manager, operator, viewer]
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [reach]
                    properties:
                      reach: {$ref: '#/components/schemas/Reach'}
                    additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/users/{id}/reset-link:
    post:
      tags: [directory]
      summary: Mail a link to reset the password (admin)
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Message'}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/users/{id}/unlock:
    post:
      tags: [directory]
      summary: Clear the locks (admin)
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Message'}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/users/{id}/reset-two-factor:
    post:
      tags: [directory]
      summary: Remove the second factor and the passkeys (admin)
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Message'}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/me/context:
    get:
      tags: [directory]
      summary: What the caller may do, and what the tenant uses
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [tenant, allowed_actions, grantable_ranks, grantable_role_ids, uses, checklist, reach]
                    properties:
                      tenant: {$ref: '#/components/schemas/Brand'}
                      allowed_actions:
                        type: array
                        items:
                          enum: [manage_api_keys, view_people, add_people, manage_people, assign_roles, view_roles, manage_roles,
                            describe_permissions, view_units, create_units, update_units, reorganise_units, view_audit,
                            export_audit, write_rules, manage_block_list, manage_mail, change_settings]
                      grantable_ranks:
                        type: array
                        items:
                          enum: [owner, admin, manager, operator, viewer]
                      grantable_role_ids:
                        type: array
                        items: {type: string}
                      uses:
                        type: object
                        required: [levels, role_categories, onboarding_rules]
                        properties:
                          levels: {type: boolean}
                          role_categories: {type: boolean}
                          onboarding_rules: {type: boolean}
                        additionalProperties: false
                      checklist:
                        type: [object, 'null']
                        required: [logo, units, roles, people, second_admin, own_two_factor]
                        properties:
                          logo: {type: boolean}
                          units: {type: boolean}
                          roles: {type: boolean}
                          people: {type: boolean}
                          second_admin: {type: boolean}
                          own_two_factor: {type: boolean}
                        additionalProperties: false
                      reach: {$ref: '#/components/schemas/Reach'}
                    additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/centers/tree:
    get:
      tags: [directory]
      summary: The units in tree order, with paths and counts (centers:view)
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [centers]
                    properties:
                      centers:
                        type: array
                        items: {$ref: '#/components/schemas/TreeCenter'}
                    additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/reporting-lines:
    get:
      tags: [directory]
      summary: Everyone who has or is a manager (staff:view)
      parameters:
      - name: page
        in: query
        schema: {type: integer, minimum: 1, maximum: 2147483647}
      - name: limit
        in: query
        schema: {type: integer, minimum: 1, maximum: 2000}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data, meta]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [people]
                    properties:
                      people:
                        type: array
                        items:
                          type: object
                          required: [user_id, manager_id, full_name, email, job_title, center_name, member_status,
                            photo_url]
                          properties:
                            user_id: {type: string}
                            manager_id:
                              type: [string, 'null']
                            full_name: {type: string}
                            email: {type: string}
                            job_title:
                              type: [string, 'null']
                            center_name:
                              type: [string, 'null']
                            member_status: {type: string}
                            photo_url:
                              type: [string, 'null']
                          additionalProperties: false
                    additionalProperties: false
                  meta: {$ref: '#/components/schemas/Page'}
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/permissions:
    get:
      tags: [directory]
      summary: The catalogue of permissions (roles:view)
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [permissions]
                    properties:
                      permissions:
                        type: array
                        items:
                          type: object
                          required: [name, kind, description, suggestion, role_ids]
                          properties:
                            name: {type: string}
                            kind:
                              enum: [built_in, application, unknown]
                            description:
                              type: [string, 'null']
                            suggestion:
                              type: [string, 'null']
                            role_ids:
                              type: array
                              items: {type: string}
                          additionalProperties: false
                    additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
    put:
      tags: [directory]
      summary: Describe an application's permission (admin)
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [name, description]
              properties:
                name: {type: string}
                description: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Message'}
        default: {$ref: '#/components/responses/DirectoryError'}
    delete:
      tags: [directory]
      summary: Remove a description; roles keep the permission (admin)
      parameters:
      - name: name
        in: query
        required: true
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Message'}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/applications:
    get:
      tags: [directory]
      summary: List the applications (owner)
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Applications'}
        default: {$ref: '#/components/responses/DirectoryError'}
    post:
      tags: [directory]
      summary: Add an application (owner)
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [name]
              properties:
                name: {type: string}
                permission: {type: string}
                require_two_factor: {type: boolean}
                site: {type: string}
                launch_url: {type: string}
                redirect_uris: {type: array, items: {type: string}}
                is_public: {type: boolean}
                post_logout_redirect_uris: {type: array, items: {type: string}}
                backchannel_logout_uri: {type: string}
      responses:
        '201':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/SavedApplication'}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/applications/{id}:
    get:
      tags: [directory]
      summary: An application, with its nginx lines (owner)
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/SavedApplication'}
        default: {$ref: '#/components/responses/DirectoryError'}
    put:
      tags: [directory]
      summary: Change an application; a blank value takes a setting away (owner)
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                name: {type: string}
                permission: {type: string}
                require_two_factor: {type: boolean}
                site: {type: string}
                launch_url: {type: string}
                redirect_uris: {type: array, items: {type: string}}
                is_public: {type: boolean}
                post_logout_redirect_uris: {type: array, items: {type: string}}
                backchannel_logout_uri: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/SavedApplication'}
        default: {$ref: '#/components/responses/DirectoryError'}
    delete:
      tags: [directory]
      summary: Delete an application (owner)
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Message'}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/applications/{id}/secret:
    post:
      tags: [directory]
      summary: Replace a client's secret (owner)
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/SavedApplication'}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/me/applications:
    get:
      tags: [directory]
      summary: The applications that the caller may enter
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/OpenApplications'}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/users/{id}/applications:
    get:
      tags: [directory]
      summary: The applications that a person may enter (staff:view)
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/OpenApplications'}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/public/applications/{id}:
    get:
      tags: [directory]
      summary: An application's name and tenant, for the sign-in page
      security: []
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ApplicationName'}
        default: {$ref: '#/components/responses/DirectoryError'}
  /upstream/{tenant}/start:
    get:
      tags: [upstream]
      summary: Send the browser to the tenant's provider
      security: []
      parameters:
      - {name: tenant, in: path, required: true, schema: {type: string}}
      - {name: next, in: query, schema: {type: string}, description: 'A path under /console/, /gate/ or /oidc/'}
      - {name: login_hint, in: query, schema: {type: string}}
      - {name: fresh, in: query, schema: {type: boolean}, description: Ask the provider for a new sign-in}
      responses:
        '303': {description: To the provider}
        default: {$ref: '#/components/responses/ErrorPage'}
  /upstream/{tenant}/callback:
    get:
      tags: [upstream]
      summary: The redirect URI, which takes OAuth's code, state, iss and error
      security: []
      parameters:
      - {name: tenant, in: path, required: true, schema: {type: string}}
      responses:
        '200':
          description: A page that asks again in a second
          content:
            text/html:
              schema: {type: string}
        '303': {description: 'To `next` with the cookies, or to the console for a code or a password'}
        default: {$ref: '#/components/responses/ErrorPage'}
  /gate/enter:
    get:
      tags: [gate]
      summary: Hand the browser's login over to a gated site
      security: []
      parameters:
      - {name: app, in: query, required: true, schema: {type: string}}
      - {name: visitor, in: query, required: true, schema: {type: string}}
      - {name: to, in: query, required: true, schema: {type: string}}
      - {name: again, in: query, schema: {type: boolean}}
      responses:
        '303': {description: To the site's callback or the console}
        default: {$ref: '#/components/responses/ErrorPage'}
  /gate/leave:
    get:
      tags: [gate]
      summary: Finish signing out, after a site has
      security: []
      parameters:
      - {name: app, in: query, required: true, schema: {type: string}}
      - {name: login, in: query, schema: {type: string}}
      responses:
        '200': {description: Signed out}
        '303': {description: To the console}
        default: {$ref: '#/components/responses/ErrorPage'}
  /.staffd/check:
    get:
      tags: [gate]
      summary: nginx's check of a request to the site
      x-subrequest: true
      security: []
      responses:
        '204': {description: 'Admitted, with Remote-User, -Email, -Name, -Groups and -Id'}
        default: {$ref: '#/components/responses/CtrlError'}
  /.staffd/check/{permission}:
    get:
      tags: [gate]
      summary: The same, with a further permission
      x-subrequest: true
      security: []
      parameters:
      - name: permission
        in: path
        required: true
        schema: {type: string}
      responses:
        '204': {description: 'Admitted, with Remote-User, -Email, -Name, -Groups and -Id'}
        default: {$ref: '#/components/responses/CtrlError'}
  /.staffd/refused:
    get:
      tags: [gate]
      summary: What a visitor gets who failed the check; a script's error is JSON
      x-subrequest: true
      security: []
      responses:
        '303': {description: To sign in}
        default: {$ref: '#/components/responses/ErrorPage'}
  /.staffd/callback:
    get:
      tags: [gate]
      summary: Trade a one-time code for the site's cookie
      security: []
      parameters:
      - {name: code, in: query, required: true, schema: {type: string}}
      - {name: to, in: query, required: true, schema: {type: string}}
      - {name: again, in: query, schema: {type: boolean}}
      responses:
        '303': {description: To the URL that was asked for}
        default: {$ref: '#/components/responses/ErrorPage'}
  /.staffd/sign-out:
    get:
      tags: [gate]
      summary: A page whose button posts here, which ends the login
      security: []
      responses:
        '200': {description: The page}
        default: {$ref: '#/components/responses/ErrorPage'}
  /oidc/{tenant}/.well-known/openid-configuration:
    get:
      tags: [oidc]
      summary: Describe the tenant's issuer
      security: []
      parameters:
      - {name: tenant, in: path, required: true, schema: {type: string}}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ProviderMetadata'}
        default: {$ref: '#/components/responses/OAuthError'}
  /oidc/{tenant}/jwks:
    get:
      tags: [oidc]
      summary: List the public signing keys
      security: []
      parameters:
      - {name: tenant, in: path, required: true, schema: {type: string}}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/KeySet'}
        default: {$ref: '#/components/responses/OAuthError'}
  /oidc/{tenant}/authorize:
    get:
      tags: [oidc]
      summary: Sign a browser in to a client
      description: >-
        The query takes the parameters that POST lists.
      security: []
      parameters:
      - {name: tenant, in: path, required: true, schema: {type: string}}
      responses:
        '200': {description: A form that posts the answer to the client}
        '303': {description: To the client or the console}
        default: {$ref: '#/components/responses/ErrorPage'}
    post:
      tags: [oidc]
      summary: The same from a form
      security: []
      parameters:
      - {name: tenant, in: path, required: true, schema: {type: string}}
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [client_id, redirect_uri, response_type, scope]
              properties:
                client_id: {type: string}
                redirect_uri: {type: string}
                response_type: {type: string}
                scope: {type: string}
                state: {type: string}
                nonce: {type: string}
                code_challenge: {type: string}
                code_challenge_method: {type: string}
                response_mode: {type: string}
                prompt: {type: string}
                max_age: {type: string}
                login_hint: {type: string}
                id_token_hint: {type: string}
      responses:
        '200': {description: A form that posts the answer to the client}
        '303': {description: To resume; or to the client with an error}
        default: {$ref: '#/components/responses/ErrorPage'}
  /oidc/{tenant}/resume:
    get:
      tags: [oidc]
      summary: Take an authorization request up again
      description: >-
        Only staffd makes its query.
      security: []
      parameters:
      - {name: tenant, in: path, required: true, schema: {type: string}}
      responses:
        '200': {description: A form that posts the answer to the client}
        '303': {description: To the client or the console}
        default: {$ref: '#/components/responses/ErrorPage'}
  /oidc/{tenant}/token:
    post:
      tags: [oidc]
      summary: Trade a code or a refresh token
      description: >-
        The client may send its id and secret as Basic credentials instead.
      security: []
      parameters:
      - {name: tenant, in: path, required: true, schema: {type: string}}
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [grant_type]
              properties:
                grant_type: {type: string}
                code: {type: string}
                redirect_uri: {type: string}
                code_verifier: {type: string}
                refresh_token: {type: string}
                scope: {type: string}
                client_id: {type: string}
                client_secret: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/ClientTokens'}
        default: {$ref: '#/components/responses/OAuthError'}
  /oidc/{tenant}/userinfo:
    get:
      tags: [oidc]
      summary: Describe the holder of a client's access token
      description: >-
        It is sent as a bearer token.
      security: []
      parameters:
      - {name: tenant, in: path, required: true, schema: {type: string}}
      responses:
        '200':
          description: The claims of the token's scopes
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Claims'}
        default: {$ref: '#/components/responses/OAuthError'}
    post:
      tags: [oidc]
      summary: The same; the token may be in the form
      security: []
      parameters:
      - {name: tenant, in: path, required: true, schema: {type: string}}
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              properties:
                access_token: {type: string}
      responses:
        '200':
          description: The claims of the token's scopes
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Claims'}
        default: {$ref: '#/components/responses/OAuthError'}
  /oidc/{tenant}/introspect:
    post:
      tags: [oidc]
      summary: Say whether one of the client's own tokens is live
      description: >-
        The client may send its id and secret as Basic credentials instead.
      security: []
      parameters:
      - {name: tenant, in: path, required: true, schema: {type: string}}
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [token]
              properties:
                token: {type: string}
                client_id: {type: string}
                client_secret: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Introspection'}
        default: {$ref: '#/components/responses/OAuthError'}
  /oidc/{tenant}/revoke:
    post:
      tags: [oidc]
      summary: End the tokens that came of one code
      description: >-
        The client may send its id and secret as Basic credentials instead.
      security: []
      parameters:
      - {name: tenant, in: path, required: true, schema: {type: string}}
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              required: [token]
              properties:
                token: {type: string}
                client_id: {type: string}
                client_secret: {type: string}
      responses:
        '200':
          description: Done; or it was no token of this client
          content:
            application/json:
              schema: {$ref: '#/components/schemas/NoMembers'}
        default: {$ref: '#/components/responses/OAuthError'}
  /oidc/{tenant}/logout:
    get:
      tags: [oidc]
      summary: Sign out at a client's request
      description: >-
        The query takes the parameters that POST lists.
      security: []
      parameters:
      - {name: tenant, in: path, required: true, schema: {type: string}}
      responses:
        '200': {description: The question; or signed out}
        '303': {description: To the client}
        default: {$ref: '#/components/responses/ErrorPage'}
    post:
      tags: [oidc]
      summary: The same from a form
      security: []
      parameters:
      - {name: tenant, in: path, required: true, schema: {type: string}}
      requestBody:
        content:
          application/x-www-form-urlencoded:
            schema:
              type: object
              properties:
                id_token_hint: {type: string}
                client_id: {type: string}
                post_logout_redirect_uri: {type: string}
                state: {type: string}
      responses:
        '303': {description: To the GET}
        default: {$ref: '#/components/responses/ErrorPage'}
  /oidc/{tenant}/sign-out:
    post:
      tags: [oidc]
      summary: Answer the question; only from staffd's own page
      security: []
      parameters:
      - {name: tenant, in: path, required: true, schema: {type: string}}
      responses:
        '200': {description: Signed out}
        default: {$ref: '#/components/responses/ErrorPage'}
  /api/staff/public/tenant:
    get:
      tags: [directory]
      summary: The tenant's name and logo
      security: []
      parameters:
      - name: tenant
        in: query
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [tenant]
                    properties:
                      tenant: {$ref: '#/components/schemas/Brand'}
                    additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/public/logo/{slug}:
    get:
      tags: [directory]
      summary: A tenant's logo
      security: []
      parameters:
      - name: slug
        in: path
        required: true
        schema: {type: string}
      - name: v
        in: query
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            image/*:
              schema: {type: string, format: binary}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/settings/logo:
    post:
      tags: [directory]
      summary: 'Set the logo: a JPEG, PNG or WebP of up to 512 KiB (owner)'
      requestBody:
        content:
          image/*:
            schema: {type: string, format: binary}
          multipart/form-data:
            schema:
              type: object
              properties:
                logo: {type: string, format: binary}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [tenant]
                    properties:
                      tenant: {$ref: '#/components/schemas/Brand'}
                    additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
    delete:
      tags: [directory]
      summary: Remove the logo (owner)
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [tenant]
                    properties:
                      tenant: {$ref: '#/components/schemas/Brand'}
                    additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/check-link:
    post:
      tags: [directory]
      summary: Check the token of an invitation or a reset link, without using it
      security: []
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [token]
              properties:
                token: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [kind, email, first_name, last_name, starts_on, needs_current_password, tenant]
                    properties:
                      kind:
                        enum: [invitation, reset]
                      email: {type: string}
                      first_name:
                        type: [string, 'null']
                      last_name:
                        type: [string, 'null']
                      starts_on:
                        type: [string, 'null']
                      needs_current_password: {type: boolean}
                      tenant: {$ref: '#/components/schemas/Brand'}
                    additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/accept-invitation:
    post:
      tags: [directory]
      summary: Accept an invitation and sign in
      security: []
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [token]
              properties:
                token: {type: string}
                password: {type: string, description: Required without credential or passkey}
                first_name: {type: string}
                last_name: {type: string}
                otp: {type: string}
                credential: {type: object, description: "A RegistrationResponseJSON, for a new account"}
                passkey_name: {type: string}
                passkey: {type: object, description: "An AuthenticationResponseJSON, for an account that exists"}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [email, signed_in]
                    properties:
                      access_token: {type: string}
                      user:
                        anyOf:
                        - {$ref: '#/components/schemas/UserAtLogin'}
                        - {type: 'null'}
                      must_change_password: {type: boolean}
                      must_set_up_two_factor: {type: boolean}
                      email: {type: string}
                      signed_in: {type: boolean}
                      reason:
                        type: object
                        required: [code, message]
                        properties:
                          code: {type: string}
                          message: {type: string}
                        additionalProperties: false
                    additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/audit-logs/chain:
    get:
      tags: [directory]
      summary: How many of the tenant's entries are sealed (owner, admin)
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [sealed, pending, rejected]
                    properties:
                      sealed: {type: integer}
                      pending: {type: integer}
                      rejected: {type: integer}
                    additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/audit-logs:
    get:
      tags: [directory]
      summary: List the audit entries in your scope (audit:view)
      parameters:
      - name: page
        in: query
        schema: {type: integer, minimum: 1, maximum: 2147483647}
      - name: limit
        in: query
        schema: {type: integer, minimum: 1, maximum: 500}
      - name: user_id
        in: query
        schema: {type: string}
      - name: action
        in: query
        schema: {type: string}
      - name: resource_type
        in: query
        schema: {type: string}
      - name: resource_id
        in: query
        schema: {type: string}
      - name: status
        in: query
        schema:
          type: string
          enum: [success, failure, error, warning]
      - name: start_date
        in: query
        schema: {type: string}
      - name: end_date
        in: query
        schema: {type: string}
      - name: search
        in: query
        schema: {type: string}
      - name: subject_id
        in: query
        schema: {type: string, description: Entries about this person.}
      - name: person_id
        in: query
        schema: {type: string, description: Entries by or about this person.}
      - name: full
        in: query
        schema: {type: boolean, description: 'Adds what a console needs: see managing.md.'}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data, meta]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [logs]
                    properties:
                      logs:
                        type: array
                        items: {$ref: '#/components/schemas/AuditEntry'}
                    additionalProperties: false
                  meta: {$ref: '#/components/schemas/Page'}
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/audit-logs/export:
    get:
      tags: [directory]
      summary: The same as CSV (audit:export)
      parameters:
      - name: user_id
        in: query
        schema: {type: string}
      - name: action
        in: query
        schema: {type: string}
      - name: resource_type
        in: query
        schema: {type: string}
      - name: resource_id
        in: query
        schema: {type: string}
      - name: status
        in: query
        schema:
          type: string
          enum: [success, failure, error, warning]
      - name: start_date
        in: query
        schema: {type: string}
      - name: end_date
        in: query
        schema: {type: string}
      - name: search
        in: query
        schema: {type: string}
      - name: subject_id
        in: query
        schema: {type: string, description: Entries about this person.}
      - name: person_id
        in: query
        schema: {type: string, description: Entries by or about this person.}
      - name: full
        in: query
        schema: {type: boolean, description: 'Adds what a console needs: see managing.md.'}
      responses:
        '200':
          description: Done
          content:
            text/csv: {}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/users/import:
    post:
      tags: [directory]
      summary: Import people from a CSV, TSV or xlsx file (staff:manage)
      description: A dry run answers 200. See import.md.
      requestBody:
        content:
          application/octet-stream: {}
          multipart/form-data: {}
      parameters:
      - name: dry_run
        in: query
        schema: {type: boolean}
      - name: notify
        in: query
        schema: {type: boolean}
      - name: date_order
        in: query
        schema:
          type: string
          enum: [dmy, mdy]
      - name: encoding
        in: query
        schema: {type: string}
      - name: sheet
        in: query
        schema: {type: string}
      - name: map
        in: query
        schema: {type: object}
      - name: skip_rows
        in: query
        description: Rows to leave out, such as 3,7-9
        schema: {type: string}
      - name: skip_bad_rows
        in: query
        description: Import the other rows if some have errors
        schema: {type: boolean}
      - name: replace_roles
        in: query
        description: Also remove the roles that a row does not name
        schema: {type: boolean}
      - name: create_units
        in: query
        description: Create the units that do not exist
        schema: {type: boolean}
      - name: reactivate
        in: query
        description: Bring back disabled people whom the file lists as present
        schema: {type: boolean}
      - name: sync
        in: query
        description: Disable whoever in scope is missing from the file (needs staff:view too)
        schema: {type: boolean}
      - name: force_sync
        in: query
        description: Even if that is over a tenth of the people
        schema: {type: boolean}
      - name: only_changes
        in: query
        description: Leave unchanged rows out of a dry run
        schema: {type: boolean}
      - name: from_row
        in: query
        description: Where the rows of a dry run begin
        schema: {type: integer, minimum: 1, maximum: 2147483647}
      responses:
        '202':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [import_id]
                    properties:
                      import_id: {type: string, format: uuid}
                    additionalProperties: false
                additionalProperties: false
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [created, updated, unchanged, error_count, columns, unknown_columns, errors, warnings,
                      rows, can_import, skipped, disabled, new_units, missing, next_row]
                    properties:
                      can_import: {type: boolean, description: Whether a real run with these options would start}
                      skipped: {type: integer, description: 'Hidden rows, and those in skip_rows'}
                      disabled: {type: integer, description: 'Besides the updated: the missing, and leavers in bad rows'}
                      new_units:
                        type: array
                        items: {type: string}
                      missing:
                        type: array
                        description: The first 1,000 whom sync would disable
                        items:
                          type: object
                          required: [id, email, full_name]
                          properties:
                            id: {type: string, format: uuid}
                            email: {type: string}
                            full_name: {type: string}
                          additionalProperties: false
                      next_row:
                        type: [integer, 'null']
                        description: The from_row of the next page of rows
                      created: {type: integer}
                      updated: {type: integer}
                      unchanged: {type: integer}
                      error_count: {type: integer}
                      columns:
                        type: array
                        items:
                          type: object
                          required: [header, column]
                          properties:
                            header: {type: string}
                            column:
                              type: [string, 'null']
                          additionalProperties: false
                      unknown_columns:
                        type: array
                        items: {type: string}
                      errors:
                        type: array
                        items: {$ref: '#/components/schemas/ImportError'}
                      warnings:
                        type: array
                        items: {$ref: '#/components/schemas/ImportError'}
                      rows:
                        type: array
                        items:
                          type: object
                          required: [row, action, email, first_name, last_name, second_last_name, phone, username,
                            rank, unit_code, roles, start_date, leave_date, status, job_title, employee_number, manager,
                            cells, changes, errors, warnings]
                          properties:
                            row: {type: integer}
                            action:
                              enum: [create, update, unchanged, error, skipped]
                            status:
                              type: [string, 'null']
                            job_title:
                              type: [string, 'null']
                            employee_number:
                              type: [string, 'null']
                            manager:
                              type: [string, 'null']
                            cells:
                              type: object
                              description: As typed, by column; never a password, nor a column that is ignored
                              additionalProperties: {type: string}
                            changes:
                              type: array
                              items:
                                type: object
                                required: [column, before, after]
                                properties:
                                  column: {type: string}
                                  before:
                                    type: [string, 'null']
                                  after:
                                    type: [string, 'null']
                                additionalProperties: false
                            errors:
                              type: array
                              items: {$ref: '#/components/schemas/ImportError'}
                            warnings:
                              type: array
                              items: {$ref: '#/components/schemas/ImportError'}
                            email:
                              type: [string, 'null']
                            first_name:
                              type: [string, 'null']
                            last_name:
                              type: [string, 'null']
                            second_last_name:
                              type: [string, 'null']
                            phone:
                              type: [string, 'null']
                            username:
                              type: [string, 'null']
                            rank:
                              type: [string, 'null']
                            unit_code:
                              type: [string, 'null']
                            roles:
                              type: [string, 'null']
                            start_date:
                              type: [string, 'null']
                            leave_date:
                              type: [string, 'null']
                          additionalProperties: false
                    additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/users/import/template:
    get:
      tags: [directory]
      summary: A file with the import's columns, to fill in (staff:manage)
      parameters:
      - name: format
        in: query
        schema:
          type: string
          enum: [csv, xlsx]
      responses:
        '200':
          description: Done
          content:
            text/csv: {}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/imports/{id}:
    get:
      tags: [directory]
      summary: An import's progress (its sender, admin)
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [import_id, status, total, processed, created, updated, unchanged, errors, warnings,
                      created_at, finished_at, skipped, disabled]
                    properties:
                      skipped: {type: integer, description: 'Hidden rows, those in skip_rows, and bad ones'}
                      disabled: {type: integer, description: 'Besides the updated: the missing, and leavers in bad rows'}
                      import_id: {type: string, format: uuid}
                      status:
                        enum: [queued, running, done, failed]
                      total: {type: integer}
                      processed: {type: integer}
                      created: {type: integer}
                      updated: {type: integer}
                      unchanged: {type: integer}
                      errors:
                        type: array
                        items: {$ref: '#/components/schemas/ImportError'}
                      warnings:
                        type: array
                        items: {$ref: '#/components/schemas/ImportError'}
                      created_at: {type: string, format: date-time}
                      finished_at:
                        type: [string, 'null']
                        format: date-time
                    additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/users/export:
    get:
      tags: [directory]
      summary: The filtered list as CSV or xlsx (staff:view)
      parameters:
      - name: role
        in: query
        schema: {type: string}
      - name: status
        in: query
        schema:
          type: string
          enum: [active, inactive, current]
      - name: member_status
        in: query
        schema:
          type: string
          enum: [invited, awaiting_approval, active, suspended, disabled]
      - name: rank
        in: query
        schema:
          type: string
          enum: [owner, admin, manager, operator, viewer]
      - name: center
        in: query
        schema: {type: string}
      - name: organizational_level
        in: query
        schema:
          type: string
          enum: [National, Regional, Provincial, Municipal]
      - name: search
        in: query
        schema: {type: string}
      - name: within
        in: query
        schema: {type: string, description: A unit and those below it.}
      - name: permission
        in: query
        schema: {type: string, description: 'Its holders, admins included.'}
      - name: or_admins
        in: query
        schema: {type: boolean, description: Beside the holders of `role`.}
      - name: manager_id
        in: query
        schema: {type: string}
      - name: upcoming
        in: query
        schema:
          type: string
          enum: [start, leave]
      - name: format
        in: query
        schema:
          type: string
          enum: [csv, xlsx]
      responses:
        '200':
          description: Done
          content:
            text/csv: {}
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet: {}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/overview:
    get:
      tags: [directory]
      summary: Head count, joiners and leavers, and who needs attention (staff:view)
      description: Grants that expire within 14 days, and accounts unused for 90. Up to ten people of each kind.
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [headcount, months, attention, attention_totals, counted_at]
                    properties:
                      counted_at:
                        type: [string, 'null']
                        format: date-time
                        description: >-
                          For a scope larger than `server.live_overview`, when `months` and the
                          `dormant` and `no_second_factor` totals were counted. Otherwise null.
                      headcount:
                        type: object
                        required: [invited, awaiting_approval, active, suspended, disabled]
                        properties:
                          invited: {type: integer}
                          awaiting_approval: {type: integer}
                          active: {type: integer}
                          suspended: {type: integer}
                          disabled: {type: integer}
                        additionalProperties: false
                      months:
                        type: array
                        items:
                          type: object
                          required: [month, joined, left]
                          properties:
                            month: {type: string}
                            joined: {type: integer}
                            left: {type: integer}
                          additionalProperties: false
                      attention:
                        type: array
                        items:
                          type: object
                          required: [kind, user_id, full_name, email, role_name, at]
                          properties:
                            kind:
                              enum: [approval, expiring_grant, dormant, no_second_factor]
                            user_id: {type: string, format: uuid}
                            full_name: {type: string}
                            email: {type: string}
                            role_name:
                              type: [string, 'null']
                            at:
                              type: [string, 'null']
                              format: date-time
                          additionalProperties: false
                      attention_totals:
                        type: object
                        required: [approval, expiring_grant, dormant, no_second_factor]
                        properties:
                          approval: {type: integer}
                          expiring_grant: {type: integer}
                          dormant: {type: integer}
                          no_second_factor: {type: integer}
                        additionalProperties: false
                    additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/api-keys:
    get:
      tags: [directory]
      summary: List API keys, the live ones first (owner; no API key)
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [api_keys]
                    properties:
                      api_keys:
                        type: array
                        items: {$ref: '#/components/schemas/ApiKey'}
                    additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
    post:
      tags: [directory]
      summary: Make an API key, which only this reply shows (owner; no API key)
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [name, rank]
              properties:
                name: {type: string}
                rank:
                  type: string
                  enum: [owner, admin, manager, operator, viewer]
                role_id: {type: string}
                center_id: {type: string}
                expires_at: {type: string}
      responses:
        '201':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [key, api_key]
                    properties:
                      key: {type: string}
                      api_key: {$ref: '#/components/schemas/ApiKey'}
                    additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/api-keys/{id}:
    delete:
      tags: [directory]
      summary: Revoke an API key (owner; no API key)
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [api_key]
                    properties:
                      api_key: {$ref: '#/components/schemas/ApiKey'}
                    additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/block-list:
    get:
      tags: [directory]
      summary: List blocked contacts (owner, admin)
      parameters:
      - name: page
        in: query
        schema: {type: integer, minimum: 1, maximum: 2147483647}
      - name: limit
        in: query
        schema: {type: integer, minimum: 1, maximum: 500}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data, meta]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [contacts]
                    properties:
                      contacts:
                        type: array
                        items: {$ref: '#/components/schemas/BlockedContact'}
                    additionalProperties: false
                  meta: {$ref: '#/components/schemas/Page'}
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
    post:
      tags: [directory]
      summary: Block an address, a phone or both (owner, admin)
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                email: {type: string}
                phone: {type: string}
                reason: {type: string}
      responses:
        '201':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [contact]
                    properties:
                      contact: {$ref: '#/components/schemas/BlockedContact'}
                    additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/block-list/{id}:
    delete:
      tags: [directory]
      summary: Unblock (owner, admin)
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Message'}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/webhooks:
    get:
      tags: [directory]
      summary: List webhooks, and the types of event (owner)
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WebhookList'}
        default: {$ref: '#/components/responses/DirectoryError'}
    post:
      tags: [directory]
      summary: Add a webhook. The reply has its secret (owner)
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [url]
              properties:
                url: {type: string}
                description: {type: string}
                events:
                  type: array
                  description: Empty for all, later types too
                  items:
                    type: string
                    enum: [member.created, member.updated, member.activated, member.started, member.suspended, member.disabled,
                      member.left, member.erased, role.granted, role.removed, invitation.accepted]
                enabled: {type: boolean}
      responses:
        '201':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WebhookReply'}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/webhooks/{id}:
    get:
      tags: [directory]
      summary: Read a webhook (owner)
      parameters:
      - {name: id, in: path, required: true, schema: {type: string}}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WebhookReply'}
        default: {$ref: '#/components/responses/DirectoryError'}
    put:
      tags: [directory]
      summary: Change a webhook, or turn it on or off (owner)
      parameters:
      - {name: id, in: path, required: true, schema: {type: string}}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                url: {type: string}
                description: {type: string}
                events:
                  type: array
                  description: Empty for all, later types too
                  items:
                    type: string
                    enum: [member.created, member.updated, member.activated, member.started, member.suspended, member.disabled,
                      member.left, member.erased, role.granted, role.removed, invitation.accepted]
                enabled: {type: boolean}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WebhookReply'}
        default: {$ref: '#/components/responses/DirectoryError'}
    delete:
      tags: [directory]
      summary: Delete a webhook and its deliveries (owner)
      parameters:
      - {name: id, in: path, required: true, schema: {type: string}}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Message'}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/webhooks/{id}/rotate-secret:
    post:
      tags: [directory]
      summary: Replace the secret. The reply has the new one (owner)
      parameters:
      - {name: id, in: path, required: true, schema: {type: string}}
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                overlap_hours: {type: integer, minimum: 0, maximum: 720, default: 24}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WebhookReply'}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/webhooks/{id}/test:
    post:
      tags: [directory]
      summary: Queue a test event (owner)
      parameters:
      - {name: id, in: path, required: true, schema: {type: string}}
      responses:
        '202':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WebhookTest'}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/webhooks/{id}/deliveries:
    get:
      tags: [directory]
      summary: List deliveries, newest first (owner)
      parameters:
      - {name: id, in: path, required: true, schema: {type: string}}
      - {name: page, in: query, schema: {type: integer, minimum: 1, maximum: 2147483647}}
      - {name: limit, in: query, schema: {type: integer, minimum: 1, maximum: 200}}
      - {name: state, in: query, schema: {type: string, enum: [queued, sent, failed]}}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WebhookDeliveries'}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/webhooks/{id}/deliveries/{delivery}/replay:
    post:
      tags: [directory]
      summary: Send a kept event again (owner)
      parameters:
      - {name: id, in: path, required: true, schema: {type: string}}
      - {name: delivery, in: path, required: true, schema: {type: string}}
      responses:
        '202':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WebhookReplay'}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/webhooks/{id}/replay-failed:
    post:
      tags: [directory]
      summary: Send again every event that was given up (owner)
      parameters:
      - {name: id, in: path, required: true, schema: {type: string}}
      responses:
        '202':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/WebhookReplay'}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/mail:
    get:
      tags: [directory]
      summary: The tenant's mail queue (owner, admin)
      parameters:
      - name: page
        in: query
        schema: {type: integer, minimum: 1, maximum: 2147483647}
      - name: limit
        in: query
        schema: {type: integer, minimum: 1, maximum: 500}
      - name: state
        in: query
        schema:
          type: string
          enum: [queued, sent, failed, cancelled]
      - name: to
        in: query
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data, meta]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [messages, queue]
                    properties:
                      queue:
                        type: object
                        description: The same for all tenants. Unless it is paused, the other fields are null.
                        required: [paused, reason, message, paused_since, next_attempt_at]
                        properties:
                          paused: {type: boolean}
                          reason:
                            enum: [unreachable, tls, busy, login, token, ehlo, sender, relay, quota, folder, other, null]
                          message:
                            type: [string, 'null']
                            description: The reason as an English sentence.
                          paused_since:
                            type: [string, 'null']
                            format: date-time
                          next_attempt_at:
                            type: [string, 'null']
                            format: date-time
                        additionalProperties: false
                      messages:
                        type: array
                        items:
                          type: object
                          required: [id, to, template, state, attempts, last_error, created_at, next_attempt_at,
                            sent_at]
                          properties:
                            id: {type: integer}
                            to: {type: string}
                            template: {type: string}
                            state:
                              enum: [queued, sent, failed, cancelled]
                            attempts: {type: integer}
                            last_error:
                              type: [string, 'null']
                            created_at: {type: string, format: date-time}
                            next_attempt_at:
                              type: [string, 'null']
                              format: date-time
                            sent_at:
                              type: [string, 'null']
                              format: date-time
                          additionalProperties: false
                    additionalProperties: false
                  meta: {$ref: '#/components/schemas/Page'}
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/mail/{id}/retry:
    post:
      tags: [directory]
      summary: Send a failed message again (owner, admin)
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Message'}
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/staff/settings:
    get:
      tags: [directory]
      summary: The tenant's settings (owner, admin)
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [settings]
                    properties:
                      settings: {$ref: '#/components/schemas/Settings'}
                    additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
    put:
      tags: [directory]
      summary: Change the settings given (owner)
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                name: {type: string}
                time_zone: {type: string}
                language: {type: string}
                username_prefix: {type: string}
                frontend_url: {type: string}
                allowed_origins:
                  type: array
                  items: {type: string}
                require_two_factor: {type: boolean}
                allow_registration: {type: boolean}
                audit_reads: {type: boolean}
                scim_invites: {type: boolean}
                links: {type: object, description: 'A URL, console or null for each of staff-invitation, invitation,
                    reset and sign-in. A kind left out stays.'}
                invitation_days: {type: integer, minimum: 0, maximum: 90, description: Null or 0 for the default}
                login_hours: {type: integer, minimum: 0, maximum: 8784, description: Null or 0 for the default}
                mail_reply_to: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [success, data]
                properties:
                  success: {type: boolean}
                  data:
                    type: object
                    required: [settings]
                    properties:
                      settings: {$ref: '#/components/schemas/Settings'}
                    additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/DirectoryError'}
  /api/v1/manager/staff-onboarding/rules:
    post:
      tags: [onboarding]
      summary: Create a rule and mail its link (branch manager)
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [role, email, phone]
              properties:
                role:
                  type: string
                  enum: [ADMIN, MANAGER, SALES, SALE, SALESPERSON, SALESPERSONS]
                email: {type: string}
                phone: {type: string}
                displayName: {type: string}
                lineId: {type: string}
                note: {type: string}
                branchId: {type: string}
                branchName: {type: string}
                setAsPrimaryManager: {type: boolean}
                expiresAt: {type: string}
                permissions: {type: object}
                permission: {type: object}
      responses:
        '201':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Rule'}
        default: {$ref: '#/components/responses/OnboardingError'}
    get:
      tags: [onboarding]
      summary: List rules, newest first (branch manager)
      parameters:
      - name: status
        in: query
        schema:
          type: string
          enum: [PENDING, EXPIRED, CLAIMED, REVOKED]
      - name: limit
        in: query
        schema: {type: integer, minimum: 1, maximum: 200}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: array
                items: {$ref: '#/components/schemas/ListedRule'}
        default: {$ref: '#/components/responses/OnboardingError'}
  /api/v1/manager/staff-onboarding/rules/{ruleId}/revoke:
    patch:
      tags: [onboarding]
      summary: Revoke a rule (branch manager)
      parameters:
      - name: ruleId
        in: path
        required: true
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Rule'}
        default: {$ref: '#/components/responses/OnboardingError'}
  /api/v1/manager/staff-onboarding/rules/{ruleId}:
    delete:
      tags: [onboarding]
      summary: Delete a revoked rule (branch manager)
      parameters:
      - name: ruleId
        in: path
        required: true
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [id, message]
                properties:
                  id: {type: string, format: uuid}
                  message: {type: string}
                additionalProperties: false
        default: {$ref: '#/components/responses/OnboardingError'}
  /api/v1/admin/staff-onboarding/rules:
    post:
      tags: [onboarding]
      summary: Create a rule and mail its link (owner, admin)
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [role, email, phone]
              properties:
                role:
                  type: string
                  enum: [ADMIN, MANAGER, SALES, SALE, SALESPERSON, SALESPERSONS]
                email: {type: string}
                phone: {type: string}
                displayName: {type: string}
                lineId: {type: string}
                note: {type: string}
                branchId: {type: string}
                branchName: {type: string}
                setAsPrimaryManager: {type: boolean}
                expiresAt: {type: string}
                permissions: {type: object}
                permission: {type: object}
      responses:
        '201':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Rule'}
        default: {$ref: '#/components/responses/OnboardingError'}
    get:
      tags: [onboarding]
      summary: List rules, newest first (owner, admin)
      parameters:
      - name: status
        in: query
        schema:
          type: string
          enum: [PENDING, EXPIRED, CLAIMED, REVOKED]
      - name: limit
        in: query
        schema: {type: integer, minimum: 1, maximum: 200}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: array
                items: {$ref: '#/components/schemas/ListedRule'}
        default: {$ref: '#/components/responses/OnboardingError'}
  /api/v1/admin/staff-onboarding/rules/{ruleId}/revoke:
    patch:
      tags: [onboarding]
      summary: Revoke a rule (owner, admin)
      parameters:
      - name: ruleId
        in: path
        required: true
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Rule'}
        default: {$ref: '#/components/responses/OnboardingError'}
  /api/v1/admin/staff-onboarding/rules/{ruleId}:
    delete:
      tags: [onboarding]
      summary: Delete a revoked rule (owner, admin)
      parameters:
      - name: ruleId
        in: path
        required: true
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [id, message]
                properties:
                  id: {type: string, format: uuid}
                  message: {type: string}
                additionalProperties: false
        default: {$ref: '#/components/responses/OnboardingError'}
  /api/v1/auth/precheck-signup:
    post:
      tags: [onboarding]
      summary: Whether a pending rule has this address and phone
      security: []
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [email, phone]
              properties:
                email: {type: string}
                phone: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [eligible]
                properties:
                  eligible: {type: boolean}
                  message: {type: string}
                  flow: {type: string}
                  onboardingType: {type: string}
                  role:
                    enum: [ADMIN, MANAGER, SALES]
                  permissions: {$ref: '#/components/schemas/Terms'}
                additionalProperties: false
        default: {$ref: '#/components/responses/OnboardingError'}
  /api/v1/auth/precheck-login:
    post:
      tags: [onboarding]
      summary: Ask before signing in; everyone gets the same reply
      security: []
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [email]
              properties:
                email: {type: string}
                phone: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [eligible, flow]
                properties:
                  eligible: {type: boolean}
                  flow:
                    enum: [LOGIN]
                additionalProperties: false
        default: {$ref: '#/components/responses/OnboardingError'}
  /api/v1/auth/setup-user:
    post:
      tags: [onboarding]
      summary: Claim a rule with an outside issuer's token
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                displayName: {type: string}
                phone: {type: string}
                lineId: {type: string}
      responses:
        '201':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/OnboardedUser'}
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/OnboardedUser'}
        default: {$ref: '#/components/responses/OnboardingError'}
  /api/v1/user/me:
    get:
      tags: [onboarding]
      summary: Your profile, terms and branches
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/OnboardedUser'}
        default: {$ref: '#/components/responses/OnboardingError'}
    patch:
      tags: [onboarding]
      summary: Change your name, phone or LINE id
      requestBody:
        content:
          application/json:
            schema:
              type: object
              properties:
                displayName: {type: string}
                phone: {type: string}
                lineId: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/OnboardedUser'}
        default: {$ref: '#/components/responses/OnboardingError'}
  /api/v1/manager/analytics/branches:
    get:
      tags: [onboarding]
      summary: Your branches
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [branchCount, branches]
                properties:
                  branchCount: {type: integer}
                  branches:
                    type: array
                    items:
                      type: object
                      required: [branch]
                      properties:
                        branch: {$ref: '#/components/schemas/Branch'}
                      additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/OnboardingError'}
  /api/v1/admin/branches-with-managers:
    get:
      tags: [onboarding]
      summary: Branches, each with its managers (owner, admin)
      parameters:
      - name: page
        in: query
        schema: {type: integer, minimum: 1, maximum: 2147483647}
      - name: limit
        in: query
        schema: {type: integer, minimum: 1, maximum: 1000}
      - name: includeInactive
        in: query
        schema: {type: boolean}
      - name: status
        in: query
        schema:
          type: string
          enum: [ACTIVE, INACTIVE]
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [page, limit, total, totalPages, items]
                properties:
                  page: {type: integer}
                  limit: {type: integer}
                  total: {type: integer}
                  totalPages: {type: integer}
                  items:
                    type: array
                    items:
                      type: object
                      required: [id, code, name, status, city, address, createdAt, updatedAt, managers, managerCount,
                        primaryManagerUserId, primaryManager]
                      properties:
                        id: {type: string, format: uuid}
                        code: {type: string}
                        name: {type: string}
                        status:
                          enum: [ACTIVE, INACTIVE]
                        city:
                          type: [string, 'null']
                        address:
                          type: [string, 'null']
                        createdAt: {type: string, format: date-time}
                        updatedAt: {type: string, format: date-time}
                        managers:
                          type: array
                          items: {$ref: '#/components/schemas/BranchManager'}
                        managerCount: {type: integer}
                        primaryManagerUserId:
                          type: [string, 'null']
                          format: uuid
                        primaryManager:
                          anyOf:
                          - {$ref: '#/components/schemas/BranchManager'}
                          - {type: 'null'}
                      additionalProperties: false
                additionalProperties: false
        default: {$ref: '#/components/responses/OnboardingError'}
  /api/v1/admin/users:
    get:
      tags: [onboarding]
      summary: Those who have joined, newest first (owner, admin)
      description: CUSTOMER, RESTRICTED and BANNED match nobody.
      parameters:
      - name: page
        in: query
        schema: {type: integer, minimum: 1, maximum: 2147483647}
      - name: limit
        in: query
        schema: {type: integer, minimum: 1, maximum: 1000}
      - name: role
        in: query
        schema:
          type: string
          enum: [ADMIN, MANAGER, SALES, CUSTOMER]
      - name: status
        in: query
        schema:
          type: string
          enum: [ACTIVE, SUSPENDED, TERMINATED, RESTRICTED, BANNED]
      - name: accountStatus
        in: query
        schema:
          type: string
          enum: [ACTIVE, SUSPENDED, TERMINATED, RESTRICTED, BANNED]
          description: Another name for status
      - name: search
        in: query
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [page, limit, total, totalPages, items]
                properties:
                  page: {type: integer}
                  limit: {type: integer}
                  total: {type: integer}
                  totalPages: {type: integer}
                  items:
                    type: array
                    items: {$ref: '#/components/schemas/OnboardedUser'}
                additionalProperties: false
        default: {$ref: '#/components/responses/OnboardingError'}
  /api/v1/admin/users/{id}:
    get:
      tags: [onboarding]
      summary: Fetch someone (owner, admin)
      parameters:
      - name: id
        in: path
        required: true
        schema: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/OnboardedUser'}
        default: {$ref: '#/components/responses/OnboardingError'}
  /scim/v2/Users:
    get:
      tags: [scim]
      summary: List users (staff:view)
      security:
      - bearer: []
      parameters:
      - {name: filter, in: query, schema: {type: string}}
      - {name: startIndex, in: query, schema: {type: integer, minimum: -2147483648, maximum: 2147483647}}
      - {name: count, in: query, schema: {type: integer, minimum: -2147483648, maximum: 2147483647}}
      - {name: attributes, in: query, schema: {type: string}}
      - {name: excludedAttributes, in: query, schema: {type: string}}
      responses:
        '200':
          description: Done
          content:
            application/scim+json:
              schema: {$ref: '#/components/schemas/ScimList'}
        default: {$ref: '#/components/responses/ScimError'}
    post:
      tags: [scim]
      summary: Create a user (staff:manage)
      security:
      - bearer: []
      requestBody:
        content:
          application/scim+json:
            schema: {$ref: '#/components/schemas/ScimUser'}
      responses:
        '201':
          description: Done
          content:
            application/scim+json:
              schema: {$ref: '#/components/schemas/ScimUser'}
        default: {$ref: '#/components/responses/ScimError'}
  /scim/v2/Users/.search:
    post:
      tags: [scim]
      summary: List users, with the query in the body (staff:view)
      security:
      - bearer: []
      requestBody:
        content:
          application/scim+json:
            schema: {$ref: '#/components/schemas/ScimSearch'}
      responses:
        '200':
          description: Done
          content:
            application/scim+json:
              schema: {$ref: '#/components/schemas/ScimList'}
        default: {$ref: '#/components/responses/ScimError'}
  /scim/v2/Users/{id}:
    get:
      tags: [scim]
      summary: Read a user (staff:view)
      security:
      - bearer: []
      parameters:
      - {name: id, in: path, required: true, schema: {type: string}}
      - {name: attributes, in: query, schema: {type: string}}
      - {name: excludedAttributes, in: query, schema: {type: string}}
      responses:
        '200':
          description: Done
          content:
            application/scim+json:
              schema: {$ref: '#/components/schemas/ScimUser'}
        default: {$ref: '#/components/responses/ScimError'}
    put:
      tags: [scim]
      summary: Replace a user (staff:manage)
      security:
      - bearer: []
      parameters:
      - {name: id, in: path, required: true, schema: {type: string}}
      requestBody:
        content:
          application/scim+json:
            schema: {$ref: '#/components/schemas/ScimUser'}
      responses:
        '200':
          description: Done
          content:
            application/scim+json:
              schema: {$ref: '#/components/schemas/ScimUser'}
        default: {$ref: '#/components/responses/ScimError'}
    patch:
      tags: [scim]
      summary: Change a user (staff:manage)
      security:
      - bearer: []
      parameters:
      - {name: id, in: path, required: true, schema: {type: string}}
      requestBody:
        content:
          application/scim+json:
            schema: {$ref: '#/components/schemas/ScimPatch'}
      responses:
        '200':
          description: Done
          content:
            application/scim+json:
              schema: {$ref: '#/components/schemas/ScimUser'}
        default: {$ref: '#/components/responses/ScimError'}
    delete:
      tags: [scim]
      summary: Delete a user (staff:manage)
      security:
      - bearer: []
      parameters:
      - {name: id, in: path, required: true, schema: {type: string}}
      responses:
        '204':
          description: Done
        default: {$ref: '#/components/responses/ScimError'}
  /scim/v2/Groups:
    get:
      tags: [scim]
      summary: List groups (roles:view)
      security:
      - bearer: []
      parameters:
      - {name: filter, in: query, schema: {type: string}}
      - {name: startIndex, in: query, schema: {type: integer, minimum: -2147483648, maximum: 2147483647}}
      - {name: count, in: query, schema: {type: integer, minimum: -2147483648, maximum: 2147483647}}
      - {name: attributes, in: query, schema: {type: string}}
      - {name: excludedAttributes, in: query, schema: {type: string}}
      responses:
        '200':
          description: Done
          content:
            application/scim+json:
              schema: {$ref: '#/components/schemas/ScimList'}
        default: {$ref: '#/components/responses/ScimError'}
    post:
      tags: [scim]
      summary: Create a group (roles:manage)
      security:
      - bearer: []
      requestBody:
        content:
          application/scim+json:
            schema: {$ref: '#/components/schemas/ScimGroup'}
      responses:
        '201':
          description: Done
          content:
            application/scim+json:
              schema: {$ref: '#/components/schemas/ScimGroup'}
        default: {$ref: '#/components/responses/ScimError'}
  /scim/v2/Groups/.search:
    post:
      tags: [scim]
      summary: List groups, with the query in the body (roles:view)
      security:
      - bearer: []
      requestBody:
        content:
          application/scim+json:
            schema: {$ref: '#/components/schemas/ScimSearch'}
      responses:
        '200':
          description: Done
          content:
            application/scim+json:
              schema: {$ref: '#/components/schemas/ScimList'}
        default: {$ref: '#/components/responses/ScimError'}
  /scim/v2/Groups/{id}:
    get:
      tags: [scim]
      summary: Read a group (roles:view)
      security:
      - bearer: []
      parameters:
      - {name: id, in: path, required: true, schema: {type: string}}
      - {name: attributes, in: query, schema: {type: string}}
      - {name: excludedAttributes, in: query, schema: {type: string}}
      responses:
        '200':
          description: Done
          content:
            application/scim+json:
              schema: {$ref: '#/components/schemas/ScimGroup'}
        default: {$ref: '#/components/responses/ScimError'}
    put:
      tags: [scim]
      summary: Replace a group (staff:assign_roles)
      security:
      - bearer: []
      parameters:
      - {name: id, in: path, required: true, schema: {type: string}}
      requestBody:
        content:
          application/scim+json:
            schema: {$ref: '#/components/schemas/ScimGroup'}
      responses:
        '200':
          description: Done
          content:
            application/scim+json:
              schema: {$ref: '#/components/schemas/ScimGroup'}
        default: {$ref: '#/components/responses/ScimError'}
    patch:
      tags: [scim]
      summary: Change a group (staff:assign_roles)
      security:
      - bearer: []
      parameters:
      - {name: id, in: path, required: true, schema: {type: string}}
      requestBody:
        content:
          application/scim+json:
            schema: {$ref: '#/components/schemas/ScimPatch'}
      responses:
        '200':
          description: With `attributes` in the query
          content:
            application/scim+json:
              schema: {$ref: '#/components/schemas/ScimGroup'}
        '204':
          description: Done
        default: {$ref: '#/components/responses/ScimError'}
    delete:
      tags: [scim]
      summary: Delete a group (roles:manage)
      security:
      - bearer: []
      parameters:
      - {name: id, in: path, required: true, schema: {type: string}}
      responses:
        '204':
          description: Done
        default: {$ref: '#/components/responses/ScimError'}
  /scim/v2/ServiceProviderConfig:
    get:
      tags: [scim]
      summary: What is supported
      security:
      - bearer: []
      responses:
        '200':
          description: Done
          content:
            application/scim+json:
              schema: {$ref: '#/components/schemas/ScimDescription'}
        default: {$ref: '#/components/responses/ScimError'}
  /scim/v2/ResourceTypes:
    get:
      tags: [scim]
      summary: List the resource types
      security:
      - bearer: []
      responses:
        '200':
          description: Done
          content:
            application/scim+json:
              schema: {$ref: '#/components/schemas/ScimList'}
        default: {$ref: '#/components/responses/ScimError'}
  /scim/v2/ResourceTypes/{id}:
    get:
      tags: [scim]
      summary: Read a resource type
      security:
      - bearer: []
      parameters:
      - {name: id, in: path, required: true, schema: {type: string}}
      responses:
        '200':
          description: Done
          content:
            application/scim+json:
              schema: {$ref: '#/components/schemas/ScimDescription'}
        default: {$ref: '#/components/responses/ScimError'}
  /scim/v2/Schemas:
    get:
      tags: [scim]
      summary: List the schemas
      security:
      - bearer: []
      responses:
        '200':
          description: Done
          content:
            application/scim+json:
              schema: {$ref: '#/components/schemas/ScimList'}
        default: {$ref: '#/components/responses/ScimError'}
  /scim/v2/Schemas/{id}:
    get:
      tags: [scim]
      summary: Read a schema
      security:
      - bearer: []
      parameters:
      - {name: id, in: path, required: true, schema: {type: string}}
      responses:
        '200':
          description: Done
          content:
            application/scim+json:
              schema: {$ref: '#/components/schemas/ScimDescription'}
        default: {$ref: '#/components/responses/ScimError'}
  /healthz:
    get:
      tags: [operations]
      summary: Whether a worker answers
      security: []
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [status]
                properties:
                  status: {const: ok}
                additionalProperties: false
        default: {$ref: '#/components/responses/CtrlError'}
  /readyz:
    get:
      tags: [operations]
      summary: Whether it can also use the database
      security: []
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema:
                type: object
                required: [status]
                properties:
                  status: {const: ok}
                additionalProperties: false
        default: {$ref: '#/components/responses/CtrlError'}
  /metrics:
    get:
      tags: [operations]
      summary: Prometheus metrics; 404 unless the bearer token is server.metrics_token
      security: []
      responses:
        '200':
          description: Done
          content:
            text/plain:
              schema: {type: string}
        default: {$ref: '#/components/responses/CtrlError'}
components:
  securitySchemes:
    bearer: {type: http, scheme: bearer, description: 'An access token, which is a JWT, or an API key.'}
    cookie: {type: apiKey, in: cookie, name: access_token}
  responses:
    ScimError:
      description: Refused, or failed
      content:
        application/scim+json:
          schema:
            type: object
            required: [schemas, status, detail]
            properties:
              schemas: {const: ['urn:ietf:params:scim:api:messages:2.0:Error']}
              status: {type: string}
              scimType: {enum: [invalidFilter, invalidPath, invalidSyntax, invalidValue, mutability, noTarget, tooMany, uniqueness]}
              detail: {type: string}
            additionalProperties: false
    CtrlError:
      description: An error
      content:
        application/json:
          schema:
            type: object
            required: [code, message, request_id]
            properties:
              code: {type: string}
              message: {type: string}
              details:
                type: object
                properties: {}
                additionalProperties:
                  type: array
                  items: {type: string}
              tenants:
                type: array
                items: {$ref: '#/components/schemas/TenantChoice'}
              request_id: {type: string}
            additionalProperties: false
    OAuthError:
      description: An error
      content:
        application/json:
          schema:
            type: object
            required: [error, error_description]
            properties:
              error:
                enum: [invalid_request, invalid_client, invalid_grant, invalid_scope, invalid_token,
                  unsupported_grant_type, temporarily_unavailable, server_error]
              error_description: {type: string}
            additionalProperties: false
    ErrorPage:
      description: An error
      content:
        text/html:
          schema: {type: string}
    StaffError:
      description: An error
      content:
        application/json:
          schema:
            type: object
            required: [detail, error]
            properties:
              detail: {type: string}
              tenants:
                type: array
                items: {$ref: '#/components/schemas/TenantChoice'}
              error:
                type: object
                required: [code, reason, message, error_id, details]
                properties:
                  code: {type: string}
                  reason: {type: string}
                  message: {type: string}
                  error_id: {type: string}
                  details:
                    type: object
                    properties: {}
                    additionalProperties:
                      type: array
                      items: {type: string}
                additionalProperties: false
            additionalProperties:
              type: array
              items: {type: string}
    TeamError:
      description: An error
      content:
        application/json:
          schema:
            type: object
            properties:
              detail: {type: string}
              tenants:
                type: array
                items: {$ref: '#/components/schemas/TenantChoice'}
            additionalProperties:
              type: array
              items: {type: string}
    DirectoryError:
      description: An error
      content:
        application/json:
          schema:
            type: object
            required: [success, error]
            properties:
              success: {type: boolean}
              error:
                type: object
                required: [message, statusCode, code]
                properties:
                  message: {type: string}
                  statusCode: {type: integer}
                  code: {type: string}
                  tenants:
                    type: array
                    items: {$ref: '#/components/schemas/TenantChoice'}
                  details:
                    type: array
                    items:
                      type: object
                      required: [field, message]
                      properties:
                        field: {type: string}
                        message: {type: string}
                      additionalProperties: false
                additionalProperties: false
            additionalProperties: false
    OnboardingError:
      description: An error
      content:
        application/json:
          schema:
            type: object
            required: [message, code]
            properties:
              message: {type: string}
              code: {type: string}
              details:
                type: object
                properties: {}
                additionalProperties:
                  type: array
                  items: {type: string}
            additionalProperties: false
  schemas:
    NoMembers: {type: object, additionalProperties: false}
    ProviderMetadata:
      type: object
      description: As OpenID Connect Discovery defines it.
      required: [issuer, authorization_endpoint, token_endpoint, userinfo_endpoint, jwks_uri, introspection_endpoint,
        revocation_endpoint, end_session_endpoint, response_types_supported, subject_types_supported,
        id_token_signing_alg_values_supported]
    KeySet:
      type: object
      required: [keys]
      properties:
        keys:
          type: array
          items: {type: object, required: [kty, use, alg, kid, n, e], maxProperties: 6}
      additionalProperties: false
    ClientTokens:
      type: object
      required: [access_token, token_type, expires_in, refresh_token, id_token, scope]
      properties:
        access_token: {type: string}
        token_type: {enum: [Bearer]}
        expires_in: {type: integer}
        refresh_token: {type: string}
        id_token: {type: string}
        scope: {type: string}
      additionalProperties: false
    Claims:
      type: object
      required: [sub]
      properties:
        sub: {type: string}
        name: {type: string}
        given_name: {type: string}
        family_name: {type: string}
        preferred_username: {type: string}
        updated_at: {type: integer}
        email: {type: string}
        email_verified: {type: boolean}
        phone_number: {type: string}
        groups:
          type: array
          items: {type: string}
      additionalProperties: false
    Introspection:
      type: object
      description: For a live token, also the claims of its scopes.
      required: [active]
      properties:
        active: {type: boolean}
        iss: {type: string}
        client_id: {type: string}
        aud: {type: string}
        scope: {type: string}
        exp: {type: integer}
        iat: {type: integer}
        token_type: {enum: [Bearer]}
    ScimUser:
      type: object
      description: /scim/v2/Schemas has every attribute.
      properties:
        schemas: {type: array, items: {type: string}}
        id: {type: string, readOnly: true}
        externalId: {type: string}
        userName: {type: string}
        active: {type: boolean}
        name: {type: object}
        emails: {type: array, items: {type: object}}
        meta: {type: object, readOnly: true}
    ScimGroup:
      type: object
      properties:
        schemas: {type: array, items: {type: string}}
        id: {type: string, readOnly: true}
        externalId: {type: string}
        displayName: {type: string}
        members: {type: array, items: {type: object, properties: {value: {type: string}}}}
        meta: {type: object, readOnly: true}
      additionalProperties: false
    ScimDescription: {type: object, required: [schemas, meta]}
    ScimList:
      type: object
      required: [schemas, Resources, totalResults, startIndex, itemsPerPage]
      properties:
        schemas: {const: ['urn:ietf:params:scim:api:messages:2.0:ListResponse']}
        Resources: {type: array, items: {type: object, required: [schemas, id]}}
        totalResults: {type: integer}
        startIndex: {type: integer}
        itemsPerPage: {type: integer}
      additionalProperties: false
    ScimSearch:
      type: object
      properties:
        filter: {type: string}
        startIndex: {type: integer}
        count: {type: integer}
        attributes: {type: array, items: {type: string}}
        excludedAttributes: {type: array, items: {type: string}}
    ScimPatch:
      type: object
      required: [Operations]
      properties:
        Operations:
          type: array
          items: {type: object, required: [op], properties: {op: {type: string}, path: {type: string}, value: {}}}
    TenantChoice:
      type: object
      required: [slug, name]
      properties:
        slug: {type: string}
        name: {type: string}
      additionalProperties: false
    CtrlSession:
      type: object
      required: [access_token, refresh_token, expires_in, must_change_password]
      properties:
        access_token: {type: string}
        refresh_token: {type: string}
        expires_in: {type: integer}
        must_change_password: {type: boolean}
        must_set_up_two_factor: {type: boolean}
      additionalProperties: false
    CtrlStaffRow:
      type: object
      required: [user_id, username, email, phone, role, status, last_login, full_name, created_date]
      properties:
        user_id: {type: string}
        username: {type: string}
        email: {type: string}
        phone: {type: string}
        role:
          enum: [OWNER, ADMIN, MANAGER, STAFF, VIEWER]
        status:
          enum: [active, inactive, deactivated]
        last_login: {type: string}
        full_name: {type: string}
        created_date: {type: string}
      additionalProperties: false
    CtrlStaffInfo:
      type: object
      required: [user_id, username, email, phone, role, status, last_login, first_name, last_name, second_last_name,
        two_fa_status, must_change_password, failed_login_attempts, created_at, created_by, job_title, employee_number,
        manager_id, birthday, bio, language, time_zone, photo_url]
      properties:
        user_id: {type: string}
        username: {type: string}
        email: {type: string}
        phone: {type: string}
        role:
          enum: [OWNER, ADMIN, MANAGER, STAFF, VIEWER]
        status:
          enum: [active, inactive, deactivated]
        last_login: {type: string}
        first_name: {type: string}
        last_name: {type: string}
        second_last_name: {type: string}
        two_fa_status:
          enum: [NOT_CONFIGURED, PENDING, VERIFIED]
        must_change_password: {type: boolean}
        failed_login_attempts: {type: integer}
        lock_status:
          enum: [PASSWORD_LOCKED, OTP_LOCKED]
        created_at: {type: string}
        created_by: {type: string}
        job_title:
          type: [string, 'null']
        employee_number:
          type: [string, 'null']
        manager_id:
          type: [string, 'null']
          format: uuid
        birthday:
          type: [string, 'null']
          format: date
          description: Null too for a caller who may not see it
        bio:
          type: [string, 'null']
        language:
          type: [string, 'null']
        time_zone:
          type: [string, 'null']
        photo_url:
          type: [string, 'null']
          description: A URL that an img element can load while this login lasts
      additionalProperties: false
    StaffUser:
      type: object
      required: [id, username, email, first_name, last_name, is_owner, staff_role, theme_preference, language_preference,
        birthday, photo]
      properties:
        id: {type: integer}
        username: {type: string}
        email: {type: string}
        first_name: {type: string}
        last_name: {type: string}
        is_owner: {type: boolean}
        staff_role:
          anyOf:
          - enum: [owner, manager, collaborator]
          - {type: 'null'}
        theme_preference:
          enum: [light, dark, system]
        language_preference: {type: string}
        birthday:
          type: [string, 'null']
          format: date
          description: Null too for a caller who may not see it
        photo:
          type: [string, 'null']
          description: A URL that an img element can load while this login lasts
      additionalProperties: false
    StaffTenant:
      type: object
      required: [id, name, slug, timezone]
      properties:
        id: {type: integer}
        name: {type: string}
        slug: {type: string}
        timezone: {type: string}
      additionalProperties: false
    StaffMember:
      type: object
      required: [id, role, status, email, username, first_name, last_name, professional_id, invited_at, activated_at,
        deactivated_at, created_at, updated_at, phone_number, job_title, birthday, photo]
      properties:
        id: {type: integer}
        role:
          enum: [owner, manager, collaborator]
        status:
          enum: [invited, active, disabled]
        email: {type: string}
        username: {type: string}
        first_name:
          type: [string, 'null']
        last_name:
          type: [string, 'null']
        professional_id:
          type: [integer, 'null']
        invited_at:
          type: [string, 'null']
          format: date-time
        activated_at:
          type: [string, 'null']
          format: date-time
        deactivated_at:
          type: [string, 'null']
          format: date-time
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        phone_number:
          type: [string, 'null']
        job_title:
          type: [string, 'null']
        birthday:
          type: [string, 'null']
          format: date
          description: Null too for a caller who may not see it
        photo:
          type: [string, 'null']
          description: A URL that an img element can load while this login lasts
      additionalProperties: false
    StaffInvite:
      type: object
      required: [id, role, status, email, username, first_name, last_name, professional_id, invited_at, activated_at,
        deactivated_at, created_at, updated_at, invite_token, invite_token_expires_at, phone_number, job_title,
        birthday, photo]
      properties:
        id: {type: integer}
        role:
          enum: [owner, manager, collaborator]
        status:
          enum: [invited, active, disabled]
        email: {type: string}
        username: {type: string}
        first_name:
          type: [string, 'null']
        last_name:
          type: [string, 'null']
        professional_id:
          type: [integer, 'null']
        invited_at:
          type: [string, 'null']
          format: date-time
        activated_at:
          type: [string, 'null']
          format: date-time
        deactivated_at:
          type: [string, 'null']
          format: date-time
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        invite_token: {type: string}
        invite_token_expires_at: {type: string, format: date-time}
        phone_number:
          type: [string, 'null']
        job_title:
          type: [string, 'null']
        birthday:
          type: [string, 'null']
          format: date
          description: Null too for a caller who may not see it
        photo:
          type: [string, 'null']
          description: A URL that an img element can load while this login lasts
      additionalProperties: false
    StaffAccessLink:
      type: object
      required: [id, role, status, email, username, first_name, last_name, professional_id, invited_at, activated_at,
        deactivated_at, created_at, updated_at, access_link_sent, phone_number, job_title, birthday, photo]
      properties:
        id: {type: integer}
        role:
          enum: [owner, manager, collaborator]
        status:
          enum: [invited, active, disabled]
        email: {type: string}
        username: {type: string}
        first_name:
          type: [string, 'null']
        last_name:
          type: [string, 'null']
        professional_id:
          type: [integer, 'null']
        invited_at:
          type: [string, 'null']
          format: date-time
        activated_at:
          type: [string, 'null']
          format: date-time
        deactivated_at:
          type: [string, 'null']
          format: date-time
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        access_link_sent: {type: boolean}
        phone_number:
          type: [string, 'null']
        job_title:
          type: [string, 'null']
        birthday:
          type: [string, 'null']
          format: date
          description: Null too for a caller who may not see it
        photo:
          type: [string, 'null']
          description: A URL that an img element can load while this login lasts
      additionalProperties: false
    StaffImportLine:
      type: object
      required: [line, error]
      properties:
        line: {type: integer}
        error: {type: string}
      additionalProperties: false
    TeamUser:
      type: object
      required: [id, email, username, first_name, last_name, full_name, initials, avatar]
      properties:
        id: {type: integer}
        email: {type: string}
        username: {type: string}
        first_name: {type: string}
        last_name: {type: string}
        full_name: {type: string}
        initials: {type: string}
        avatar:
          type: [string, 'null']
      additionalProperties: false
    TeamProfile:
      type: object
      required: [id, email, username, first_name, last_name, full_name, initials, avatar, phone, role, position,
        bio, language, timezone, time_format, site, email_verified, is_active, date_joined]
      properties:
        id: {type: integer}
        email: {type: string}
        username: {type: string}
        first_name: {type: string}
        last_name: {type: string}
        full_name: {type: string}
        initials: {type: string}
        avatar:
          type: [string, 'null']
        phone:
          type: [string, 'null']
        role:
          anyOf:
          - enum: [owner, admin, operator, viewer]
          - {type: 'null'}
        position:
          type: [string, 'null']
        bio: {type: string}
        language: {type: string}
        timezone: {type: string}
        time_format:
          enum: [12h, 24h]
        site: {type: string}
        email_verified: {type: boolean}
        is_active: {type: boolean}
        date_joined:
          type: [string, 'null']
          format: date-time
      additionalProperties: false
    TeamProfileSaved:
      type: object
      required: [id, email, username, first_name, last_name, full_name, initials, avatar, phone, role, position,
        bio, language, timezone, time_format, site, email_verified, is_active, date_joined, user, message]
      properties:
        id: {type: integer}
        email: {type: string}
        username: {type: string}
        first_name: {type: string}
        last_name: {type: string}
        full_name: {type: string}
        initials: {type: string}
        avatar:
          type: [string, 'null']
        phone:
          type: [string, 'null']
        role:
          anyOf:
          - enum: [owner, admin, operator, viewer]
          - {type: 'null'}
        position:
          type: [string, 'null']
        bio: {type: string}
        language: {type: string}
        timezone: {type: string}
        time_format:
          enum: [12h, 24h]
        site: {type: string}
        email_verified: {type: boolean}
        is_active: {type: boolean}
        date_joined:
          type: [string, 'null']
          format: date-time
        user: {$ref: '#/components/schemas/TeamProfile'}
        message: {type: string}
      additionalProperties: false
    TeamInviter:
      type: object
      required: [id, email, full_name]
      properties:
        id: {type: integer}
        email: {type: string}
        full_name: {type: string}
      additionalProperties: false
    TeamMember:
      type: object
      required: [id, user, role, status, invited_by_email, invited_by, joined_at, updated_at, can_manage_team, can_write,
        can_delete_tenant]
      properties:
        id: {type: integer}
        user: {$ref: '#/components/schemas/TeamUser'}
        role:
          enum: [owner, admin, operator, viewer]
        status:
          enum: [active, inactive, suspended]
        invited_by_email:
          type: [string, 'null']
        invited_by:
          anyOf:
          - {$ref: '#/components/schemas/TeamInviter'}
          - {type: 'null'}
        joined_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        can_manage_team: {type: boolean}
        can_write: {type: boolean}
        can_delete_tenant: {type: boolean}
      additionalProperties: false
    TeamInvite:
      type: object
      required: [id, email, role, tenant_name, invited_by_name, expires_at, status, message, invited_by_email, invited_by,
        created_at, accepted_at, is_valid, is_expired, kind]
      properties:
        id: {type: integer}
        email: {type: string}
        role:
          enum: [owner, admin, operator, viewer]
        tenant_name: {type: string}
        invited_by_name:
          type: [string, 'null']
        expires_at:
          type: [string, 'null']
          format: date-time
        status:
          enum: [pending, accepted, expired, cancelled]
        message: {type: string}
        invited_by_email:
          type: [string, 'null']
        invited_by:
          anyOf:
          - {$ref: '#/components/schemas/TeamInviter'}
          - {type: 'null'}
        created_at: {type: string, format: date-time}
        accepted_at:
          type: [string, 'null']
          format: date-time
        kind:
          enum: [staff, team, rule]
        is_valid: {type: boolean, description: 'False too while a pending invite is halted, until it is resent'}
        is_expired: {type: boolean}
      additionalProperties: false
    Message:
      type: object
      required: [success, message]
      properties:
        success: {type: boolean}
        message: {type: string}
      additionalProperties: false
    Passkey:
      type: object
      required: [passkey_id, name, rp_id, is_synced, needs_password, created_at, last_used_at]
      properties:
        passkey_id: {type: string, format: uuid}
        name: {type: string}
        rp_id: {type: string}
        is_synced: {type: boolean}
        needs_password: {type: boolean}
        created_at: {type: string, format: date-time}
        last_used_at: {type: [string, 'null'], format: date-time}
      additionalProperties: false
    OnePasskey:
      type: object
      required: [success, data]
      properties:
        success: {type: boolean}
        data:
          type: object
          required: [passkey]
          properties:
            passkey: {$ref: '#/components/schemas/Passkey'}
          additionalProperties: false
      additionalProperties: false
    OwnPasskeys:
      type: object
      required: [success, data]
      properties:
        success: {type: boolean}
        data:
          type: object
          required: [rp_id, has_password, can_change, is_upstream, passkeys]
          properties:
            rp_id: {type: string}
            has_password: {type: boolean}
            can_change: {type: boolean}
            is_upstream: {type: boolean, description: This login was made through the tenant's provider.}
            passkeys:
              type: array
              items: {$ref: '#/components/schemas/Passkey'}
          additionalProperties: false
      additionalProperties: false
    CredentialDescriptor:
      type: object
      required: [type, id, transports]
      properties:
        type: {const: public-key}
        id: {type: string}
        transports:
          type: array
          items: {type: string}
      additionalProperties: false
    CredentialParameters:
      type: object
      required: [type, alg]
      properties:
        type: {const: public-key}
        alg: {enum: [-7, -8, -257]}
      additionalProperties: false
    RequestOptions:
      type: object
      required: [success, data]
      properties:
        success: {type: boolean}
        data:
          type: object
          required: [challenge, timeout, allowCredentials, rpId, userVerification]
          properties:
            challenge: {type: string}
            timeout: {type: integer}
            allowCredentials:
              type: array
              items: {$ref: '#/components/schemas/CredentialDescriptor'}
            rpId: {type: string}
            userVerification: {const: required}
          additionalProperties: false
      additionalProperties: false
    CreationOptions:
      type: object
      required: [success, data]
      properties:
        success: {type: boolean}
        data:
          type: object
          required: [challenge, timeout, excludeCredentials, rp, user, pubKeyCredParams, authenticatorSelection, attestation]
          properties:
            challenge: {type: string}
            timeout: {type: integer}
            excludeCredentials:
              type: array
              items: {$ref: '#/components/schemas/CredentialDescriptor'}
            rp:
              type: object
              required: [id, name]
              properties:
                id: {type: string}
                name: {type: string}
              additionalProperties: false
            user:
              type: object
              required: [id, name, displayName]
              properties:
                id: {type: string}
                name: {type: string}
                displayName: {type: string}
              additionalProperties: false
            pubKeyCredParams:
              type: array
              items: {$ref: '#/components/schemas/CredentialParameters'}
            authenticatorSelection:
              type: object
              required: [residentKey, requireResidentKey, userVerification]
              properties:
                residentKey: {const: required}
                requireResidentKey: {type: boolean}
                userVerification: {const: required}
              additionalProperties: false
            attestation: {const: none}
          additionalProperties: false
      additionalProperties: false
    PasskeyLogin:
      type: object
      required: [success, data]
      properties:
        success: {type: boolean}
        data:
          type: object
          required: [access_token, user, must_change_password]
          properties:
            access_token: {type: string}
            user:
              anyOf:
              - {$ref: '#/components/schemas/UserAtLogin'}
              - {type: 'null'}
            must_change_password: {type: boolean}
          additionalProperties: false
      additionalProperties: false
    RecoveryCodes:
      type: object
      required: [success, data]
      properties:
        success: {type: boolean}
        data:
          type: object
          required: [recovery_codes]
          properties:
            recovery_codes:
              type: array
              items: {type: string}
          additionalProperties: false
      additionalProperties: false
    Settings:
      type: object
      required: [slug, name, time_zone, language, username_prefix, frontend_url, allowed_origins, require_two_factor,
        allow_registration, audit_reads, scim_invites, links, invitation_days, login_hours, mail_reply_to, mail_from]
      properties:
        slug: {type: string}
        name: {type: string}
        time_zone: {type: string}
        language:
          enum: [en, es, it, pt]
        username_prefix: {type: string}
        frontend_url:
          type: [string, 'null']
        allowed_origins:
          type: array
          items: {type: string}
        require_two_factor: {type: boolean}
        allow_registration: {type: boolean}
        audit_reads: {type: boolean}
        scim_invites: {type: boolean}
        links:
          type: object
          required: [staff-invitation, invitation, reset, sign-in]
          properties:
            staff-invitation:
              type: [string, 'null']
            invitation:
              type: [string, 'null']
            reset:
              type: [string, 'null']
            sign-in:
              type: [string, 'null']
          additionalProperties: false
        invitation_days:
          type: [integer, 'null']
        login_hours:
          type: [integer, 'null']
        mail_reply_to:
          type: [string, 'null']
        mail_from:
          type: [string, 'null']
      additionalProperties: false
    Page:
      type: object
      required: [page, limit, total, totalPages]
      properties:
        page: {type: integer}
        limit: {type: integer}
        total: {type: integer}
        totalPages: {type: integer}
      additionalProperties: false
    Grant:
      type: object
      required: [role_id, role_name, role_code, role_category, expires_at]
      properties:
        role_id: {type: string, format: uuid}
        role_name: {type: string}
        role_code: {type: string}
        role_category:
          enum: [Executive, Medical, Administrative, Operational, Volunteer]
        is_uncategorised:
          const: true
          description: The role has no category, and shows as Operational.
        expires_at:
          type: [string, 'null']
          format: date-time
      additionalProperties: false
    Role:
      type: object
      required: [role_id, role_name, role_code, role_category, description, is_system_role, user_count, permissions]
      properties:
        role_id: {type: string, format: uuid}
        role_name: {type: string}
        role_code: {type: string}
        role_category:
          enum: [Executive, Medical, Administrative, Operational, Volunteer]
        is_uncategorised:
          const: true
          description: The role has no category, and shows as Operational.
        description: {type: string}
        is_system_role: {type: boolean}
        user_count: {type: integer}
        permissions:
          type: array
          items: {type: string}
      additionalProperties: false
    Permission:
      type: object
      required: [permission_id, permission_name, resource, action]
      properties:
        permission_id: {type: string, format: uuid}
        permission_name: {type: string}
        resource: {type: string}
        action: {type: string}
      additionalProperties: false
    Center:
      type: object
      required: [center_id, center_code, name, center_type, parent_center_id, address, city, province, region, postal_code,
        country, contact_phone, contact_email, website_url, is_active, created_at, updated_at]
      properties:
        center_id: {type: string, format: uuid}
        center_code: {type: string}
        name: {type: string}
        center_type:
          enum: [National, Regional, Provincial, Municipal, null]
        parent_center_id:
          type: [string, 'null']
          format: uuid
        address:
          type: [string, 'null']
        city:
          type: [string, 'null']
        province:
          type: [string, 'null']
        region:
          type: [string, 'null']
        postal_code:
          type: [string, 'null']
        country:
          type: [string, 'null']
        contact_phone:
          type: [string, 'null']
        contact_email:
          type: [string, 'null']
        website_url:
          type: [string, 'null']
        is_active: {type: boolean}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        staff_count: {type: integer}
      additionalProperties: false
    CenterFamily:
      type: object
      required: [center_id, center_code, name, center_type, parent_center_id, address, city, province, region, postal_code,
        country, contact_phone, contact_email, website_url, is_active, created_at, updated_at, staff_count, children,
        parent]
      properties:
        center_id: {type: string, format: uuid}
        center_code: {type: string}
        name: {type: string}
        center_type:
          enum: [National, Regional, Provincial, Municipal, null]
        parent_center_id:
          type: [string, 'null']
          format: uuid
        address:
          type: [string, 'null']
        city:
          type: [string, 'null']
        province:
          type: [string, 'null']
        region:
          type: [string, 'null']
        postal_code:
          type: [string, 'null']
        country:
          type: [string, 'null']
        contact_phone:
          type: [string, 'null']
        contact_email:
          type: [string, 'null']
        website_url:
          type: [string, 'null']
        is_active: {type: boolean}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        staff_count: {type: integer}
        children:
          type: array
          items: {$ref: '#/components/schemas/Center'}
        parent:
          type: [object, 'null']
          required: [center_id, center_code, name, center_type]
          properties:
            center_id: {type: string, format: uuid}
            center_code: {type: string}
            name: {type: string}
            center_type:
              enum: [National, Regional, Provincial, Municipal, null]
          additionalProperties: false
      additionalProperties: false
    User:
      type: object
      required: [user_id, email, username, first_name, last_name, second_last_name, phone_number, avis_center_id,
        center_name, center_code, organizational_level, rank, member_status, is_active, is_email_verified, mfa_enabled,
        last_login_at, created_at, updated_at, roles, start_date, leave_date, job_title, employee_number, manager_id,
        birthday, bio, language, time_zone, photo_url, starts_on, leaves_on]
      properties:
        user_id: {type: string, format: uuid}
        email: {type: string}
        username: {type: string}
        first_name: {type: string}
        last_name: {type: string}
        second_last_name: {type: string}
        phone_number:
          type: [string, 'null']
        avis_center_id:
          type: [string, 'null']
          format: uuid
        center_name:
          type: [string, 'null']
        center_code:
          type: [string, 'null']
        organizational_level:
          anyOf:
          - enum: [National, Regional, Provincial, Municipal]
          - {type: 'null'}
        rank:
          enum: [owner, admin, manager, operator, viewer]
        member_status:
          enum: [invited, awaiting_approval, active, suspended, disabled]
        is_active: {type: boolean}
        is_email_verified: {type: boolean}
        mfa_enabled: {type: boolean}
        last_login_at:
          type: [string, 'null']
          format: date-time
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        roles:
          type: array
          items: {$ref: '#/components/schemas/Grant'}
        start_date:
          type: [string, 'null']
        leave_date:
          type: [string, 'null']
        job_title:
          type: [string, 'null']
        employee_number:
          type: [string, 'null']
        manager_id:
          type: [string, 'null']
          format: uuid
        birthday:
          type: [string, 'null']
          format: date
          description: Null too for a caller who may not see it
        bio:
          type: [string, 'null']
        language:
          type: [string, 'null']
        time_zone:
          type: [string, 'null']
        photo_url:
          type: [string, 'null']
          description: A URL that an img element can load while this login lasts
        starts_on:
          type: [string, 'null']
          description: The start date, while it is still to come.
        leaves_on:
          type: [string, 'null']
          description: The last day, until it is over.
        invitation: {$ref: '#/components/schemas/Offer'}
      additionalProperties: false
    UserAtLogin:
      type: object
      required: [user_id, email, username, first_name, last_name, second_last_name, phone_number, avis_center_id,
        center_name, center_code, organizational_level, rank, member_status, is_active, is_email_verified, mfa_enabled,
        last_login_at, created_at, updated_at, roles, start_date, leave_date, permissions, job_title, employee_number,
        manager_id, birthday, bio, language, time_zone, photo_url, starts_on, leaves_on]
      properties:
        user_id: {type: string, format: uuid}
        email: {type: string}
        username: {type: string}
        first_name: {type: string}
        last_name: {type: string}
        second_last_name: {type: string}
        phone_number:
          type: [string, 'null']
        avis_center_id:
          type: [string, 'null']
          format: uuid
        center_name:
          type: [string, 'null']
        center_code:
          type: [string, 'null']
        organizational_level:
          anyOf:
          - enum: [National, Regional, Provincial, Municipal]
          - {type: 'null'}
        rank:
          enum: [owner, admin, manager, operator, viewer]
        member_status:
          enum: [invited, awaiting_approval, active, suspended, disabled]
        is_active: {type: boolean}
        is_email_verified: {type: boolean}
        mfa_enabled: {type: boolean}
        last_login_at:
          type: [string, 'null']
          format: date-time
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        roles:
          type: array
          items: {$ref: '#/components/schemas/Grant'}
        start_date:
          type: [string, 'null']
        leave_date:
          type: [string, 'null']
        permissions:
          type: array
          items: {type: string}
        job_title:
          type: [string, 'null']
        employee_number:
          type: [string, 'null']
        manager_id:
          type: [string, 'null']
          format: uuid
        birthday:
          type: [string, 'null']
          format: date
          description: Null too for a caller who may not see it
        bio:
          type: [string, 'null']
        language:
          type: [string, 'null']
        time_zone:
          type: [string, 'null']
        photo_url:
          type: [string, 'null']
          description: A URL that an img element can load while this login lasts
        starts_on:
          type: [string, 'null']
          description: The start date, while it is still to come.
        leaves_on:
          type: [string, 'null']
          description: The last day, until it is over.
      additionalProperties: false
    UserInFull:
      type: object
      required: [user_id, email, username, first_name, last_name, second_last_name, phone_number, avis_center_id,
        center_name, center_code, organizational_level, rank, member_status, is_active, is_email_verified, mfa_enabled,
        last_login_at, created_at, updated_at, roles, start_date, leave_date, permissions, center_ids, center, job_title,
        employee_number, manager_id, birthday, bio, language, time_zone, photo_url, manager_name, has_outside_link,
        withheld_capabilities, starts_on, leaves_on, version]
      properties:
        user_id: {type: string, format: uuid}
        email: {type: string}
        username: {type: string}
        first_name: {type: string}
        last_name: {type: string}
        second_last_name: {type: string}
        phone_number:
          type: [string, 'null']
        avis_center_id:
          type: [string, 'null']
          format: uuid
        center_name:
          type: [string, 'null']
        center_code:
          type: [string, 'null']
        organizational_level:
          anyOf:
          - enum: [National, Regional, Provincial, Municipal]
          - {type: 'null'}
        rank:
          enum: [owner, admin, manager, operator, viewer]
        member_status:
          enum: [invited, awaiting_approval, active, suspended, disabled]
        is_active: {type: boolean}
        is_email_verified: {type: boolean}
        mfa_enabled: {type: boolean}
        last_login_at:
          type: [string, 'null']
          format: date-time
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        roles:
          type: array
          items: {$ref: '#/components/schemas/Grant'}
        start_date:
          type: [string, 'null']
        leave_date:
          type: [string, 'null']
        permissions:
          type: array
          items: {$ref: '#/components/schemas/Permission'}
        center_ids:
          type: array
          items: {type: string, format: uuid}
        center:
          anyOf:
          - {$ref: '#/components/schemas/Center'}
          - {type: 'null'}
        job_title:
          type: [string, 'null']
        employee_number:
          type: [string, 'null']
        manager_id:
          type: [string, 'null']
          format: uuid
        birthday:
          type: [string, 'null']
          format: date
          description: Null too for a caller who may not see it
        bio:
          type: [string, 'null']
        language:
          type: [string, 'null']
        time_zone:
          type: [string, 'null']
        photo_url:
          type: [string, 'null']
          description: A URL that an img element can load while this login lasts
        manager_name:
          type: [string, 'null']
        has_outside_link: {type: boolean}
        withheld_capabilities:
          type: array
          items:
            enum: [canManageStaffRules, canRestrictUsers, canBanUsers, canReadProducts, canCreateProducts, canEditProducts,
              canHandleRequests, canDeleteLogs, canManageProductVisibility, canViewStaffMap]
        starts_on:
          type: [string, 'null']
          description: The start date, while it is still to come.
        leaves_on:
          type: [string, 'null']
          description: The last day, until it is over.
        version: {type: string, description: Also the ETag. Send it as If-Match.}
        invitation: {$ref: '#/components/schemas/Offer'}
      additionalProperties: false
    Offer:
      type: [object, 'null']
      required: [state, expires_at, invited_by]
      properties:
        state:
          enum: [unsent, pending, expired, halted, withdrawn]
        expires_at:
          type: [string, 'null']
        invited_by:
          type: [string, 'null']
      additionalProperties: false
      description: Null once they have joined.
    NamedPerson:
      type: [object, 'null']
      required: [user_id, full_name, email, is_erased]
      properties:
        user_id: {type: string}
        full_name:
          type: [string, 'null']
        email:
          type: [string, 'null']
        is_erased: {type: boolean}
      additionalProperties: false
    Application:
      type: object
      required: [application_id, name, permission, require_two_factor, site, launch_url, url, issuer, client_id, is_public, redirect_uris, post_logout_redirect_uris, backchannel_logout_uri, created_at, updated_at]
      properties:
        application_id: {type: string}
        name: {type: string}
        permission: {type: [string, 'null']}
        require_two_factor: {type: boolean}
        site: {type: [string, 'null']}
        launch_url: {type: [string, 'null']}
        url: {type: [string, 'null']}
        issuer: {type: [string, 'null']}
        client_id: {type: [string, 'null']}
        is_public: {type: boolean}
        redirect_uris: {type: array, items: {type: string}}
        post_logout_redirect_uris: {type: array, items: {type: string}}
        backchannel_logout_uri: {type: [string, 'null']}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
      additionalProperties: false
    Applications:
      type: object
      required: [success, data]
      properties:
        success: {type: boolean}
        data:
          type: object
          required: [applications]
          properties:
            applications: {type: array, items: {$ref: '#/components/schemas/Application'}}
          additionalProperties: false
      additionalProperties: false
    SavedApplication:
      type: object
      required: [success, data]
      properties:
        success: {type: boolean}
        data:
          type: object
          required: [client_secret, nginx, application]
          properties:
            client_secret: {type: [string, 'null'], description: Only in the reply that makes it.}
            nginx: {type: [string, 'null']}
            application: {$ref: '#/components/schemas/Application'}
          additionalProperties: false
      additionalProperties: false
    OpenApplication:
      type: object
      required: [application_id, name, url, permission, require_two_factor]
      properties:
        application_id: {type: string}
        name: {type: string}
        url: {type: [string, 'null']}
        permission: {type: [string, 'null']}
        require_two_factor: {type: boolean}
      additionalProperties: false
    OpenApplications:
      type: object
      required: [success, data]
      properties:
        success: {type: boolean}
        data:
          type: object
          required: [applications]
          properties:
            applications: {type: array, items: {$ref: '#/components/schemas/OpenApplication'}}
          additionalProperties: false
      additionalProperties: false
    ApplicationName:
      type: object
      required: [success, data]
      properties:
        success: {type: boolean}
        data:
          type: object
          required: [name, tenant]
          properties:
            name: {type: string}
            tenant: {$ref: '#/components/schemas/Brand'}
          additionalProperties: false
      additionalProperties: false
    UpstreamUrl:
      type: object
      required: [success, data]
      properties:
        success: {type: boolean}
        data:
          type: object
          required: [url]
          properties:
            url: {type: string}
          additionalProperties: false
      additionalProperties: false
    UpstreamLink:
      type: object
      required: [success, data]
      properties:
        success: {type: boolean}
        data:
          type: object
          required: [has_credentials, link]
          properties:
            has_credentials: {type: boolean, description: A password or a passkey}
            link:
              type: [object, 'null']
              required: [issuer, subject, label, way, linked_at, used_at]
              properties:
                issuer: {type: string}
                subject: {type: string}
                label: {type: [string, 'null'], description: What the provider called the account}
                way: {enum: [holder, invitation, external_id, address]}
                linked_at: {type: string}
                used_at: {type: [string, 'null']}
              additionalProperties: false
          additionalProperties: false
      additionalProperties: false
    Brand:
      type: object
      required: [slug, name, language, logo_path, allow_registration]
      properties:
        upstream:
          type: object
          description: Only if the tenant has a provider.
          required: [name, is_required, start_url]
          properties:
            name: {type: string}
            is_required: {type: boolean}
            start_url: {type: string}
          additionalProperties: false
        slug: {type: string}
        name: {type: string}
        language: {type: string}
        logo_path:
          type: [string, 'null']
          description: From the service's root.
        allow_registration: {type: boolean}
      additionalProperties: false
    Reach:
      type: object
      required: [kind, center_id, center_name, organizational_level, center_count, people_count, is_wider_than_yours]
      properties:
        kind:
          enum: [tenant, subtree, self]
        center_id:
          type: [string, 'null']
        center_name:
          type: [string, 'null']
        organizational_level:
          enum: [National, Regional, Provincial, Municipal, null]
        center_count: {type: integer}
        people_count: {type: integer}
        is_wider_than_yours: {type: boolean, description: Then the unit and the counts are the caller's own.}
      additionalProperties: false
    Outcomes:
      type: object
      required: [done, unchanged, refused, failed, results]
      properties:
        done: {type: integer}
        unchanged: {type: integer}
        refused: {type: integer}
        failed: {type: integer}
        results:
          type: array
          items:
            type: object
            required: [user_id, email, full_name, outcome]
            properties:
              user_id:
                type: [string, 'null']
              email:
                type: [string, 'null']
              full_name:
                type: [string, 'null']
              outcome:
                enum: [done, unchanged, refused, failed]
              error:
                type: object
                required: [code, message, field]
                properties:
                  code: {type: string}
                  message: {type: string}
                  field:
                    type: [string, 'null']
                additionalProperties: false
            additionalProperties: false
      additionalProperties: false
    Turning:
      type: object
      required: [user, held]
      properties:
        user: {$ref: '#/components/schemas/UserInFull'}
        held:
          type: object
          required: [rank, roles, centers, logins, invitations, reports]
          properties:
            rank:
              enum: [owner, admin, manager, operator, viewer]
            roles:
              type: array
              items: {$ref: '#/components/schemas/Grant'}
            centers:
              type: array
              items:
                type: object
                required: [center_id, center_code, name, center_type]
                properties:
                  center_id: {type: string}
                  center_code: {type: string}
                  name: {type: string}
                  center_type:
                    enum: [National, Regional, Provincial, Municipal, null]
                additionalProperties: false
            logins: {type: integer}
            invitations: {type: integer}
            reports: {type: integer}
          additionalProperties: false
          description: What they had before this request.
      additionalProperties: false
    TreeCenter:
      type: object
      required: [center_id, center_code, name, center_type, parent_center_id, address, city, province, region, postal_code,
        country, contact_phone, contact_email, website_url, is_active, created_at, updated_at, path, child_count,
        people_count, people_within]
      properties:
        center_id: {type: string, format: uuid}
        center_code: {type: string}
        name: {type: string}
        center_type:
          enum: [National, Regional, Provincial, Municipal, null]
        parent_center_id:
          type: [string, 'null']
          format: uuid
        address:
          type: [string, 'null']
        city:
          type: [string, 'null']
        province:
          type: [string, 'null']
        region:
          type: [string, 'null']
        postal_code:
          type: [string, 'null']
        country:
          type: [string, 'null']
        contact_phone:
          type: [string, 'null']
        contact_email:
          type: [string, 'null']
        website_url:
          type: [string, 'null']
        is_active: {type: boolean}
        created_at: {type: string, format: date-time}
        updated_at: {type: string, format: date-time}
        path:
          type: array
          items: {type: string}
        child_count: {type: integer}
        people_count: {type: integer}
        people_within: {type: integer}
      additionalProperties: false
    AuditEntry:
      type: object
      required: [log_id, timestamp, user_id, user_email, user_first_name, user_last_name, action, resource_type,
        resource_id, status, source, request_id, ip_address, user_agent, details]
      properties:
        log_id: {type: string, format: uuid}
        timestamp: {type: string, format: date-time}
        user_id:
          type: [string, 'null']
          format: uuid
        user_email:
          type: [string, 'null']
        user_first_name:
          type: [string, 'null']
        user_last_name:
          type: [string, 'null']
        api_key_name:
          type: [string, 'null']
        action: {type: string}
        resource_type: {type: string}
        resource_id:
          type: [string, 'null']
        status: {type: string}
        source: {type: string}
        request_id:
          type: [string, 'null']
        ip_address:
          type: [string, 'null']
        user_agent:
          type: [string, 'null']
        details: {type: object}
        actor: {$ref: '#/components/schemas/NamedPerson'}
        subject: {$ref: '#/components/schemas/NamedPerson'}
        resource_name:
          type: [string, 'null']
      additionalProperties: false
    ApiKey:
      type: object
      required: [key_id, name, hint, state, rank, role_id, role_code, center_id, center_code, created_by, created_at,
        expires_at, last_used_at, revoked_at]
      properties:
        key_id: {type: string, format: uuid}
        name: {type: string}
        hint: {type: string}
        state:
          enum: [active, expired, revoked]
        rank:
          enum: [owner, admin, manager, operator, viewer]
        role_id:
          type: [string, 'null']
        role_code:
          type: [string, 'null']
        center_id:
          type: [string, 'null']
        center_code:
          type: [string, 'null']
        created_by:
          type: [string, 'null']
        created_at: {type: string, format: date-time}
        expires_at:
          type: [string, 'null']
          format: date-time
        last_used_at:
          type: [string, 'null']
          format: date-time
        revoked_at:
          type: [string, 'null']
          format: date-time
      additionalProperties: false
    Webhook:
      type: object
      required: [id, tenant, url, description, events, enabled, queued, failed, failing_since, last_error,
        old_secret_ends_at, created_at]
      properties:
        id: {type: string}
        tenant: {type: string}
        url: {type: string}
        description: {type: string}
        events: {type: array, items: {type: string}, description: Empty for all}
        enabled: {type: boolean}
        queued: {type: integer}
        failed: {type: integer}
        failing_since: {type: [string, 'null']}
        last_error: {type: [string, 'null']}
        old_secret_ends_at: {type: [string, 'null']}
        created_at: {type: string}
        secret: {type: string, description: Only when it is made}
      additionalProperties: false
    WebhookDelivery:
      type: object
      required: [id, type, state, attempts, last_status, last_error, tried_at, retry_at, created_at, event]
      properties:
        id: {type: string, description: Its webhook-id}
        type: {type: string}
        state: {type: string, enum: [queued, sent, failed]}
        attempts: {type: integer}
        last_status: {type: [integer, 'null']}
        last_error: {type: [string, 'null']}
        tried_at: {type: [string, 'null']}
        retry_at: {type: [string, 'null'], description: Null if it only waits for its turn}
        created_at: {type: string}
        event: {type: object, required: [type, timestamp, data], description: 'The body, as in webhooks.md'}
      additionalProperties: false
    WebhookDeliveries:
      type: object
      required: [success, data, meta]
      properties:
        success: {type: boolean}
        data:
          type: object
          required: [deliveries]
          properties:
            deliveries: {type: array, items: {$ref: '#/components/schemas/WebhookDelivery'}}
          additionalProperties: false
        meta: {$ref: '#/components/schemas/Page'}
      additionalProperties: false
    WebhookList:
      type: object
      required: [success, data]
      properties:
        success: {type: boolean}
        data:
          type: object
          required: [webhooks, event_types]
          properties:
            webhooks: {type: array, items: {$ref: '#/components/schemas/Webhook'}}
            event_types: {type: array, items: {type: string}}
          additionalProperties: false
      additionalProperties: false
    WebhookReplay:
      type: object
      required: [success, data]
      properties:
        success: {type: boolean}
        data:
          type: object
          required: [queued]
          properties:
            queued: {type: integer}
          additionalProperties: false
      additionalProperties: false
    WebhookReply:
      type: object
      required: [success, data]
      properties:
        success: {type: boolean}
        data:
          type: object
          required: [webhook]
          properties:
            webhook: {$ref: '#/components/schemas/Webhook'}
          additionalProperties: false
      additionalProperties: false
    WebhookTest:
      type: object
      required: [success, data]
      properties:
        success: {type: boolean}
        data:
          type: object
          required: [delivery_id]
          properties:
            delivery_id: {type: string}
          additionalProperties: false
      additionalProperties: false
    BlockedContact:
      type: object
      required: [block_id, email, phone, reason, created_at]
      properties:
        block_id: {type: string, format: uuid}
        email:
          type: [string, 'null']
        phone:
          type: [string, 'null']
        reason: {type: string}
        created_at: {type: string, format: date-time}
      additionalProperties: false
    Terms:
      type: object
      required: [version, role, visibilityRole, capabilities]
      properties:
        version: {type: integer}
        role:
          enum: [ADMIN, MANAGER, SALES]
        managerType:
          anyOf:
          - enum: [BRANCH_MANAGER, BRANCH_ADMIN, STANDALONE]
          - {type: 'null'}
        visibilityRole:
          enum: [ADMIN, MANAGER, SALES]
        capabilities:
          type: object
          properties:
            canCreateStaffRules: {type: boolean}
            canApproveRequests: {type: boolean}
            canRequestProductsFromAdmin: {type: boolean}
            canRequestManagerRestrictions: {type: boolean}
            canRequestManagerBans: {type: boolean}
            canRestrictSubordinates: {type: boolean}
            canBanSubordinates: {type: boolean}
            canLimitSubordinatePermissions: {type: boolean}
            canManageStaffRules: {type: boolean}
            canRestrictUsers: {type: boolean}
            canBanUsers: {type: boolean}
            canReadProducts: {type: boolean}
            canCreateProducts: {type: boolean}
            canEditProducts: {type: boolean}
            canHandleRequests: {type: boolean}
            canDeleteLogs: {type: boolean}
            canManageProductVisibility: {type: boolean}
            canViewStaffMap: {type: boolean}
          additionalProperties: false
        commission:
          type: [object, 'null']
          required: [rate, priority, note]
          properties:
            rate: {type: number}
            priority: {type: integer}
            note:
              type: [string, 'null']
          additionalProperties: false
      additionalProperties: false
    Branch:
      type: object
      required: [id, code, name, status]
      properties:
        id: {type: string, format: uuid}
        code: {type: string}
        name: {type: string}
        status:
          enum: [ACTIVE, INACTIVE]
        city:
          type: [string, 'null']
      additionalProperties: false
    RuleUser:
      type: object
      required: [id, email, role]
      properties:
        id: {type: string, format: uuid}
        email: {type: string}
        role:
          enum: [ADMIN, MANAGER, SALES]
      additionalProperties: false
    Rule:
      type: object
      required: [id, role, permissions, email, emailNormalized, phone, phoneNormalized, displayName, lineId, note,
        branchId, setAsPrimaryManager, expiresAt, claimedAt, revokedAt, createdAt, updatedAt, createdByUserId, claimedByUserId,
        revokedByUserId, branch]
      properties:
        id: {type: string, format: uuid}
        role:
          enum: [ADMIN, MANAGER, SALES]
        permissions: {$ref: '#/components/schemas/Terms'}
        email: {type: string}
        emailNormalized: {type: string}
        phone: {type: string}
        phoneNormalized: {type: string}
        displayName:
          type: [string, 'null']
        lineId:
          type: [string, 'null']
        note:
          type: [string, 'null']
        branchId:
          type: [string, 'null']
          format: uuid
        setAsPrimaryManager: {type: boolean}
        expiresAt:
          type: [string, 'null']
          format: date-time
        claimedAt:
          type: [string, 'null']
          format: date-time
        revokedAt:
          type: [string, 'null']
          format: date-time
        createdAt: {type: string, format: date-time}
        updatedAt: {type: string, format: date-time}
        createdByUserId:
          type: [string, 'null']
          format: uuid
        claimedByUserId:
          type: [string, 'null']
          format: uuid
        revokedByUserId:
          type: [string, 'null']
          format: uuid
        branch:
          anyOf:
          - {$ref: '#/components/schemas/Branch'}
          - {type: 'null'}
      additionalProperties: false
    ListedRule:
      type: object
      required: [id, role, permissions, email, emailNormalized, phone, phoneNormalized, displayName, lineId, note,
        branchId, setAsPrimaryManager, expiresAt, claimedAt, revokedAt, createdAt, updatedAt, createdByUserId, claimedByUserId,
        revokedByUserId, branch, createdByUser, claimedByUser, revokedByUser, isClaimable, status]
      properties:
        id: {type: string, format: uuid}
        role:
          enum: [ADMIN, MANAGER, SALES]
        permissions: {$ref: '#/components/schemas/Terms'}
        email: {type: string}
        emailNormalized: {type: string}
        phone: {type: string}
        phoneNormalized: {type: string}
        displayName:
          type: [string, 'null']
        lineId:
          type: [string, 'null']
        note:
          type: [string, 'null']
        branchId:
          type: [string, 'null']
          format: uuid
        setAsPrimaryManager: {type: boolean}
        expiresAt:
          type: [string, 'null']
          format: date-time
        claimedAt:
          type: [string, 'null']
          format: date-time
        revokedAt:
          type: [string, 'null']
          format: date-time
        createdAt: {type: string, format: date-time}
        updatedAt: {type: string, format: date-time}
        createdByUserId:
          type: [string, 'null']
          format: uuid
        claimedByUserId:
          type: [string, 'null']
          format: uuid
        revokedByUserId:
          type: [string, 'null']
          format: uuid
        branch:
          anyOf:
          - {$ref: '#/components/schemas/Branch'}
          - {type: 'null'}
        createdByUser:
          anyOf:
          - {$ref: '#/components/schemas/RuleUser'}
          - {type: 'null'}
        claimedByUser:
          anyOf:
          - {$ref: '#/components/schemas/RuleUser'}
          - {type: 'null'}
        revokedByUser:
          anyOf:
          - {$ref: '#/components/schemas/RuleUser'}
          - {type: 'null'}
        isClaimable: {type: boolean, description: 'False too while a pending rule is halted, until it is resent'}
        status:
          enum: [PENDING, EXPIRED, CLAIMED, REVOKED]
      additionalProperties: false
    OnboardedUser:
      type: object
      required: [id, supabaseUserId, email, role, status, isMainAdmin, isSetup, accountAccess, displayName, phone,
        lineId, branchMemberships, permissions, accountDetails, createdAt, updatedAt, deactivatedAt, terminatedAt]
      properties:
        id: {type: string, format: uuid}
        supabaseUserId:
          type: [string, 'null']
        email: {type: string}
        role:
          enum: [ADMIN, MANAGER, SALES]
        status: {type: string}
        isMainAdmin: {type: boolean}
        isSetup: {type: boolean}
        accountAccess:
          type: object
          required: [canAccess, code, canAuthenticate, canAccessRoleRoutes]
          properties:
            canAccess: {type: boolean}
            code:
              type: [string, 'null']
            canAuthenticate: {type: boolean}
            canAccessRoleRoutes: {type: boolean}
          additionalProperties: false
        displayName:
          type: [string, 'null']
        phone:
          type: [string, 'null']
        lineId:
          type: [string, 'null']
        branchMemberships:
          type: array
          items:
            type: object
            required: [id, branchId, memberRole, isPrimary, isPrimaryManager, assignedAt, endedAt, branch, isHome]
            properties:
              id: {type: string, format: uuid}
              branchId: {type: string, format: uuid}
              memberRole:
                enum: [ADMIN, MANAGER, SALES]
              isPrimary: {type: boolean, description: They are a branch admin}
              isPrimaryManager: {type: boolean}
              assignedAt: {type: string, format: date-time}
              endedAt:
                type: [string, 'null']
                format: date-time
              branch: {$ref: '#/components/schemas/Branch'}
              isHome: {type: boolean}
            additionalProperties: false
        permissions:
          type: object
          required: [version, role, visibilityRole, capabilities, profile]
          properties:
            version: {type: integer}
            role:
              enum: [ADMIN, MANAGER, SALES]
            managerType:
              anyOf:
              - enum: [BRANCH_MANAGER, BRANCH_ADMIN, STANDALONE]
              - {type: 'null'}
            visibilityRole:
              enum: [ADMIN, MANAGER, SALES]
            capabilities:
              type: object
              properties:
                canCreateStaffRules: {type: boolean}
                canApproveRequests: {type: boolean}
                canRequestProductsFromAdmin: {type: boolean}
                canRequestManagerRestrictions: {type: boolean}
                canRequestManagerBans: {type: boolean}
                canRestrictSubordinates: {type: boolean}
                canBanSubordinates: {type: boolean}
                canLimitSubordinatePermissions: {type: boolean}
                canManageStaffRules: {type: boolean}
                canRestrictUsers: {type: boolean}
                canBanUsers: {type: boolean}
                canReadProducts: {type: boolean}
                canCreateProducts: {type: boolean}
                canEditProducts: {type: boolean}
                canHandleRequests: {type: boolean}
                canDeleteLogs: {type: boolean}
                canManageProductVisibility: {type: boolean}
                canViewStaffMap: {type: boolean}
              additionalProperties: false
            commission:
              type: [object, 'null']
              required: [rate, priority, note]
              properties:
                rate: {type: number}
                priority: {type: integer}
                note:
                  type: [string, 'null']
              additionalProperties: false
            profile: {$ref: '#/components/schemas/Terms'}
          additionalProperties: false
        accountDetails:
          type: object
          required: [displayName, phone, lineId]
          properties:
            displayName:
              type: [string, 'null']
            phone:
              type: [string, 'null']
            lineId:
              type: [string, 'null']
          additionalProperties: false
        createdAt: {type: string, format: date-time}
        updatedAt: {type: string, format: date-time}
        deactivatedAt:
          type: [string, 'null']
          format: date-time
        terminatedAt:
          type: [string, 'null']
          format: date-time
      additionalProperties: false
    BranchManager:
      type: object
      required: [id, email, role, status, displayName, phone, lineId, isPrimaryMembership]
      properties:
        id: {type: string, format: uuid}
        email: {type: string}
        role:
          enum: [MANAGER]
        status: {type: string}
        displayName:
          type: [string, 'null']
        phone:
          type: [string, 'null']
        lineId:
          type: [string, 'null']
        isPrimaryMembership: {type: boolean}
      additionalProperties: false
    ImportError:
      type: object
      required: [row, column, message]
      properties:
        row: {type: integer, description: As a spreadsheet numbers it; 0 for the file as a whole}
        cell:
          type: [string, 'null']
          description: As typed; only in the errors of a dry run
        column:
          type: [string, 'null']
        message: {type: string}
      additionalProperties: false
