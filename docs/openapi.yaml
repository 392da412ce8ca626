openapi: 3.1.0
info: {title: staffd, version: 0.1.0, description: Every route that staffd serves. api.md has the rules that they
    share.}
tags:
- {name: ctrl, description: The query-string API. Also served at /index.php; `ver=v1` is optional.}
security:
- bearer: []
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
components:
  securitySchemes:
    bearer: {type: http, scheme: bearer, bearerFormat: JWT}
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
