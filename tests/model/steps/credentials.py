"""Steps with logins, passwords, reset links and second factors."""

import effects
import life_cycle
import policy
from steps.step import Step, only_if
from world import ACTIVE, ADMIN, NO_PASSWORD, OWNER, Counted, Login, Member, Tenant, Token, need

LOCKED = 5
OVERRULERS = {"ctrl": OWNER, "directory": ADMIN}


def check_password(account, password):
    need(account.wrong_passwords < LOCKED, "locked")
    if password != account.password or password == NO_PASSWORD:
        account.wrong_passwords += 1
        raise Counted("a wrong password")


def is_open(world, account, tenant):
    """A pending invitation is enough."""
    member, offer = world.membership(account, tenant), world.offer_to(tenant, account.email)
    return member and member.has_access or offer and offer.is_live


def enter(world, account, tenant, by_passkey=False):
    member = world.membership(account, tenant)
    if not is_open(world, account, tenant) or member and not member.is_in_dates:
        raise Counted("no access")
    account.wrong_passwords = 0
    if member and member.has_access:
        member.has_signed_in = True
    world.told = world.add(Login, tenant, account, by_passkey=by_passkey).name
    world.log(tenant, "login_success")


class SignIn(Step):
    weight, ways = 6, ("ctrl", "staff", "team", "directory")

    def draw(pick, way):
        world = pick.world
        has_login = {it.account for it in world.all(Login, pick.tenant) if not it.ended}
        if pick.chance(0.15):
            account = world.account_at(pick.offer(lambda it: it.is_pending).email)
        else:
            account = pick.member(lambda it: it.has_access and it.account not in has_login).account
        need(account and account.password, "nothing to draw")
        password = account.password if pick.chance(0.93) else account.old_password or "wrong"
        return dict(tenant=pick.tenant, account=account, password=password,
                    with_code=pick.chance(0.9))

    def predict(self, world):
        account, tenant = self.account, self.tenant
        only_if(world.memberships(account))
        check_password(account, self.password)
        need(not account.password_expired, "the password has expired")
        need(self.with_code or not account.factor, "no code")
        account.factor_unproven = False
        if tenant.requires_factor and account.passkeys and not account.factor:
            raise Counted("needs the passkey")
        enter(world, account, tenant)

    def perform(self, service):
        path, name = {"ctrl": ("/?ctrl=authCtl&api=login", "username"),
                      "staff": ("/api/users/token/", "email"),
                      "team": ("/api/auth/login/", "username_or_email"),
                      "directory": ("/api/staff/login", "email")}[self.way]
        body = {name: service.address(self.account.email), "tenant": service.slug(self.tenant),
                "password": service.password(self.password)}
        if self.account.factor and self.with_code:
            body["otp"] = service.code(self.account)
        reply = service.call(None, "POST", path, body)
        return reply.get("access") or reply.get("data", reply)["access_token"]


class LockOut(Step):
    weight = 0.2

    def draw(pick, way):
        return dict(account=pick.member(lambda it: it.account and it.account.password).account)

    def predict(self, world):
        only_if(self.account and world.memberships(self.account))
        self.account.wrong_passwords = LOCKED

    def perform(self, service):
        for _ in range(LOCKED):
            service.servers.http("POST", "/?ctrl=authCtl&api=login", {
                "username": service.address(self.account.email), "password": "a wrong one"})


def holder(world, login, *setting_up):
    """Someone at their own password or second factor."""
    need(not login.link, "an outside token changes no credentials")
    need(not login.key, "a key has no credentials")
    if "password" in setting_up:
        policy.signed_in(world, login)
    else:
        policy.acting(world, login, setting_up)
    return login.account


def choose_password(world, account, password, login=None):
    if account.password != NO_PASSWORD and not (login and policy.has_two_factors(login)):
        effects.await_password(account)
    effects.set_password(account, password)
    effects.end_logins(world, account, but=login)
    account.reset_link = None
    world.notify(account, "password_changed")


def draw_holder(pick, is_likely):
    by = pick.login(lambda it: is_likely(it.account), ("password", "factor"))
    need(by.account and by.account.password, "nothing to draw")
    return dict(by=by, password=by.account.password)


class ChangePassword(Step):
    weight, ways = 2, ("ctrl", "team", "directory")

    def draw(pick, way):
        anyone = pick.chance(0.2)
        return draw_holder(pick, lambda it: anyone or it.must_change)

    def predict(self, world):
        account = holder(world, self.by, "password")
        check_password(account, self.password)
        choose_password(world, account, f"chosen{self.number}", self.by)
        account.wrong_passwords = 0
        world.log_everywhere(account, "change_password")

    def perform(self, service):
        old, new = service.password(self.password), service.password(f"chosen{self.number}")
        path = {"ctrl": "/?ctrl=authCtl&api=changePassword",
                "team": "/api/users/me/change-password/",
                "directory": "/api/staff/change-password"}[self.way]
        service.call(self.by, "POST", path, {"current_password": old, "old_password": old,
                                             "new_password": new, "new_password_confirm": new})


class ForgetPassword(Step):
    weight, ways = 1.2, ("staff", "directory")

    def draw(pick, way):
        invited = pick.chance(0.4) and pick.offer(lambda it: it.is_live).email
        return dict(tenant=pick.tenant, email=invited or pick.address())

    def predict(self, world):
        account = world.account_at(self.email)
        tenants = sorted(world.all(Tenant), key=lambda it: it is not self.tenant)
        if account and account.password:
            if account.reset_requests < LOCKED and any(is_open(world, account, it)
                                                       for it in tenants):
                account.reset_requests += 1
                joined = [it for it in world.memberships(account) if it.joined]
                sender = max(joined, key=lambda it: (it.has_access, it.has_access
                                                     and it.tenant is self.tenant))
                effects.mail_reset_link(world, account, sender.tenant)
            return
        offers = (world.offer_to(it, self.email) for it in tenants)
        offer = next((it for it in offers if it and it.is_live), None)
        if (offer and policy.is_backed(offer) and self.email not in offer.tenant.blocked
                and world.reminders.get(self.email, 0) < LOCKED):
            world.reminders[self.email] = world.reminders.get(self.email, 0) + 1
            effects.remind(world, offer)

    def perform(self, service):
        path = {"staff": "/api/users/password/reset/", "directory": "/api/staff/forgot-password"}
        service.call(None, "POST", f"{path[self.way]}?tenant={service.slug(self.tenant)}",
                     {"email": service.address(self.email)})


class SendAccessLink(Step):
    weight = 1.5

    def draw(pick, way):
        who = pick.world.member_at(pick.tenant, pick.address())
        return dict(by=pick.ranking(ADMIN), who=who or pick.member())

    def predict(self, world):
        policy.touch(policy.at_least(world, self.by, ADMIN), self.who)
        life_cycle.catch_up(world, self.who)
        need(self.who.status == ACTIVE and self.who.account.password, "cannot sign in")
        effects.mail_reset_link(world, self.who.account, self.who.tenant)

    def perform(self, service):
        service.call(self.by, "POST", "/api/users/staff/access-link/", {"id": service.id(self.who)})


class UseResetLink(Step):
    weight, ways = 2.5, ("staff", "directory")

    def draw(pick, way):
        links = [it for it in pick.world.all(Token) if it.account]
        return dict(token=pick.among(links, lambda it: it is it.account.reset_link))

    def predict(self, world):
        account = self.token.account
        only_if(account)
        need(self.token is account.reset_link and not self.token.expired, "a dead link")
        choose_password(world, account, f"chosen{self.number}")
        account.wrong_passwords = 0
        if not account.proven:
            effects.end_outside_links(world, account)
        effects.prove_address(account)
        world.log_everywhere(account, "reset_password")

    def perform(self, service):
        path = {"staff": "/api/users/password/reset/confirm/",
                "directory": "/api/staff/reset-password"}[self.way]
        service.call(None, "POST", path, {
            "token": service.secrets[self.token.name],
            "new_password": service.password(f"chosen{self.number}")})


class EnrolFactor(Step):
    weight = 2

    def draw(pick, way):
        anyone = pick.chance(0.4)
        return draw_holder(pick, lambda it: not it.factor and (anyone or not it.proven))

    def predict(self, world):
        account = holder(world, self.by, "factor")
        need(not account.factor, "has a factor")
        check_password(account, self.password)
        policy.change_factors(self.by)
        world.told = account.factor = world.new_name("factor")
        effects.end_logins(world, account, but=self.by)
        world.log_everywhere(account, "enable_two_factor")
        world.notify(account, "two_factor_on")

    def perform(self, service):
        path = "/api/staff/me/two-factor"
        reply = service.call(self.by, "POST", path, {"password": service.password(self.password)})
        secret = reply["data"]["secret"]
        service.call(self.by, "POST", f"{path}/confirm", {"otp": service.code_for(secret)})
        return secret


class DisableFactor(Step):
    weight = 0.4

    def draw(pick, way):
        return draw_holder(pick, lambda it: it.factor)

    def predict(self, world):
        account = holder(world, self.by)
        need(account.factor, "has no factor")
        check_password(account, self.password)
        effects.drop_factor(world, account)
        world.log_everywhere(account, "disable_two_factor")

    def perform(self, service):
        account = self.by.account
        service.call(self.by, "POST", "/api/staff/me/two-factor/disable", {
            "password": service.password(self.password),
            "otp": service.code(account) if account.factor else "000000"})


def overrule(world, login, member, way="ctrl"):
    """An owner at someone's credentials, or in the directory API an admin."""
    actor = policy.at_least(world, login, OVERRULERS[way])
    policy.touch(actor, member)
    life_cycle.catch_up(world, member)
    policy.grant(actor, member)
    need(not member.joined or not world.is_elsewhere(member.account, member.tenant),
         "a shared account")
    return actor


def start_over(world, member, login, mail):
    account = member.account
    effects.end_logins(world, account, but=login)
    account.reset_link = None
    account.wrong_passwords = 0
    effects.unlink(world, member)
    effects.unlink_upstream(world, member)
    effects.generate_password(world, account, mail)


def by_address(world, member):
    """Whom a command finds by this member's address."""
    found = member.email and world.member_at(member.tenant, member.email)
    need(found and found.joined, "no such member")
    life_cycle.catch_up(world, found)
    return found


def command(service, member, *words):
    return service.cli(*words, "--tenant", service.slug(member.tenant),
                       "--email", service.address(member.email))


class ResetPassword(Step):
    def draw(pick, way):
        who = pick.member(lambda it: it.link) if pick.chance(0.2) else pick.member()
        return dict(by=pick.ranking(OWNER), who=who)

    def predict(self, world):
        overrule(world, self.by, self.who)
        need(self.who.joined, "has not joined")
        start_over(world, self.who, self.by, mail=True)
        world.log(self.who.tenant, "reset_password")

    def perform(self, service):
        service.ctrl(self.by, "resetStaffPassword", staff_id=service.uuid(self.who))


class Unlock(Step):
    weight, ways = 0.6, ("ctrl", "directory")

    def draw(pick, way):
        return dict(by=pick.ranking(OVERRULERS[way]),
                    who=pick.member(lambda it: it.account and it.account.wrong_passwords))

    def predict(self, world):
        overrule(world, self.by, self.who, self.way)
        if self.who.joined:
            self.who.account.wrong_passwords = 0
            world.log(self.who.tenant, "unlock_user")

    def perform(self, service):
        if self.way == "ctrl":
            service.ctrl(self.by, "unlockStaffUser", staff_id=service.uuid(self.who))
        else:
            service.call(self.by, "POST", f"/api/staff/users/{service.uuid(self.who)}/unlock")


class ResetFactor(Step):
    weight, ways = 0.7, ("ctrl", "directory", "command")

    def draw(pick, way):
        return dict(by=pick.ranking(OVERRULERS[way]) if way in OVERRULERS else None,
                    who=pick.member(lambda it: it.account and (it.account.factor
                                                               or it.account.passkeys)))

    def predict(self, world):
        who = self.who if self.by else by_address(world, self.who)
        if self.by:
            need(overrule(world, self.by, who, self.way) is not who, "their own factor")
        if who.joined:
            effects.end_logins(world, who.account)
            effects.drop_factor(world, who.account)
            effects.drop_passkeys(world, who.account)
            if who.account.password == NO_PASSWORD:
                effects.mail_reset_link(world, who.account, who.tenant)
            world.log_everywhere(who.account, "reset_two_factor")

    def perform(self, service):
        if self.way == "ctrl":
            service.ctrl(self.by, "resetStaffTwoFactor", staff_id=service.uuid(self.who))
        elif self.by:
            service.call(self.by, "POST",
                         f"/api/staff/users/{service.uuid(self.who)}/reset-two-factor")
        else:
            command(service, self.who, "member", "reset-two-factor")


class RecoverOwner(Step):
    weight = 0.6

    def draw(pick, way):
        promote = pick.chance(0.3)
        return dict(who=pick.member(lambda it: promote or it.rank == OWNER), promote=promote,
                    drop_factor=pick.chance(0.3))

    def predict(self, world):
        who = by_address(world, self.who)
        start_over(world, who, None, mail=False)
        if self.drop_factor:
            effects.drop_factor(world, who.account)
            effects.drop_passkeys(world, who.account)
        if who.rank != OWNER or not who.has_access:
            need(self.promote, "not an active owner")
            life_cycle.change(world, policy.the_operator(who.tenant), who, rank=OWNER,
                              status=ACTIVE, start=None, leave=None)
        world.told = who.account.password
        world.log_everywhere(who.account, "recover_owner")
        world.notify(who.account, "password_changed")

    def perform(self, service):
        flags = ["--promote"] * self.promote + ["--reset-two-factor"] * self.drop_factor
        return command(service, self.who, "owner", "recover", *flags).split("Password: ")[1][:20]


class Link(Step):
    """The operator ties a member to a subject of the trusted issuer."""

    weight = 0.6

    def draw(pick, way):
        # Often someone who is signed in, and so can go on to unlink themselves.
        present = {it.account for it in pick.world.all(Login, pick.tenant) if not it.ended}
        anyone = pick.chance(0.4)
        return dict(who=pick.member(lambda it: it.joined and (anyone or it.account in present)),
                    subject=f"s{pick.dice.randrange(12)}")

    def predict(self, world):
        who = by_address(world, self.who)
        need(who.tenant.issuer, "trusts nobody")
        for other in world.all(Member, who.tenant):
            if other is not who and other.link and other.link[1] == self.subject:
                need(other.link[0] != who.tenant.issuer, "the subject is taken")
                effects.unlink(world, other)
        who.link = (who.tenant.issuer, self.subject)
        world.log(who.tenant, "link_issuer")
        world.notify(who.account, "outside_linked")

    def perform(self, service):
        command(service, self.who, "member", "link", "--subject", self.subject)


class Unlink(Step):
    weight, ways = 0.6, ("own", "command")

    def draw(pick, way):
        if way == "own":
            return dict(by=pick.login(lambda it: it.link and it.account.password))
        return dict(by=None, who=pick.member(lambda it: it.link))

    def predict(self, world):
        if self.by:
            holder(world, self.by, "factor")
        effects.unlink(world, world.member_of(self.by) if self.by else by_address(world, self.who))

    def perform(self, service):
        if self.by:
            service.call(self.by, "DELETE", "/api/staff/me/outside-link")
        else:
            command(service, self.who, "member", "unlink")
