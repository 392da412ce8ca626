openapi: 3.1.0
info: {title: staffd, version: 0.1.0, description: Every route that staffd serves. api.md has the rules that they
    share.}
tags:
- {name: ctrl, description: The query-string API. Also served at /index.php; `ver=v1` is optional.}
- {name: staff, description: 'Members and invitations, with integer ids.'}
- {name: team, description: 'Members and invitations by tenant host name, with cookies.'}
- {name: directory, description: 'People, units, roles and the audit log, and all that staffd adds to the five APIs.'}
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
              required: [current_password, new_password]
              properties:
                current_password: {type: string}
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
              required: [first_name, last_name]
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
              required: [first_name, last_name, email, role, username]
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
      summary: Change names or address (owner, manager)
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
                    required: [id, slug, name]
                    properties:
                      id: {type: integer}
                      slug: {type: string}
                      name: {type: string}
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
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/TeamProfile'}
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
              required: [old_password, new_password, new_password_confirm]
              properties:
                old_password: {type: string}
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
  /api/staff/me/two-factor:
    post:
      tags: [directory]
      summary: Start setting up two-factor login
      requestBody:
        content:
          application/json:
            schema:
              type: object
              required: [password]
              properties:
                password: {type: string}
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
              required: [password, otp]
              properties:
                password: {type: string}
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
              required: [password, otp]
              properties:
                password: {type: string}
                otp: {type: string}
      responses:
        '200':
          description: Done
          content:
            application/json:
              schema: {$ref: '#/components/schemas/Message'}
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
components:
  securitySchemes:
    bearer: {type: http, scheme: bearer, bearerFormat: JWT}
    cookie: {type: apiKey, in: cookie, name: access_token}
  responses:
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
  schemas:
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
        two_fa_status, must_change_password, failed_login_attempts, created_at, created_by]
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
      additionalProperties: false
    StaffUser:
      type: object
      required: [id, username, email, first_name, last_name, is_owner, staff_role]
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
        deactivated_at, created_at, updated_at]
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
      additionalProperties: false
    StaffInvite:
      type: object
      required: [id, role, status, email, username, first_name, last_name, professional_id, invited_at, activated_at,
        deactivated_at, created_at, updated_at, invite_token, invite_token_expires_at]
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
      additionalProperties: false
    StaffAccessLink:
      type: object
      required: [id, role, status, email, username, first_name, last_name, professional_id, invited_at, activated_at,
        deactivated_at, created_at, updated_at, access_link_sent]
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
      required: [id, email, username, first_name, last_name, full_name, initials, avatar, phone, role]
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
        created_at, accepted_at, is_valid, is_expired]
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
        is_valid: {type: boolean}
        is_expired: {type: boolean}
      additionalProperties: false
    Message:
      type: object
      required: [success, message]
      properties:
        success: {type: boolean}
        message: {type: string}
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
      required: [slug, name, time_zone, language, username_prefix, frontend_url, allowed_origins, require_two_factor]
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
      additionalProperties: false
